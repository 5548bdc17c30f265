// The names of ids, and of other fields that identify a record.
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
