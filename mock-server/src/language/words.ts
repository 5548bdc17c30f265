import { lemma, memoizeByText, singular } from "./inflection.js";

/** The lower-case words of a name in any style: `PostalCode`, `created_at`, `userID`. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu);
  return (words ?? []).map((word) => word.toLowerCase());
}

/** Finds the entry for the longest run of a name's last words: `billingPostalCode` is a postal code. */
export function lookUp<T>(table: ReadonlyMap<string, T>, words: readonly string[]): T | undefined {
  const meaningful = words.filter((word) => !/^\d+$/.test(word));
  for (let start = 0; start < meaningful.length; start++) {
    const found = table.get(meaningful.slice(start).join(""));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Some words as one text that ignores how they were split, and whether they are plural. */
function spelling(words: readonly string[]): string {
  return spelled(words.length === 1 ? (words[0] ?? "") : words.join(" "));
}

const spelled = memoizeByText((text) => {
  const words = text.split(" ");
  return lemma([...words.slice(0, -1).map(singular), words.at(-1)].join(""));
});

/** Every run of adjacent words in a text, by its spelling. Of two that are spelled alike, the first is kept. */
const runsOf = memoizeByText((text): ReadonlyMap<string, readonly string[]> => {
  const words = text.split(" ");
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((__, length) => words.slice(start, start + length + 1)),
  );
  return new Map(runs.reverse().map((run) => [spelling(run), run]));
});

/** The run of words that spells a noun, such as `wish list` for `wishlist`. */
export function findRun(
  words: readonly string[],
  noun: readonly string[],
): readonly string[] | undefined {
  return noun.length > 0 ? runsOf(words.join(" ")).get(spelling(noun)) : undefined;
}

/** Whether two lists of words spell the same name. */
export function isSameName(left: readonly string[], right: readonly string[]): boolean {
  return left.length > 0 && spelling(left) === spelling(right);
}

/** Words as a name such as `BlogPost`. */
export function pascalCase(words: readonly string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
