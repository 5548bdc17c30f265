/** The lower-case words of a name in any style: `PostalCode`, `created_at`, `userID`. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu);
  return (words ?? []).map((word) => word.toLowerCase());
}

const irregular = new Map([
  ["people", "person"],
  ["children", "child"],
  ["men", "man"],
  ["women", "woman"],
  ["movies", "movie"],
  ["menus", "menu"],
  ["skus", "sku"],
  ["series", "series"],
  ["news", "news"],
  ["his", "his"],
  ["diagnosis", "diagnosis"],
]);

/** An English noun in the singular, near enough to compare two names. */
export function singular(word: string): string {
  if (word.endsWith("ies") && !irregular.has(word)) return `${word.slice(0, -3)}y`;
  if (/(ss|tus|x|ch|sh)es$/.test(word)) return word.slice(0, -2);
  return irregular.get(word) ?? (/[^su]s$/.test(word) ? word.slice(0, -1) : word);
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

/** A table in which each key lists several names, with spaces between them. */
export function synonyms<T>(groups: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(groups).flatMap(([names, value]) =>
      names.split(/\s+/).map((name): [string, T] => [name, value]),
    ),
  );
}

/** A set of words, written with spaces between them. */
export function wordSet(...lines: string[]): ReadonlySet<string> {
  return new Set(lines.flatMap((line) => line.split(" ")));
}

function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (word) => known.get(word) ?? (known.set(word, compute(word)).get(word) as T);
}

/** A word's spelling that its singular and plural share. It is for comparing, not for reading. */
export const lemma = remembering((word) =>
  singular(word)
    .replace(/ie$/, "y")
    .replace(/(?<=..)e$/, ""),
);

const irregularStems = synonyms({
  "paid payment": "pay",
  sent: "send",
  sold: "sell",
  lent: "lend",
  hidden: "hid",
  frozen: "freez",
  held: "hold",
  seen: "see",
  bought: "buy",
  withdrawn: "withdraw",
  "done finish finished": "complet",
  "favourite favourites favourited fav favs": "favorit",
  colour: "color",
  qty: "quantity",
  "category categories categorize categorise categorized categorised": "category",
});

/** What a word shares with its kin: `approve`, `approved` and `approval` have one stem. */
export const stem = remembering(
  (word) =>
    irregularStems.get(word) ??
    singular(word)
      .replace(/(?<=.{3}(?:er|al|ion|ment))(ing|ed)$/, "")
      .replace(/(?<=.{3})(ership|ship|ation|ion|ment|ing|ed|er|ee|al)$/, "")
      .replace(/ie?$/, "y")
      .replace(/(?<=..)e$/, "")
      .replace(/(?<=.{4})at$/, "")
      .replace(/(?<=.)(.)\1$/, "$1"),
);

/** Some words as one text that ignores how they were split, and whether they are plural. */
function spelling(words: readonly string[]): string {
  return spelled(words.length === 1 ? (words[0] ?? "") : words.join(" "));
}

const spelled = remembering((text) => {
  const words = text.split(" ");
  return lemma([...words.slice(0, -1).map(singular), words.at(-1)].join(""));
});

/** Each run of some words by its spelling; of two that are spelled alike, the first. */
const runsOf = remembering((text): ReadonlyMap<string, readonly string[]> => {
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
