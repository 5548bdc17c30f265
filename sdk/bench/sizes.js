// The two costs that are counted, not timed.
import { apps, bundle } from "./bundles.js";
import { countInstantiations, declarations } from "./instantiations.js";

const folderOf = (name) => (name.endsWith("RPC") ? "peers" : "");

console.log("\nType instantiations, 500 procedures");
let floor;
for (const [name, declare] of Object.entries(declarations)) {
  const count = countInstantiations(declare(500), folderOf(name));
  floor ??= count;
  console.log(
    `  ${name.padEnd(34)}${(count / floor).toFixed(2).padStart(7)} ×${String(count).padStart(12)}`,
  );
}

console.log("\nBrowser bundle, gzipped");
for (const [name, source] of Object.entries(apps)) {
  const { bytes } = await bundle(source, folderOf(name));
  console.log(`  ${name.padEnd(34)}${(bytes / 1000).toFixed(2).padStart(7)} kB`);
}
