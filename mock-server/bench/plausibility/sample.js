// Draws fields of public apps at random, with what a mock shows in each, for a reader to judge.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Faker, base } from "@faker-js/faker";
import { contractOf } from "../checkouts.js";
import { fieldsOf } from "./fields.js";

const usage = `Usage: node mock-server/bench/plausibility/sample.js <folder of checkouts>

  --apps <file>    The apps to draw from. Default apps.json, beside this script.
  --seed <number>  The seed of the draw and of the mocks. Default 1.`;

const { values, positionals } = parseArgs({
  options: { apps: { type: "string" }, seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) {
  console.error(usage);
  process.exit(2);
}

const sampleSize = 100;
const seed = Number(values.seed);
const { helpers } = new Faker({ locale: base, seed });
const apps = JSON.parse(readFileSync(values.apps ?? new URL("apps.json", import.meta.url), "utf8"));

function show({ kind, values: seen }, share) {
  const value = seen[Math.floor(share * seen.length)];
  if (value instanceof Date) return value.toISOString();
  if (kind === "timeSpan") return `${value / 60_000} minutes`;
  if (kind !== "string") return String(value);
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}

const decks = [];
for (const app of apps) {
  const fields = await fieldsOf(await contractOf(app, folder), seed);
  const label = ({ type, field }) => `${type}.${field}`;
  decks.push(helpers.shuffle(fields.sort((a, b) => label(a).localeCompare(label(b), "en"))));
}

// An app is drawn first, and then one of its fields, so that no large app fills the sample.
for (let number = 1; number <= sampleSize; number++) {
  const left = decks.filter((deck) => deck.length > 0);
  if (left.length === 0) break;
  const drawn = helpers.arrayElement(left).pop();
  const value = show(drawn, helpers.rangeToNumber({ min: 0, max: 999 }) / 1000);
  console.log([number, drawn.type, `${drawn.field}: ${drawn.kind}`, value].join("\t"));
}
