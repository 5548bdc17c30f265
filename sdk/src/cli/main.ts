import { readFileSync } from "node:fs";
import { UsageError, type Command } from "./command.js";
import { generateCommand } from "./generate.js";

const commands = new Map<string, Command>([["generate", generateCommand]]);

const help = `Usage: aesop <command> [options]

${[...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join("\n")}

Run "aesop <command> --help" for a command's options.`;

function version(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function isUsageError(error: unknown): error is Error {
  const { code = "" } = Object(error) as NodeJS.ErrnoException;
  return error instanceof UsageError || code.startsWith("ERR_PARSE_ARGS");
}

/** Runs `aesop` and gives the exit code: 1 for a failure, 2 for a wrong command line. */
export async function main([name = "", ...args]: string[]): Promise<number> {
  const command = commands.get(name);
  if (name === "--version") {
    console.log(version());
    return 0;
  }
  if ([name, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    console.log(command?.help ?? help);
    return 0;
  }
  if (!command) {
    console.error(name ? `error: aesop has no command "${name}".\n\n${help}` : help);
    return 2;
  }
  try {
    return await command.run(args);
  } catch (error) {
    if (!isUsageError(error)) throw error;
    console.error(`error: ${error.message}\nRun "aesop ${name} --help" for the options.`);
    return 2;
  }
}
