// Loads the contracts of public apps from a folder of their checkouts.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadContract } from "@aesop/sdk/internal/cli";

/** The contract of an app that is given as `{ repo, commit, inputs, map }`. */
export async function contractOf(app, folder) {
  const places = [app.repo.split("/")[1], app.repo, app.repo.replace("/", "+")];
  const checkout = places.map((place) => join(folder, place)).find(existsSync);
  if (!checkout) throw new Error(`Check out ${app.repo} at ${app.commit} as ${places[0]}.`);
  // The generator's notices about routes say nothing of data or behaviour.
  const { error } = console;
  console.error = () => {};
  try {
    const inputs = app.inputs.map((input) => join(checkout, input));
    return await loadContract(inputs, { map: app.map });
  } finally {
    console.error = error;
  }
}
