// Reads the name of a field or a record: its head word, and what it is about.
import { memoize } from "@aesop/sdk/internal";
import { singular } from "../../language/inflection.js";
import { nounOfRequest } from "../../language/nouns.js";
import { synonyms, wordList, type WordList } from "../../language/word-list.js";
import { lookUp } from "../../language/words.js";
import type { NameContext } from "../scope.js";
import type { Size, Subject, Text } from "../vocabulary/entry.js";
import { plainWords } from "../vocabulary/languages.js";
import { clues, scenes, subjects, vagueNouns, type KnownSubject } from "../vocabulary/subjects.js";
import { formWords, modifiers } from "../vocabulary/texts.js";
import { fullName } from "./people.js";

/** One way to read a name. `PlaceOfBirth` has the head `place`, and `birth` as its rest. */
export interface Reading {
  /** The head word, and those before it. */
  readonly head: readonly string[];
  readonly rest: readonly string[];
}

/** A row of a general table, by each of its words. */
export type Rows<T> = ReadonlyMap<string, { readonly key: string; readonly value: T }>;

const translations = synonyms(
  Object.fromEntries(Object.entries(plainWords).map(([english, others]) => [others, english])),
);
const strongPrepositions = wordList("of per for this with within without over");
const weakPrepositions = wordList("in to by at on from since until after before");

/** Makes a table in which each key lists a row's words, the first of which names the row. */
export function rowsOf<T>(table: Readonly<Record<string, T>>): Rows<T> {
  const keyed = Object.entries(table).map(
    ([words, value]) => [words, { key: words.split(/\s/)[0] ?? "", value }] as const,
  );
  return synonyms(Object.fromEntries(keyed));
}

/** The two words in a name with no capitals to show them, such as `producturl`. */
function unglued(word: string): string[] {
  const [, first = "", last = ""] =
    /^(.{3,}?)(name|url|email|price|date|code|type|count|number|title|image)$/.exec(word) ?? [];
  return subjects.has(first) || last === "url" ? [first, last] : [word];
}

/** A name's words in plain English, without numbers and words that only give its form. */
export function plain(words: readonly string[]): string[] {
  const kept = words
    .filter((word) => !/^\d+$/.test(word))
    .flatMap((word) => translations.get(word) ?? unglued(word));
  while (kept.length > 1 && formWords.has(kept.at(-1) ?? "")) kept.pop();
  return kept;
}

/** The ways to read a name, the likeliest first. `ReplyToEmail` is an email, and `DaysToKeep` days. */
export function readingsOf(name: readonly string[]): Reading[] {
  const words = plain(name);
  const cutAt = (prepositions: WordList): Reading[] => {
    const at = words.findIndex((word, index) => index > 0 && prepositions.has(word));
    return at < 0 ? [] : [{ head: words.slice(0, at), rest: words.slice(at + 1) }];
  };
  return [...cutAt(strongPrepositions), { head: words, rest: [] }, ...cutAt(weakPrepositions)];
}

/** The noun of a record, or no words if its name is as vague as `SearchResult`. */
export const nounOf = memoize(({ owner, beside }: NameContext): readonly string[] => {
  const [reading] = readingsOf(owner).filter(({ rest }) => rest.length > 0);
  // A `MovieToWatch` is a movie, but a `CheckInDesk` is no check.
  const isCut = reading && lookUp(subjects, reading.head.map(singular));
  const whole = (isCut ? reading.head : plain(owner)).map(singular);
  if (lookUp(subjects, whole)) return whole;
  const words = nounOfRequest(whole.join(" "));
  // A `ProductType` with a name is a kind of product, but a `JobStatus` with none is about a job.
  const isLookUp = /\b(name|label|title|description)\b/.test(beside ?? "name");
  const isVague = (word = ""): boolean =>
    /^(type|status|state)$/.test(word)
      ? words.length > 1 && !isLookUp
      : vagueNouns.has(word) || (/...ed$/.test(word) && words.length > 1);
  while (words.length > 0 && !lookUp(subjects, words) && isVague(words.at(-1))) words.pop();
  return words;
});

const findSubject = memoize((hint: NameContext): KnownSubject | null => {
  const noun = nounOf(hint);
  const usual = lookUp(subjects, noun);
  const scene = hint.owner.map((word) => scenes.get(word)).find(Boolean);
  if (scene && usual?.fields.name !== fullName) return subjects.get(scene) ?? null;
  const own = noun.length > 0 ? [noun.join(""), noun.at(-1)] : hint.owner.map(singular);
  const general = noun.length > 0 ? "unknown" : "vague";
  const { beside = " ", around = beside } = hint;
  const [, , id] =
    clues.find(([nouns, fields]) =>
      nouns
        .split(" ")
        .some((each) =>
          own.includes(each)
            ? fields.test(around)
            : !usual && each === general && fields.test(beside),
        ),
    ) ?? [];
  return (id === undefined ? usual : subjects.get(id)) ?? null;
});

/** What a record is about, by its noun and its other fields. */
export function subjectOf(hint: NameContext): KnownSubject | undefined {
  return findSubject(hint) ?? undefined;
}

/** The words before or after a head that say whose it is; none if it is the record's own. */
export function otherThing(words: readonly string[], hint: NameContext): string[] {
  const thing = words.filter((word) => !modifiers.has(word)).map(singular);
  const isOwn =
    thing.at(-1) === nounOf(hint).at(-1) || thing.at(-1) === singular(hint.owner.at(-1) ?? "");
  // The `JobName` of a `JobRun` is its own, but the `ManagerName` of an `Employee` is not.
  const isAlias =
    nounOf(hint).includes(thing.at(-1) ?? "") && lookUp(subjects, thing) === subjectOf(hint);
  return isOwn || isAlias ? [] : thing;
}

/** The hint of a field of some other thing that a record names. */
export function hintAbout(thing: readonly string[], holder?: NameContext): NameContext {
  return { words: [], owner: thing, around: holder?.beside };
}

/** Whether an entry of a subject's table is for numbers. */
export function isSize(entry: Size | Text | undefined): entry is Size {
  return Array.isArray(entry);
}

/** A subject's entry for a word. */
export function entryOf(subject: Subject | undefined, word = ""): Size | Text | undefined {
  return subject && Object.hasOwn(subject, word) ? subject[word] : undefined;
}
