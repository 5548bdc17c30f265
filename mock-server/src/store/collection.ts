import { refuse } from "@aesop/sdk/server";
import type { StoredRecord } from "../schema/fields.js";
import { fold } from "../schema/text.js";
import { textCell, toCell, type Column } from "./columns.js";
import { sortCells, type Filter, type RowQuery } from "./store.js";
import type { Table } from "./table.js";

/** A field, or a field of a nested record such as `"address.city"`. */
export type FieldPath<T> = string extends keyof T
  ? string
  : {
      [Name in keyof T & string]: NonNullable<T[Name]> extends Record<string, unknown>
        ? `${Name}.${keyof NonNullable<T[Name]> & string}`
        : Name;
    }[keyof T & string];

/** Which records are wanted. */
export interface Search<T> {
  /** Fields that must have exactly these values. */
  readonly where?: Partial<T>;
  /** Words that must all occur in the record's text, whatever their case and accents. */
  readonly search?: string;
  /** Looks for the words in this field alone. */
  readonly searchIn?: FieldPath<T>;
}

/** Which records are wanted, and in what order. By default, the order they were added in. */
export interface Query<T> extends Search<T> {
  readonly orderBy?: FieldPath<T>;
  /** Orders the records that `orderBy` leaves tied. */
  readonly thenBy?: FieldPath<T>;
  readonly descending?: boolean;
  readonly offset?: number;
  readonly limit?: number;
}

/** The value of an id field. */
export type Id = string | number | bigint;

/** Stored records of one type. Every write is atomic, also between tabs and processes. */
export interface Collection<T> {
  get(id: Id): Promise<T | undefined>;
  find(query?: Query<T>): Promise<T[]>;
  count(search?: Search<T>): Promise<number>;
  /** Adds a record. A missing id is given out, and other missing fields get fake data. */
  insert(fields: Partial<T>): Promise<T>;
  /** Changes some fields; `undefined` if there is no such record. `change` may run again. */
  update(id: Id, change: Partial<T> | ((current: T) => Partial<T>)): Promise<T | undefined>;
  /** Removes a record and returns it; `undefined` if there is no such record. */
  delete(id: Id): Promise<T | undefined>;
}

function columnNamed({ name, columns }: Table, field: string): Column {
  const column = columns.get(field);
  if (column) return column;
  const known = [...columns.keys()].join(", ");
  throw new TypeError(`${name} cannot be searched or sorted by "${field}". Use one of: ${known}.`);
}

/** A search as a filter of rows. */
export function toFilter(
  table: Table,
  { where = {}, search = "", searchIn }: Search<StoredRecord>,
): Filter {
  const conditions = Object.entries(where).filter(([, value]) => value !== undefined);
  const equals = conditions.map(([field, value]) => [
    field,
    toCell(columnNamed(table, field), value),
  ]);
  if (searchIn !== undefined) columnNamed(table, searchIn);
  const words = new Set(fold(search).split(/\s+/).filter(Boolean));
  if (words.size > 50) throw refuse(400, "A search can have at most 50 different words.");
  return {
    equals: Object.fromEntries(equals) as Filter["equals"],
    contains: [...words].map((word) => [searchIn ?? textCell, word]),
  };
}

/** A query of records as one of rows. */
export function toRowQuery(table: Table, query: Query<StoredRecord>): RowQuery {
  const { orderBy, thenBy, descending, offset = 0, limit = Infinity } = query;
  for (const field of sortCells(query)) columnNamed(table, field);
  const whole = (count: number): number => Math.max(0, Math.floor(count)) || 0;
  const page = { orderBy, thenBy, descending, offset: whole(offset), limit: whole(limit) };
  return { ...toFilter(table, query), ...page };
}
