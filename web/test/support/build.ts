import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

/** The app's folder. */
export const web = join(import.meta.dirname, "../..");

function run(program, args, env = {}) {
  const options = { cwd: web, env: { ...process.env, ...env } };
  return promisify(execFile)(
    process.execPath,
    [join(web, "node_modules", program), ...args],
    options,
  );
}

/** Builds the app for one of Vite's modes, into `dist/<mode>`. */
export const buildApp = (mode, env) => run("vite/bin/vite.js", ["build", "--mode", mode], env);

/** Builds all that the tests serve. */
export default async function buildAll() {
  await buildApp("serve");
  await buildApp("demo");
  // What `npm start` runs, with React's warnings, but bundled so that each journey starts quickly.
  await buildApp("development", { NODE_ENV: "development" });
  await run("storybook/dist/bin/dispatcher.js", [
    "build",
    "--output-dir",
    "dist/storybook",
    "--quiet",
  ]);
}
