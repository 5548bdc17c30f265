// The names of ids, and of other fields that identify a record.
import { suffixesNotInIds } from "./nouns.js";
import { wordList } from "./word-list.js";

/** Whether a name ends in the word "id", as `Id` and `OwnerId` do, and `Paid` does not. */
export function endsInId(words: readonly string[]): boolean {
  return words.at(-1) === "id";
}

/** Whether a name is just "id". */
export function isJustId(words: readonly string[]): boolean {
  return words.length === 1 && endsInId(words);
}

/** Whether a name ends in "slug". */
export function endsInSlug(words: readonly string[]): boolean {
  return words.at(-1) === "slug";
}

/** The last words of a key whose values the server makes. */
export const generatedKeyWords = wordList("id guid uuid slug");

/** The names that the id of a type may have, the likeliest first, each written as one word. */
export function idNamesOf(typeWords: readonly string[]): string[] {
  const noun = typeWords.filter((word) => !suffixesNotInIds.has(word));
  return ["id", `${typeWords.join("")}id`, `${noun.join("")}id`, "guid", "uuid"];
}

/** Whether a type is the id of something that it names, as `PersonId` is. */
export function isIdTypeName(name: string): boolean {
  return /.Id$/.test(name);
}

/** Whether a type's name ends in a word for a key, as `OrderNo` does. */
export function isKeyTypeName(name: string): boolean {
  return /(Id|No|Key|Code|Path|Slug)$/.test(name);
}

/** The name of an id type that any record may use, and that so points at none. */
export const sharedIdTypeName = "Id";
