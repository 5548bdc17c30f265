// Reading, comparing and rebuilding the values that schemas describe.
import type { Schema } from "@aesop/sdk";
import { buildCase, plainKey, shapeOf, splitCase } from "@aesop/sdk/internal";
import { wordsOf } from "../language/words.js";
import { partsOf, type Path } from "./fields.js";
import { kindOf, unwrap, withoutCases } from "./ids.js";

type Parts = Record<string | number, unknown>;

/** The part of a value at a path; `undefined` if it, or something around it, is absent. */
export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce<unknown>((part, step) => (part as Parts | null | undefined)?.[step], value);
}

/** The items of a list or a set, or else the value alone. */
export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : [value];
}

/** Every value that a path reaches, through any lists on its way and at its end. */
export function valuesAt(value: unknown, path: Path): unknown[] {
  const ends = path.reduce<unknown[]>(
    (parts, step) =>
      (typeof step === "number" ? parts : parts.flatMap(itemsOf)).map((part) =>
        valueAt(part, [step]),
      ),
    [value],
  );
  return ends.flatMap(itemsOf);
}

/** A copy of a value with another part at a path. */
export function withValueAt<T>(value: T, [step, ...rest]: Path, part: unknown): T {
  if (step === undefined) return part as T;
  const inner = withValueAt(valueAt(value, [step]), rest, part);
  return (
    Array.isArray(value)
      ? Object.assign([...value], { [step]: inner })
      : { ...value, [step]: inner }
  ) as T;
}

/** A text that is the same for equal values of a type, and differs for others. */
export function textOf(value: unknown, schema?: Schema): string {
  const kind = schema && kindOf(schema);
  if (value instanceof Date) return String(value.getTime());
  if (typeof value !== "string")
    return typeof value === "object" || value === undefined
      ? JSON.stringify(plainKey(value))
      : `${value as number}`;
  if (kind === "guid") return value.toLowerCase();
  return kind === "decimal" ? String(Number(value)) : value;
}

/** Whether two values are equal in every part. */
export function isEqual(left: unknown, right: unknown): boolean {
  return left === right || JSON.stringify(plainKey(left)) === JSON.stringify(plainKey(right));
}

/** Whether a value is what a form sends for "nothing yet". */
export function isBlank(value: unknown): boolean {
  return value == null || value === "" || (typeof value !== "object" && Number(value) === 0);
}

/** The value of an option that holds nothing; `undefined` for other types too. */
export function absent(schema: Schema): unknown {
  const shape = shapeOf(withoutCases(schema));
  return shape.kind === "option" ? shape.absent() : undefined;
}

/** Marks a deleted value. A list or map drops it; a record, tuple or case that holds it is deleted too. */
export const deleted = Symbol("gone");

/** Gives a part's new value, or `deleted`. The words are those that name the part, if any do. */
export type Rewrite = (schema: Schema, value: unknown, words?: readonly string[]) => unknown;

const areSame = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, index) => item === right[index]);

/** Rewrites the direct parts of a value that is present. It stays the same object if none changes. */
export function rewriteParts(schema: Schema, value: unknown, rewrite: Rewrite): unknown {
  const shape = shapeOf(unwrap(schema));
  switch (shape.kind) {
    case "list":
    case "set": {
      const items = itemsOf(value);
      const next = items
        .map((item) => rewrite(shape.item, item))
        .filter((item) => item !== deleted);
      if (areSame(items, next)) return value;
      return shape.kind === "set" ? new Set(next) : next;
    }
    case "map":
    case "dictionary": {
      const entries =
        value instanceof Map
          ? [...(value as Map<unknown, unknown>)]
          : Object.entries(value as Parts);
      const next = entries
        .map(([key, item]): [unknown, unknown] => [
          rewrite(shape.key, key, []),
          rewrite(shape.value, item),
        ])
        .filter((entry) => !entry.includes(deleted));
      if (areSame(entries.flat(), next.flat())) return value;
      return shape.kind === "map" ? new Map(next) : Object.fromEntries(next);
    }
    case "union": {
      const [unionCase, fields] = splitCase(shape, value) ?? [];
      if (!unionCase || !fields) return value;
      const next = unionCase.fields.map((field, index) =>
        rewrite(field, fields[index], wordsOf(unionCase.fieldNames?.[index] ?? unionCase.name)),
      );
      if (next.includes(deleted)) return deleted;
      return areSame(fields, next) ? value : buildCase(shape, unionCase, next);
    }
    default:
      return partsOf(schema).reduce((whole, { path, schema: inner, nameWords }) => {
        const part = whole === deleted ? deleted : rewrite(inner, valueAt(value, path), nameWords);
        if (part === deleted) return deleted;
        return part === valueAt(value, path) ? whole : withValueAt(whole, path, part);
      }, value);
  }
}

/** A value in which two parts have changed places. */
export function withSwapped<T>(whole: T, left: Path, right: Path): T {
  return withValueAt(withValueAt(whole, left, valueAt(whole, right)), right, valueAt(whole, left));
}

/** A value with its type, where that is known. */
export interface Typed {
  readonly value: unknown;
  readonly schema?: Schema;
}
