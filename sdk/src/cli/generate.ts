import { parseArgs } from "node:util";
import {
  formatDiagnostic,
  generate,
  GenerateError,
  writeOutput,
  type Diagnostic,
  type GeneratedApi,
} from "../codegen/index.js";
import { UsageError, type Command } from "./command.js";

const help = `Usage: aesop generate <file.fs ... | project.fsproj | folder> --out api.ts

  -o, --out <file>       The TypeScript file to write.
  --check                Write nothing, and fail if the file is out of date.
  --route <pattern>      The server's route, such as "/api/{api}/{method}".
                         "IName=<pattern>" sets it for one API.
  --binary               The server answers in MessagePack.
  --api <name>           Generate only this API.
  --define <symbol>      Make a symbol true in #if.
  --map <Type=target>    Replace a type with "unknown", or with "./module.js#schema".

--route, --api, --define and --map may be repeated.`;

const options = {
  out: { type: "string", short: "o" },
  check: { type: "boolean" },
  route: { type: "string", multiple: true },
  binary: { type: "boolean" },
  api: { type: "string", multiple: true },
  define: { type: "string", multiple: true },
  map: { type: "string", multiple: true },
} as const;

/** `aesop generate`. */
export const generateCommand: Command = {
  summary: "Turn an F# Fable.Remoting contract into TypeScript.",
  help,
  run,
};

async function run(args: string[]): Promise<number> {
  const { values, positionals: inputs } = parseArgs({ args, options, allowPositionals: true });
  const { out, check, route, binary } = values;
  if (inputs.length === 0) throw new UsageError("Name the F# files, project or folder to read.");
  if (!out) throw new UsageError("Name the file to write, as in --out api.ts.");
  const map = Object.fromEntries((values.map ?? []).map(parseMapping));
  const [apis, defines] = [splitLists(values.api), splitLists(values.define)];

  try {
    const result = await generate({ inputs, out, route, binary, apis, defines, map });
    const status = await writeOutput(out, result.code, { check });
    for (const api of result.apis) console.log(describe(api));
    printNotices(result.notices);
    if (status === "stale") {
      console.error(`error: ${out} is missing or out of date. Run this again without --check.`);
      return 1;
    }
    console.log(status === "written" ? `Wrote ${out}.` : `${out} is up to date.`);
    return 0;
  } catch (error) {
    if (!(error instanceof GenerateError)) throw error;
    printNotices(error.notices);
    const errors = count(error.diagnostics.length, "error");
    console.error(`${error.message}\n\n${errors}. Nothing was written.`);
    return 1;
  }
}

function parseMapping(option: string): [string, string] {
  const [, name, target] = /^([^=]+)=(.+)$/.exec(option) ?? [];
  if (name && target) return [name, target];
  throw new UsageError(`--map ${option} must be Type=unknown or Type=./module.js#schema.`);
}

function splitLists(lists: string[] = []): string[] {
  return lists
    .flatMap((names) => names.split(/[,;]/))
    .map((name) => name.trim())
    .filter(Boolean);
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function describe({ exportName, methods, route }: GeneratedApi): string {
  return `${exportName}: ${count(methods.length, "method")} at ${route.pattern} (${route.reason})`;
}

function printNotices(notices: readonly Diagnostic[]): void {
  for (const notice of notices) console.error(`${formatDiagnostic(notice, "notice")}\n`);
}
