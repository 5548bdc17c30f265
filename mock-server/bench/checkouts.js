// Loads the contracts of public apps from a folder of their checkouts.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { loadContract } from "@aesop/sdk/internal/cli";

async function loadQuietly(inputs, flags) {
  // The generator's notices about routes say nothing of data or behaviour.
  const { error } = console;
  console.error = () => {};
  try {
    return await loadContract(inputs, flags);
  } finally {
    console.error = error;
  }
}

/** The contract of an app that is given as `{ repo, commit, inputs, map }`. */
export function contractOf(app, folder) {
  const places = [app.repo.split("/")[1], app.repo, app.repo.replace("/", "+")];
  const checkout = places.map((place) => join(folder, place)).find(existsSync);
  if (!checkout) throw new Error(`Check out ${app.repo} at ${app.commit} as ${places[0]}.`);
  const inputs = app.inputs.map((input) => join(checkout, input));
  return loadQuietly(inputs, { map: app.map });
}

/** The contract in one file. A document may refer to files up to one folder above its own. */
export function contractAt(file) {
  return loadQuietly([file], file.endsWith(".fs") ? {} : { "allow-refs": [join(file, "../..")] });
}

/** The apps of one set of behaviour scenarios, or the one whose repository has some name. */
export function scenarioApps(set, name) {
  const place = new URL(`behaviour/${set}/`, import.meta.url);
  const files = readdirSync(place).filter((file) => !name || file === `${name.toLowerCase()}.js`);
  return Promise.all(files.map(async (file) => (await import(new URL(file, place))).default));
}
