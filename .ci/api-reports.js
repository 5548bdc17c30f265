// Compares each entry's public types with its report in `<package>/api`. `--write` updates them.
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const isWriting = process.argv.includes("--write");

function isUpToDate(folder, name, script) {
  const declarations = resolve(folder, script.replace(/\.js$/, ".d.ts"));
  const compilerOptions = { strict: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  const silent = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve(folder, "package.json"),
    configObject: {
      projectFolder: resolve(folder),
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve(folder, "api"),
        reportTempFolder: resolve(".reports", folder),
        // A type that an export only mentions can break a program too.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: isWriting,
    printApiReportDiff: !isWriting,
    messageCallback: (message) => (message.handled = message.logLevel === "info"),
  });
  return succeeded;
}

for (const folder of ["sdk", "mock-server"]) {
  mkdirSync(resolve(folder, "api"), { recursive: true });
  const { exports } = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
  for (const [entry, { default: script }] of Object.entries(exports)) {
    if (!script || entry.startsWith("./internal")) continue;
    if (isUpToDate(folder, entry === "." ? "index" : entry.slice(2), script)) continue;
    console.error(
      `The types of ${folder}/${entry} changed. If that is meant: npm run api -- --write`,
    );
    process.exitCode = 1;
  }
}
