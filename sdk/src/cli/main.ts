import { runProgram } from "./command.js";
import { diffCommand } from "./diff.js";
import { generateCommand } from "./generate.js";
import { openApiCommand } from "./openapi.js";
import { verifyCommand } from "./verify.js";

/** Runs `aesop` and gives the exit code. */
export function main(args: string[]): Promise<number> {
  const manifest = new URL("../../package.json", import.meta.url);
  return runProgram(
    {
      name: "aesop",
      manifest,
      commands: {
        generate: generateCommand,
        openapi: openApiCommand,
        diff: diffCommand,
        verify: verifyCommand,
      },
    },
    args,
  );
}
