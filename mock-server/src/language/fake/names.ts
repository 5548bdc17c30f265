// How the names of fields and types are built, as fake data reads them.
import { wordList } from "../word-list.js";

/** Prepositions after the head of a name (`PlaceOfBirth`), and those that may be (`DaysToKeep`). */
export const strongPrepositions = wordList("of per for this with within without over");
export const weakPrepositions = wordList("in to by at on from since until after before");

/** Words before a head word that do not say whose it is, as in `ShortName`. */
export const modifiers = wordList(
  "short long full display original new old current previous default main primary secondary",
  "preferred official legal friendly formatted local localized english native common unique",
  "internal external public canonical normalized sort real alt alternative meta seo selected raw",
);

/** Last words that only say in what form a value is, as in `CreatedUtc` and `NameStr`. */
export const formWords = wordList(
  "utc local iso str string opt option optional maybe list array set raw override formatted",
  "one two three a b en usd eur gbp eth btc",
  "primary secondary default confirmation confirm again white black short long display filter",
);

/**
 * Words of a type's name that say nothing of what it is about. Some are also view suffixes, which
 * `nounOfRequest` keeps in a name of one word (`Item`) or before a vague one (`UserDtoResult`).
 */
export const vagueNouns = wordList(
  "item entry record row result response request data info detail dto model view summary stat",
  "stats input output value object entity node element content payload query search filter",
  "criteria option preview snapshot display shared base args command line meta metadata hit",
  "overview spec definition def descriptor req res resp reference minimal simple basic",
  "breakdown comparison datapoint common generic general card form doc wrapper",
);

/** Last words of a type that is either a lookup table or one aspect of a thing: `JobStatus`. */
export const aspectNouns = wordList("type status state");

/** Types that classify other records. */
export const classifierNouns = wordList("category genre tag status");

/** Last words of a list in which no item occurs twice. */
export const uniqueItemWords = wordList("id tag");

/** Words of a field that repeats another, as in `ConfirmPassword`. */
export const confirmationWords = wordList("confirm confirmation repeat repeated again");

const vagueCases = wordList("ok value id name");
const textTypeWords = wordList("text string");

/** Whether the name of a union's case says nothing of what it holds: `Ok`, `String50`. */
export function isVagueCase(words: readonly string[]): boolean {
  return vagueCases.isName(words) || textTypeWords.ends(withoutNumbers(words));
}

/** Whether a word is a number, as the last of `Contact2` is. */
export function isDigits(word: string): boolean {
  return /^\d+$/.test(word);
}

/** The words of a name that are not numbers. */
export function withoutNumbers(words: readonly string[]): string[] {
  return words.filter((word) => !isDigits(word));
}

const nounsInEd = wordList("feed seed speed breed shed need");

/** Whether a word has the "-ed" of a past participle, as "shipped" has and "speed" has not. */
export function isParticiple(word = ""): boolean {
  return /..ed$/.test(word) && !nounsInEd.has(word);
}

/** The likely spellings of a noun's plural. */
export function pluralsOf(noun: string): string[] {
  return [`${noun}s`, noun.replace(/y$/, "ies")];
}

const gluedHeads = wordList("name url email price date code type count number title image");

/** The words in a name with no capitals: `productname` after a known noun, `demourl` after any. */
export function unglued(word: string, isNoun: (word: string) => boolean): string[] {
  const head = gluedHeads.entries.find((each) => word.endsWith(each)) ?? word;
  const first = word.slice(0, -head.length);
  return first.length > 2 && (isNoun(first) || head === "url") ? [first, head] : [word];
}

/** Whether a word is "name" or a compound of it, such as "username". */
export function endsInName(word: string): boolean {
  return word.endsWith("name");
}
