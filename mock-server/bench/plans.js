// Writes the readable plans of public apps and documents, to compare before and after a change.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { contractOf, contractAt, scenarioApps } from "./checkouts.js";
import { loadEngine } from "./engine.js";

const usage = `Usage: node mock-server/bench/plans.js --out <folder> [--apps <folder of checkouts>] [document…]

Run it before and after a change, and compare the two folders with diff -r.`;

const { values, positionals: documents } = parseArgs({
  options: { out: { type: "string" }, apps: { type: "string" } },
  allowPositionals: true,
});
if (!values.out || (!values.apps && documents.length === 0)) {
  console.error(usage);
  process.exit(2);
}

const { readablePlan } = await loadEngine();
mkdirSync(values.out, { recursive: true });

function write(name, { apis }) {
  const file = join(values.out, `${name.replace(/[^\w.-]+/g, "_")}.plan`);
  writeFileSync(file, readablePlan(apis));
  console.log(file);
}

for (const set of values.apps ? ["tuned", "set-aside"] : []) {
  for (const app of await scenarioApps(set)) write(app.repo, await contractOf(app, values.apps));
}
for (const document of documents) write(document, await contractAt(document));
