import { execFile } from "node:child_process";
import { join } from "node:path";

const bin = join(import.meta.dirname, "../../bin/aesop.js");

/** Runs the built `aesop` in a folder. */
export function runAesop(cwd, ...args) {
  return new Promise((resolve) =>
    execFile(process.execPath, [bin, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}
