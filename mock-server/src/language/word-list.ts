// Lists of words. They match whole words only, so "done" is not found in `Abandoned`.

/** Some words that mean the same to a rule. An entry of several words is written as one: `pagesize`. */
export class WordList {
  /** The entries, in the order in which they were written. */
  readonly entries: readonly string[];
  readonly #entries: ReadonlySet<string>;

  constructor(entries: readonly string[]) {
    this.entries = entries;
    this.#entries = new Set(entries);
  }

  /** Whether one word is listed. */
  has(word: string | undefined): boolean {
    return word !== undefined && this.#entries.has(word);
  }

  /** Whether a whole name is listed, however it is split: `PageSize` or `pagesize`. */
  isName(words: readonly string[]): boolean {
    return this.#entries.has(words.join(""));
  }

  /** Whether a name starts with an entry, as `TotalPrice` does with "total". */
  starts(words: readonly string[]): boolean {
    return words.some((_, last) => this.isName(words.slice(0, last + 1)));
  }

  /** Whether a name ends with an entry, as `OwnerId` does with "id". */
  ends(words: readonly string[]): boolean {
    return words.some((_, first) => this.isName(words.slice(first)));
  }

  /** Whether an entry stands anywhere in a name, as "notfound" does in `UserNotFoundError`. */
  isIn(words: readonly string[]): boolean {
    return words.some((_, first) => this.starts(words.slice(first)));
  }
}

/** A list of exactly these words, written with spaces between them. */
export function wordList(...lines: string[]): WordList {
  return new WordList(lines.flatMap((line) => line.split(" ")));
}

/** The regular forms of a word. Some are no English, which does no harm, since no name has them. */
function formsOf(word: string): string[] {
  const roots = [word.replace(/e$/, ""), word + word.slice(-1), word.replace(/y$/, "i")];
  const endings = ["es", "ed", "ing"];
  return [word, `${word}s`, ...roots.flatMap((root) => endings.map((ending) => root + ending))];
}

/** A list of words and their regular forms: "cancel" also finds `Cancelled` and `Canceling`. */
export function wordForms(...lines: string[]): WordList {
  return new WordList(wordList(...lines).entries.flatMap(formsOf));
}

/** A table in which each key lists several names, with spaces between them. */
export function synonyms<const T>(groups: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(groups).flatMap(([names, value]) =>
      names.split(/\s+/).map((name): [string, T] => [name, value]),
    ),
  );
}
