// Runs scenarios, written from the servers of public apps, against mocks of their contracts.

import { isDeepStrictEqual, parseArgs } from "node:util";
import { contractOf, scenarioApps } from "../checkouts.js";
import { openTrial, WrongWrite } from "./trial.js";

const usage = `Usage: node mock-server/bench/behaviour/run.js <folder of checkouts>

  --set <name>     Run only "tuned" or "set-aside".
  --app <name>     Run only this repository, such as SAFE-BookStore.
  --seed <number>  The seed of the mocks. Default 1.
  --list           Print each app's repository and commit, and run nothing.
  --verbose        Say why each failing scenario fails.`;

const text = { type: "string" };
const flag = { type: "boolean" };
const { values, positionals } = parseArgs({
  options: { set: text, app: text, seed: text, list: flag, verbose: flag },
  allowPositionals: true,
});
const [folder] = positionals;
const seed = Number(values.seed ?? 1);
if (!folder && !values.list) {
  console.error(usage);
  process.exit(2);
}

async function failureOf(contract, scenario) {
  const { mock, tools } = openTrial(contract, seed);
  try {
    await scenario(tools, mock);
    return undefined;
  } catch (error) {
    return error;
  } finally {
    await mock.close();
  }
}

/** The stored records, without the mock's own notes, whose names start with `$`. */
async function recordsOf(mock) {
  const { tables } = await mock.store.export();
  return Object.entries(tables).filter(([name]) => !name.startsWith("$"));
}

/** A method that stores nothing on the real server must store nothing here. */
const staysQuiet = (label) => async (tools, mock) => {
  const [apiName, name] = label.split(".");
  const before = await recordsOf(mock);
  await tools[apiName][name](...tools.argumentsOf(label)).catch(() => {});
  if (!isDeepStrictEqual(await recordsOf(mock), before)) throw new WrongWrite("It stored data.");
};

async function runApp(app) {
  const contract = await contractOf(app, folder);
  const score = { held: 0, all: 0, wrong: 0, quiet: app.quiet.length };
  const lines = [];
  const judge = async (title, scenario) => {
    const failure = await failureOf(contract, scenario);
    const isWrong = failure instanceof WrongWrite;
    if (isWrong) score.wrong++;
    if (failure) lines.push(`  ${isWrong ? "WRONG WRITE" : "missed"}: ${title}`);
    if (failure && values.verbose) {
      const place = /(?:tuned|set-aside)\/(.*?:\d+)/.exec(failure.stack)?.[1] ?? "";
      lines.push(`      ${place} ${failure.message.replace(/\s+/g, " ").slice(0, 300)}`);
    }
    return !failure;
  };
  for (const [title, scenario] of Object.entries(app.scenarios)) {
    score.all++;
    if (await judge(title, scenario)) score.held++;
  }
  for (const label of app.quiet) await judge(`${label} stores nothing`, staysQuiet(label));
  console.log([`${app.repo}: ${score.held} of ${score.all}`, ...lines].join("\n"));
  return score;
}

for (const set of values.set ? [values.set] : ["tuned", "set-aside"]) {
  const apps = await scenarioApps(set, values.app);
  if (values.list) {
    for (const { repo, commit } of apps) console.log(`${repo} ${commit}`);
    continue;
  }
  const scores = [];
  for (const app of apps) scores.push(await runApp(app));
  if (scores.length === 0) continue;
  const sum = (name) => scores.reduce((total, score) => total + score[name], 0);
  const share = Math.round((100 * sum("held")) / sum("all"));
  console.log(
    `\n${set}: ${sum("held")} of ${sum("all")} scenarios hold (${share}%) in ${apps.length} apps; ` +
      `${sum("wrong")} wrong writes in those and in ${sum("quiet")} methods that store nothing.\n`,
  );
}
