import { runProgram } from "./command.js";
import { generateCommand } from "./generate.js";
import { openApiCommand } from "./openapi.js";

/** Runs `aesop` and gives the exit code. */
export function main(args: string[]): Promise<number> {
  const manifest = new URL("../../package.json", import.meta.url);
  return runProgram(
    { name: "aesop", manifest, commands: { generate: generateCommand, openapi: openApiCommand } },
    args,
  );
}
