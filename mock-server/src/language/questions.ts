// The words with which a read says what it asks for.
import { wordList } from "./word-list.js";
import { isSameName } from "./words.js";

/** Words that ask whether no record has a value, and those that ask whether one has. */
export const vacancyWords = wordList("available free unique unused");
export const existenceWords = wordList("exist exists existed existing existence taken");

/** Words that may stand around a field's name in such a question: `isEmailInUse`. */
export const availabilityWords = wordList(
  ...vacancyWords.entries,
  "taken used in use registered availability",
);

/** Words that ask no more of a record than that it is there: `isMemberKnown`. */
export const presenceWords = wordList(
  "listed known present registered taken used valid stored saved available free unique id",
  "exist exists",
);

/** Verbs that ask what a record may do or owns, and not whether it exists. */
export const abilityVerbs = wordList("can has");

/** Verbs that give their argument back. */
export const echoVerbs = wordList("echo mirror");

/** Whether a field holds what some words name, or a list of it: `Tags` and `TagList` for "tags". */
export function holdsValuesOf(field: readonly string[], words: readonly string[]): boolean {
  return isSameName(field, words) || isSameName(field, [...words, "list"]);
}
