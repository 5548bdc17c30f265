// Builds the two libraries, unless they are built from these very files. An install from git asks
// twice, and so does each test script.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const hash = createHash("sha256");

function note(path) {
  if (statSync(join(root, path)).isFile()) hash.update(path).update(readFileSync(join(root, path)));
  else for (const name of readdirSync(join(root, path)).sort()) note(join(path, name));
}

const inputs = [
  "src",
  "demo",
  "package.json",
  "tsconfig.json",
  "tsconfig.build.json",
  "tsconfig.demo.json",
  "tsup.config.ts",
];

for (const path of ["pnpm-lock.yaml", "tsconfig.base.json"]) note(path);
for (const library of ["sdk", "mock-server"]) {
  for (const name of inputs) note(join(library, name));
  // The hash runs on, so that a change of the SDK builds the mock again too.
  const sources = hash.copy().digest("hex");
  const stamp = join(root, library, "dist/sources.sha256");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) continue;
  execSync("npm run build", { cwd: join(root, library), stdio: "inherit" });
  writeFileSync(stamp, sources);
}
