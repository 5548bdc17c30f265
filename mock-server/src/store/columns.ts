import type { Schema } from "@aesop/sdk";
import { isObject, plainKey, shapeOf, type Shape } from "@aesop/sdk/internal";
import { hash } from "../schema/hash.js";
import { unwrap } from "../schema/ids.js";
import { fold } from "../schema/text.js";
import type { Cell } from "./store.js";

/** A field, or a field of a nested record, that queries can use. */
export interface Column {
  readonly path: readonly string[];
  readonly kind: Shape["kind"];
}

/** The cell that holds all of a record's searchable text. */
export const textCell = "$text";

const longestCell = 256;
const unindexed = new Set(["list", "set", "map", "dictionary", "bytes", "unknown"]);

/** The columns of a record type, by names such as `"city"` or `"address.city"`. */
export function columnsOf(schema: Schema, path: readonly string[] = []): Map<string, Column> {
  const shape = shapeOf(unwrap(schema));
  if (shape.kind !== "record") {
    return new Map(unindexed.has(shape.kind) ? [] : [[path.join("."), { path, kind: shape.kind }]]);
  }
  const fields = path.length < 2 ? Object.entries(shape.fields) : [];
  return new Map(fields.flatMap(([name, field]) => [...columnsOf(field, [...path, name])]));
}

/** A value as a cell: equal only for equal values, and in the order that people expect. */
export function toCell({ kind }: Column, value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (value instanceof Date) return value.getTime();
  if (typeof value === "bigint") return String(value + 10n ** 30n).padStart(32, "0");
  if (typeof value === "object") return hash(JSON.stringify(plainKey(value)));
  if (typeof value !== "string" || kind === "decimal") {
    return Number.isFinite(Number(value)) ? Number(value) : String(Number(value));
  }
  const text = kind === "guid" ? value.toLowerCase() : value;
  // The folded text sorts and is searched; the hash after it tells "Ann" from "ann".
  return `${fold(text.slice(0, longestCell))}\u0001${toMarks(hash(text))}`;
}

/** A number in characters that folded text never has, so that no search can match it. */
function toMarks(value: number): string {
  return value
    .toString(36)
    .replace(/\d/g, (digit) => String.fromCharCode(14 + Number(digit)))
    .toUpperCase();
}

/** The cells of a record. */
export function cellsOf(
  columns: ReadonlyMap<string, Column>,
  record: unknown,
  keywords?: string,
): Record<string, Cell> {
  const cells: [string, Cell][] = [];
  const texts: string[] = [];
  for (const [name, column] of columns) {
    const value = column.path.reduce((part, key) => (isObject(part) ? part[key] : null), record);
    cells.push([name, toCell(column, value)]);
    const isText = column.kind === "string" && typeof value === "string";
    const isSearchable =
      isText && !value.startsWith("data:") && !/password|secret|token/i.test(name);
    if (isSearchable) texts.push(fold(value));
  }
  if (keywords) texts.push(fold(keywords));
  return Object.fromEntries([...cells, [textCell, texts.join(" ")]]);
}
