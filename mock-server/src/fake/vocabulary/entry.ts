import { synonyms } from "../../language/word-list.js";
import type { Generate } from "../scope.js";

/** The range of a number, and the step between its values. With no step it is whole. */
export type Size = readonly [min: number, max: number, step?: number];

/**
 * Text is a function, or choices with `|` between them. A choice may hold:
 *
 * - `{name}`, the name of the record, `{slug}`, that name for an address, and `{noun}` or `{Noun}`, its type;
 * - `{city}`, the value of a field of that name;
 * - `{book.title}`, one of faker's subjects, or `{Food.dish}` for a capital first letter;
 * - `{1-9}`, a number; `{###}`, digits; `{AA}`, letters; `{n}` or `{nn}`, the record's place in its list.
 *
 * Lists that start with `=` are columns: a record takes the same choice from each.
 */
export type Text = string | Generate<string>;

/**
 * What the fields of one kind of thing hold, where that differs from the general tables. A key is
 * a field's head word, or the first of its synonyms in those tables. A `duration` is in minutes.
 */
export type Subject = Readonly<Record<string, Text | Size>>;

/** Subjects by their nouns, with spaces between them. The first noun is the subject's id. */
export type Subjects = Readonly<Record<string, Subject>>;

/** An hour, in minutes. */
export const hour = 60;

/** A day, in minutes. */
export const day = 24 * hour;

/** A row of a general table, named by the first of its words. */
export interface Row<T> {
  readonly key: string;
  readonly value: T;
}

/** Indexes a general table, whose keys list the words of each row, by each of those words. */
export function rowsOf<T>(table: Readonly<Record<string, T>>): ReadonlyMap<string, Row<T>> {
  const keyed = Object.entries(table).map(
    ([words, value]) => [words, { key: words.split(/\s/)[0] ?? "", value }] as const,
  );
  return synonyms(Object.fromEntries(keyed));
}

/** A subject's text for a word, if it has one. */
export function textEntry(subject: Subject | undefined, word = ""): Text | undefined {
  const entry = subject && Object.hasOwn(subject, word) ? subject[word] : undefined;
  return typeof entry === "object" ? undefined : entry;
}

/** A subject's size for a word, if it has one. */
export function sizeEntry(subject: Subject | undefined, word = ""): Size | undefined {
  const entry = subject && Object.hasOwn(subject, word) ? subject[word] : undefined;
  return typeof entry === "object" ? entry : undefined;
}
