import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import { generate } from "@aesop/sdk/codegen";
import {
  CommandError,
  contractFlags,
  contractFlagsHelp,
  contractOptions,
  isModule,
  parseContractArgs,
  type Command,
} from "@aesop/sdk/internal/cli";
import { Backend } from "../mock/backend.js";
import { loadData, settleData } from "../mock/data-options.js";
import { memoryStore } from "../store/memory.js";
import { explained, loadMockSetup } from "./options.js";
import { scaffoldModule } from "./scaffold-module.js";
import { ExportNames } from "./suggest.js";

const help = `Usage: aesop-mock scaffold <file.fs ... | project.fsproj | folder | openapi.yaml | contract.ts>

  --out <file>           The module to write. Default mock.ts. No file is ever overwritten.
  --types <file>         For F#, the module that "aesop generate" writes. Default api.ts beside
                         --out. It is generated if it is missing.
${contractFlagsHelp}`;

async function writeNew(file: string, text: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, text, { flag: "wx" });
  console.log(`Wrote ${file}.`);
}

/** How one module imports another. The `.js` ending works with every module resolution. */
function importPath(from: string, to: string): string {
  const path = relative(dirname(resolve(from)), resolve(to)).replaceAll("\\", "/");
  return (path.startsWith("../") ? path : `./${path}`).replace(/\.([cm]?)tsx?$/, ".$1js");
}

/** `aesop-mock scaffold`. */
export const scaffoldCommand: Command = {
  summary: "Write a module of hints and overrides to fill in.",
  help,
  async run(args) {
    const flags = { ...contractFlags, out: { type: "string" }, types: { type: "string" } } as const;
    const { values, positionals } = parseContractArgs(args, flags);
    const { out = "mock.ts" } = values;
    const types = positionals.find(isModule) ?? values.types ?? join(dirname(out), "api.ts");
    if (existsSync(out) || resolve(out) === resolve(types)) {
      throw new CommandError(
        `${out}: error: This file is in use, and is left as it is. Name another with --out.`,
      );
    }
    const { apis, options, exports } = await loadMockSetup(positionals, values);
    await explained(async () => {
      const backend = new Backend(apis, options, memoryStore(), loadData(settleData({})));
      const text = scaffoldModule(apis, backend, new ExportNames(exports), importPath(out, types));
      if (!existsSync(types))
        await writeNew(
          types,
          (await generate({ ...contractOptions(positionals, values), out: types })).code,
        );
      await writeNew(out, text);
    });
    console.log(
      `Serve it with "aesop-mock serve ${out}", or pass its \`apis\` and \`mockOptions\` to createMock.`,
    );
    return 0;
  },
};
