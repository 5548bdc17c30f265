// The engine as a bundle of its source, so that the plans of any commit can be written without a build.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const root = join(import.meta.dirname, "..");
const outfile = join(root, "node_modules/.cache/engine.js");
const contents = `export * from "./test/plans/readable-plan.ts";
export * from "./src/index.ts";
export * from "./src/model/rules.ts";`;

buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  packages: "external",
  format: "esm",
  outfile,
});

let copies = 0;

/** A fresh copy of the engine, which remembers nothing that another has worked out. */
export function loadEngine() {
  return import(`${pathToFileURL(outfile)}?${copies++}`);
}
