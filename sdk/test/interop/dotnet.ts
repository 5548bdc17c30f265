import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const project = join(import.meta.dirname, "dotnet");
const output = join(project, "bin", "out");
const program = join(output, "Interop.dll");
const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_NOLOGO: "1" };

/** Builds the F# program. Vitest runs this once, before all live tests. */
export function setup() {
  const args = [
    "build",
    project,
    "--output",
    output,
    "--disable-build-servers",
    "--verbosity",
    "quiet",
  ];
  execFileSync("dotnet", args, { stdio: "inherit", env });
}

/** Runs a command of the F# program, and parses each line that it prints as JSON. */
export async function runDotnet(...args) {
  const { stdout } = await promisify(execFile)("dotnet", [program, ...args], { env });
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Starts the F# server on a free loopback port. */
export async function startDotnetServer() {
  const server = spawn("dotnet", [program, "server"], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...env, TZ: "UTC" },
  });
  const died = once(server, "exit").then(() => Promise.reject(new Error("The F# server ended.")));
  const [baseUrl] = await Promise.race([once(createInterface(server.stdout), "line"), died]);
  return { baseUrl, stop: () => server.stdin.end() };
}
