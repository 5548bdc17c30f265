import type { Schema } from "@aesop/sdk";
import {
  encodeStored,
  fableCodec,
  formatIssue,
  isObject,
  memoize,
  Mismatch,
  setOwn,
  shapeOf,
  type CodecOf,
} from "@aesop/sdk/internal";
import { recordOf, type StoredRecord } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import type { Seeder } from "./seeder.js";
import { StoreError, type Row } from "./store.js";
import { keyOf, type Table } from "./table.js";

/** A short text that changes whenever a table's type, id or keywords do. */
export function fingerprintOf(table: Table): string {
  const seen = new Map<unknown, number>();
  const text = JSON.stringify(table.schema, (_key, part: unknown) => {
    if (typeof part === "bigint") return String(part);
    // A copy, since a lazy schema shares its fields with the record that holds it.
    if (Array.isArray(part)) return [...(part as unknown[])];
    if (!isObject(part) || !("_zod" in part)) return isObject(part) ? { ...part } : part;
    if (seen.has(part)) return seen.get(part);
    seen.set(part, seen.size);
    return { ...shapeOf(part as unknown as Schema) };
  });
  return hash(text + String(table.keywords ?? ""), table.id ?? "").toString(36);
}

/** A decoder that first gives each record in the JSON the fields that it lacks. */
const gapFiller = memoize((seeder: Seeder) => {
  const current = { label: "", filled: 0 };
  const codecOf: CodecOf = memoize((schema: Schema) => {
    const shape = shapeOf(schema);
    const codec = fableCodec(shape, codecOf, false);
    if (shape.kind !== "record") return codec;
    const decode = (json: unknown): unknown => {
      const present = new Set(Object.keys(Object(json) as object).map((key) => key.toLowerCase()));
      for (const [name, field] of Object.entries(shape.fields)) {
        if (!isObject(json) || present.has(name.toLowerCase())) continue;
        const value = seeder.missingField(
          field,
          name,
          shape.name,
          `${current.label} ${current.filled++}`,
        );
        setOwn(json, name, codecOf(field).encode(value));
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
  seeder: Seeder,
  label: string,
): { value: unknown; data: string } {
  // Stored decimals and 64-bit integers are quoted, so plain parsing loses no digits.
  const json: unknown = JSON.parse(stored);
  const value = gapFiller(seeder)(schema, json, label);
  return { value, data: JSON.stringify(json) };
}

/** A stored row, read by the type that its table has now. */
export interface MigratedRow {
  readonly key: string;
  /** Its JSON, which still has the fields that the type has lost. */
  readonly data: string;
  readonly entry: StoredRecord;
  /** The fields that it lacked, and that hold fake data now. */
  readonly added: readonly string[];
}

function missingFields({ schema }: Pick<Table, "schema">, data: string): string[] {
  const present = Object.keys(Object(JSON.parse(data)) as object).map((key) => key.toLowerCase());
  return Object.keys(recordOf(schema)?.fields ?? {}).filter(
    (name) => !present.includes(name.toLowerCase()),
  );
}

/** The rows of a table as its present type needs them. Throws if any would be lost. */
export function migrateRows(
  table: Table,
  rows: readonly Pick<Row, "key" | "data">[],
  seeder: Seeder,
): MigratedRow[] {
  const keys = new Set<string>();
  const refusal = (key: string, reason: string): StoreError =>
    new StoreError(
      `The stored ${table.name} ${key} does not fit the contract: ${reason}. Nothing was changed. ` +
        "Restore the type, or export the data and edit it, or reset the mock.",
    );

  return rows.map((row, index) => {
    try {
      const stored = withId(table, row.data, () => seeder.idAt(table, index + 1));
      const label = `${table.name} ${row.key}`;
      const { value, data } = decodeFillingGaps(table.schema, stored, seeder, label);
      const entry = value as StoredRecord;
      const key = table.id === undefined ? row.key : keyOf(table, entry[table.id]);
      if (keys.has(key)) throw refusal(row.key, `another record has the id ${key} too`);
      keys.add(key);
      return { key, data, entry, added: missingFields(table, stored) };
    } catch (error) {
      throw error instanceof Mismatch ? refusal(row.key, formatIssue(table.name, error)) : error;
    }
  });
}

/** Adds an id to a record that was stored before its type had one; fake data might repeat. */
function withId({ id, schema }: Table, data: string, nextId: () => unknown): string {
  const json: unknown = JSON.parse(data);
  if (id === undefined || !isObject(json)) return data;
  if (Object.keys(json).some((key) => key.toLowerCase() === id.toLowerCase())) return data;
  setOwn(json, id, JSON.parse(encodeStored(recordOf(schema)?.fields[id] as Schema, nextId())));
  return JSON.stringify(json);
}
