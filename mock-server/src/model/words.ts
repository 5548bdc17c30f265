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
  ["series", "series"],
  ["news", "news"],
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
      names.split(" ").map((name): [string, T] => [name, value]),
    ),
  );
}
