import type { WordList } from "../word-list.js";

const isAnyIn = (list: WordList, texts: ReadonlySet<string>): boolean =>
  list.entries.some((entry) => texts.has(entry));

const prefixesOf = (words: readonly string[]): string[] =>
  words.map((_, last) => words.slice(0, last + 1).join(""));

const tailsOf = (words: readonly string[]): string[][] => words.map((_, at) => words.slice(at));

/** The names of all fields of a record, indexed once, since each of its fields asks about them. */
export class FieldNames {
  /** Each name in order, with its words joined: `unitprice`. */
  readonly names: readonly string[];
  /** The same text for any two records with the same names. */
  readonly key: string;
  readonly #starts: ReadonlySet<string>;
  readonly #ends: ReadonlySet<string>;
  readonly #runs: ReadonlySet<string>;

  constructor(fields: readonly (readonly string[])[]) {
    this.names = fields.map((words) => words.join(""));
    this.key = fields.join(" ");
    this.#starts = new Set(fields.flatMap(prefixesOf));
    this.#ends = new Set(fields.flatMap(tailsOf).map((words) => words.join("")));
    this.#runs = new Set(fields.flatMap(tailsOf).flatMap(prefixesOf));
  }

  /** Whether the whole name of some field is listed. */
  someIs(list: WordList): boolean {
    return this.names.some((name) => list.has(name));
  }

  /** Whether some field starts with a listed word. */
  someStarts(list: WordList): boolean {
    return isAnyIn(list, this.#starts);
  }

  /** Whether some field ends with a listed word. */
  someEnds(list: WordList): boolean {
    return isAnyIn(list, this.#ends);
  }

  /** Whether some field has a listed word anywhere in its name. */
  someHas(list: WordList): boolean {
    return isAnyIn(list, this.#runs);
  }
}
