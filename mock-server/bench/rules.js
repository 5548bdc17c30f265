// Switches each rule off in turn, and names a contract of the corpus or a test that then changes.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { startVitest } from "vitest/node";
import { contractAt } from "./checkouts.js";
import { loadEngine } from "./engine.js";

// Usage: node mock-server/bench/rules.js [start of the rules' names]
const [prefix = ""] = process.argv.slice(2);
const folder = join(import.meta.dirname, "../test/plans/contracts");
const files = readdirSync(folder).filter((file) => /\.(fs|yaml)$/.test(file));
const contracts = new Map();
for (const file of files) contracts.set(file, (await contractAt(join(folder, file))).apis);

/** What a contract's mock does, without the reasons, which change even if another rule steps in. */
async function outcomeOf({ readablePlan, createMock }, file, rule) {
  const apis = contracts.get(file);
  if (!rule.startsWith("fake"))
    return readablePlan(apis).replace(/^ {2}(Rules:|It |Its ).*\n/gm, "");
  return JSON.stringify(await createMock(apis, { count: 4, now: "2030-01-01" }).store.export());
}

// A first run notes where each rule applies, so that only those contracts are tried without it.
const engine = await loadEngine();
const uses = new Map();
let current;
for (const [set, rules] of engine.ruleSets) {
  for (const [name, rule] of rules) {
    const used = new Set();
    if (`${set}.${name}`.startsWith(prefix)) uses.set([set, name], used);
    rules.set(name, (...args) => {
      const result = rule(...args);
      if (result && result.length !== 0) used.add(current);
      return result;
    });
  }
}
const expected = new Map();
for (current of files) {
  expected.set(current, {
    plan: await outcomeOf(engine, current, ""),
    rows: await outcomeOf(engine, current, "fake"),
  });
}

async function firstChange([set, name], used) {
  const without = await loadEngine();
  without.ruleSets.get(set).delete(name);
  for (const file of used) {
    const before = expected.get(file)[set.startsWith("fake") ? "rows" : "plan"];
    const after = await outcomeOf(without, file, set).catch(String);
    if (after !== before) return file;
  }
  return undefined;
}

/** A file of tests that fails without a rule of fake data, whose values the corpus does not keep. */
async function firstFailure(rule) {
  const vitest = await startVitest("test", ["mock-server/test/fake"], {
    root: join(import.meta.dirname, "../.."),
    setupFiles: join(import.meta.dirname, "without-rule.js"),
    env: { WITHOUT_RULE: rule },
    typecheck: { enabled: false },
    reporters: [{}],
    watch: false,
    bail: 1,
  });
  const failed = vitest.state.getFiles().find(({ result }) => result?.state === "fail");
  await vitest.close();
  return failed?.name;
}

// A test that fails with all rules would make every rule look needed.
const hasFakeRules = [...uses.keys()].some(([set]) => set.startsWith("fake"));
if (hasFakeRules && (await firstFailure("origin.none")))
  throw new Error("The tests of fake data fail as they are.");

let idle = 0;
for (const [rule, used] of uses) {
  const isFake = rule[0].startsWith("fake");
  const file = (await firstChange(rule, used)) ?? (isFake && (await firstFailure(rule.join("."))));
  if (!file) idle++;
  console.log(rule.join(".").padEnd(48), file || "NOT NEEDED");
}
console.log(`\n${uses.size - idle} of ${uses.size} rules are needed.`);
process.exitCode = idle > 0 ? 1 : 0;
