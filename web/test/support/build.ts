import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

/** The app's folder. */
export const web = join(import.meta.dirname, "../..");

const run = (program, ...args) =>
  promisify(execFile)(process.execPath, [join(web, "node_modules", program), ...args], {
    cwd: web,
  });

/** Builds the app for one of Vite's modes, into `dist/<mode>`. */
export const buildApp = (mode) => run("vite/bin/vite.js", "build", "--mode", mode);

/** Builds all that the tests serve. */
export default async function buildAll() {
  await buildApp("serve");
  await buildApp("demo");
  await run(
    "storybook/dist/bin/dispatcher.js",
    "build",
    "--output-dir",
    "dist/storybook",
    "--quiet",
  );
}
