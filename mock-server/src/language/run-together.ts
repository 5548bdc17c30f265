// Names with nothing between their words, such as `createdat`, as some databases give them.
import { endsInId } from "./ids.js";
import { wordList, type WordList } from "./word-list.js";

const firstWords = ["date", "last"];
const lastWords = [
  "timestamp",
  "datetime",
  "date",
  "time",
  "utc",
  "at",
  "on",
  "count",
  "url",
  "email",
  "message",
  "description",
  "id",
];
/** Whole words that only look as if they ended in one of those. */
const lookalikes = wordList(
  "account discount miscount recount viscount paid valid grid hybrid void liquid fluid",
);

/** The ways to read a name: as it is split, and if it is one word, with a common first or last word cut off. */
export function splitsOf(words: readonly string[]): (readonly string[])[] {
  const [word = "", ...others] = words;
  if (others.length > 0 || lookalikes.entries.some((each) => word.endsWith(each))) return [words];
  return [
    words,
    ...firstWords
      .filter((first) => word.startsWith(first))
      .map((first) => [first, word.slice(first.length)]),
    ...lastWords
      .filter((last) => word.endsWith(last))
      .map((last) => [word.slice(0, -last.length), last]),
  ];
}

/** Whether a name has a listed word, however it is split: "created" in `CreatedAt` and in `createdat`. */
export function hasWordOf(list: WordList, words: readonly string[]): boolean {
  return splitsOf(words).some((split) => list.isIn(split));
}

/** Whether a name ends in "id", however it is split: `OwnerId` and `ownerid`, but not `ispaid`. */
export function spellsId(words: readonly string[]): boolean {
  return splitsOf(words).some(endsInId);
}
