// Splits the name of a field or a record into its head word and the rest.
import {
  formWords,
  strongPrepositions,
  unglued,
  weakPrepositions,
  withoutNumbers,
} from "../../language/fake/names.js";
import type { WordList } from "../../language/word-list.js";
import { translations } from "../vocabulary/languages.js";
import { subjects } from "../vocabulary/subjects.js";

/** One way to parse a name. `PlaceOfBirth` has the head `place`, and `birth` as its rest. */
export interface ParsedName {
  /** The head word, and those before it. */
  readonly head: readonly string[];
  readonly rest: readonly string[];
}

/** A name's words in plain English, without numbers and words that only give its form. */
export function normalise(words: readonly string[]): string[] {
  const kept = withoutNumbers(words).flatMap(
    (word) => translations.get(word) ?? unglued(word, (noun) => subjects.has(noun)),
  );
  while (kept.length > 1 && formWords.has(kept.at(-1))) kept.pop();
  return kept;
}

/** The ways to parse a name, the likeliest first. `ReplyToEmail` is an email, and `DaysToKeep` days. */
export function parsesOf(name: readonly string[]): ParsedName[] {
  const words = normalise(name);
  const cutAt = (prepositions: WordList): ParsedName[] => {
    const at = words.findIndex((word, index) => index > 0 && prepositions.has(word));
    return at < 0 ? [] : [{ head: words.slice(0, at), rest: words.slice(at + 1) }];
  };
  return [...cutAt(strongPrepositions), { head: words, rest: [] }, ...cutAt(weakPrepositions)];
}
