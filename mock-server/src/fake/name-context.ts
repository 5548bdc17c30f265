// Names as the fake data reads them, for callers that only pass them on.
import type { Schema } from "@aesop/sdk";
import { fetchingVerbs } from "../language/results.js";
import { wordsOf } from "../language/words.js";
import { recordOf, type Field } from "../schema/fields.js";
import { capitalised } from "../schema/text.js";
import type { NameContext } from "./scope.js";

/** The context of a field with this name, in a record with that name. */
export function nameContext(name = "", owner = ""): NameContext {
  return { words: wordsOf(name), owner: wordsOf(owner) };
}

/** The context of a part of a record or a tuple. A nameless part goes by the name of what holds it. */
export function partContext(
  { nameWords }: Pick<Field, "nameWords">,
  holder?: Schema,
  outer?: NameContext,
): NameContext {
  const words = nameWords.length > 0 ? nameWords : (outer?.words ?? []);
  return { words, owner: wordsOf((holder && recordOf(holder)?.name) ?? "") };
}

/** The context of a method's result: a city, for `tryGetCity`. */
export function resultContext(methodName: string): NameContext {
  const words = wordsOf(methodName);
  const start = words.findIndex((word) => !fetchingVerbs.has(word));
  return { words: start < 0 ? [] : words.slice(start), owner: [] };
}

/** The name that an email address spells: "Ann Lee" for `ann.lee@example.com`. */
export function nameInAddress(address: string): string {
  return wordsOf(address.split("@")[0] ?? "")
    .map(capitalised)
    .join(" ");
}
