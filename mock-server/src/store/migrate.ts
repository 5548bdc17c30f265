import type { Schema } from "@aesop/sdk";
import {
  encodeJson,
  fableCodec,
  formatIssue,
  isObject,
  memoize,
  Mismatch,
  setOwn,
  shapeOf,
  type CodecOf,
} from "@aesop/sdk/internal";
import { generatorOf } from "../fake/generator.js";
import { hash } from "../model/hash.js";
import { createDice, openScope } from "../fake/scope.js";
import { wordsOf } from "../model/words.js";
import { cellsOf } from "./columns.js";
import type { Seeds } from "./seeds.js";
import { StoreError, type Row } from "./store.js";
import { keyOf, type Entry, type Table } from "./table.js";

/** A short text that changes whenever a table's type or id does. */
export function fingerprintOf(table: Table): string {
  const seen = new Map<unknown, number>();
  const text = JSON.stringify(table.schema, (_key, part: unknown) => {
    if (typeof part === "bigint") return String(part);
    if (!isObject(part) || !("_zod" in part)) return part;
    if (seen.has(part)) return seen.get(part);
    seen.set(part, seen.size);
    return { ...shapeOf(part as unknown as Schema) };
  });
  return hash(text, table.id ?? "").toString(36);
}

/** A decoder that first gives each record in the JSON the fields that it lacks. */
const gapFiller = memoize((seeds: Seeds) => {
  const dice = createDice(seeds.settings.faker);
  const current = { label: "", filled: 0 };
  const codecOf: CodecOf = memoize((schema: Schema) => {
    const shape = shapeOf(schema);
    const codec = fableCodec(shape, codecOf, false);
    if (shape.kind !== "record") return codec;
    const decode = (json: unknown): unknown => {
      const present = new Set(Object.keys(Object(json) as object).map((key) => key.toLowerCase()));
      for (const [name, field] of Object.entries(shape.fields)) {
        if (!isObject(json) || present.has(name.toLowerCase())) continue;
        const seed = hash(seeds.settings.seed, current.label, name, current.filled++);
        const generate = generatorOf(field, {
          words: wordsOf(name),
          owner: wordsOf(shape.name ?? ""),
        });
        setOwn(json, name, codecOf(field).encode(generate(openScope(dice, seed, seeds))));
      }
      return codec.decode(json);
    };
    return { encode: (value) => codec.encode(value), decode };
  });
  return (schema: Schema, json: unknown, label: string): unknown => {
    Object.assign(current, { label, filled: 0 });
    return codecOf(schema).decode(json);
  };
});

/** Reads stored JSON by a newer schema. Added fields get fake data, and removed ones stay in `data`. */
export function decodeFillingGaps(
  schema: Schema,
  stored: string,
  seeds: Seeds,
  label: string,
): { value: unknown; data: string } {
  // Stored decimals and 64-bit integers are quoted, so plain parsing loses no digits.
  const json: unknown = JSON.parse(stored);
  const value = gapFiller(seeds)(schema, json, label);
  return { value, data: JSON.stringify(json) };
}

/** The rows of a table as its present type needs them. Throws if any would be lost. */
export function migrateRows(
  table: Table,
  rows: readonly Pick<Row, "key" | "data">[],
  seeds: Seeds,
): Row[] {
  const keys = new Set<string>();
  const refusal = (key: string, reason: string): StoreError =>
    new StoreError(
      `The stored ${table.name} ${key} does not fit the contract: ${reason}. Nothing was changed. ` +
        "Restore the type, or export the data and edit it, or reset the mock.",
    );

  return rows.map((row, index) => {
    try {
      const stored = withId(table, row.data, () => seeds.of(table).idAt(index + 1));
      const { value, data } = decodeFillingGaps(
        table.schema,
        stored,
        seeds,
        `${table.name} ${row.key}`,
      );
      const key = table.id === undefined ? row.key : keyOf(table, (value as Entry)[table.id]);
      if (keys.has(key)) throw refusal(row.key, `another record has the id ${key} too`);
      keys.add(key);
      return { key, data, cells: cellsOf(table.columns, value) };
    } catch (error) {
      throw error instanceof Mismatch ? refusal(row.key, formatIssue(table.name, error)) : error;
    }
  });
}

/** Adds an id to a record that was stored before its type had one; fake data might repeat. */
function withId({ id, fields }: Table, data: string, nextId: () => unknown): string {
  const json: unknown = JSON.parse(data);
  if (id === undefined || !isObject(json)) return data;
  if (Object.keys(json).some((key) => key.toLowerCase() === id.toLowerCase())) return data;
  setOwn(json, id, JSON.parse(encodeJson(fields[id] as Schema, nextId())));
  return JSON.stringify(json);
}
