import { statSync } from "node:fs";
import { contractFlagsHelp, parseContractArgs, UsageError } from "@aesop/sdk/internal/cli";
import type { ServeOptions } from "../hosts/node/serve-mock.js";
import type { MockOptions } from "../mock/mock.js";
import { dataFlagsHelp, mockFlags, wholeNumber } from "./options.js";

/** The help of `aesop-mock serve`. */
export const serveHelp = `Usage: aesop-mock serve <file.fs ... | project.fsproj | folder | openapi.yaml | contract.ts>

  --port <number>        Default 5000. With 0, any free port.
  --host <address>       The address to listen on. Default 127.0.0.1.
${dataFlagsHelp}
  --delay <ms>           The time that each call takes, or a range such as 100-800.
  --scenario <name>      Start in a scenario, such as slow, flaky or empty.
  --db <file | url>      Keep the data in this SQLite file, or at this postgres:// address.
  --reset                Throw the stored data away first.
  --import <file>        Replace the data with this snapshot first.
  --encoding <name>      That file's encoding, if it is not UTF-8 or UTF-16.
  --watch                Read the contract again when it changes. The data stays.
  --proxy <url>          Send what the contract lacks to this backend.
  --pass <name>          Send this API or IApi.method there too. May be repeated.
  --static <folder>      Serve these files, with index.html for other paths.
  --allow-origin <url>   Let pages of this origin call the mock. May be repeated.
  --allow-host <name>    Let the mock be reached by this name. May be repeated.
  --no-controls          Serve no panel, API page or control routes. For a deployed mock.
  --quiet                Print no line for each request.
${contractFlagsHelp}`;

const text = { type: "string" } as const;
const texts = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;

const options = {
  ...mockFlags,
  port: text,
  host: text,
  delay: text,
  scenario: text,
  db: text,
  reset: flag,
  import: text,
  encoding: text,
  watch: flag,
  proxy: text,
  pass: texts,
  static: text,
  "allow-origin": texts,
  "allow-host": texts,
  "no-controls": flag,
  quiet: flag,
} as const;

type Values = ReturnType<typeof parseContractArgs<typeof options>>["values"];

/** The command line of `aesop-mock serve`, checked and sorted by what each part is for. */
export interface ServeFlags {
  readonly inputs: string[];
  readonly values: Values;
  readonly mock: MockOptions;
  readonly server: ServeOptions;
}

function delayOf(range: string): MockOptions["delay"] {
  const [min = 0, max = min] = range
    .split(/(?<=\d)-/, 2)
    .map((part) => wholeNumber("delay", part, 3_600_000));
  return [Math.min(min, max), Math.max(min, max)];
}

function checkAddress(flagName: string, address: string): void {
  if (/^https?:\/\//.test(address) && URL.canParse(address)) return;
  throw new UsageError(
    `--${flagName} takes an address such as http://localhost:8080, not "${address}".`,
  );
}

/** Reads the command line of `aesop-mock serve`. */
export function parseServeFlags(args: string[]): ServeFlags {
  const { values, positionals } = parseContractArgs(args, options);
  const { port, host, delay, scenario, proxy, pass, "allow-origin": allowOrigins } = values;
  if (proxy !== undefined) checkAddress("proxy", proxy);
  for (const origin of allowOrigins ?? []) if (origin !== "*") checkAddress("allow-origin", origin);
  if (pass && !proxy) throw new UsageError("--pass needs --proxy, the backend to pass calls to.");
  if (host === "") throw new UsageError("--host takes an address, such as 0.0.0.0 for all.");
  if (
    values.static !== undefined &&
    !statSync(values.static, { throwIfNoEntry: false })?.isDirectory()
  ) {
    throw new UsageError(`--static takes a folder, and ${values.static} is none.`);
  }
  return {
    inputs: positionals,
    values,
    mock: {
      ...(delay !== undefined && { delay: delayOf(delay) }),
      ...(scenario !== undefined && { scenario }),
      ...(proxy && { proxy }),
      ...(pass && { passthrough: pass }),
    },
    server: {
      port: port === undefined ? undefined : wholeNumber("port", port, 65_535),
      host,
      proxy,
      static: values.static,
      allowOrigins,
      allowHosts: values["allow-host"],
      controls: !values["no-controls"],
      log: values.quiet ? undefined : console.log,
    },
  };
}
