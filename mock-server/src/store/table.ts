import type { Schema } from "@aesop/sdk";
import { decodeStored, encodeStored } from "@aesop/sdk/internal";
import type { StoredRecord } from "../schema/fields.js";
import { cellsOf, columnsOf, type Column } from "./columns.js";
import type { Row } from "./store.js";

/** The rows of one record type. */
export interface Table {
  readonly name: string;
  readonly schema: Schema;
  /** The field under which rows are stored. Without it, they go by their position. */
  readonly id?: string;
  readonly columns: ReadonlyMap<string, Column>;
  /** More words by which a search finds a record. */
  readonly keywords?: (entry: StoredRecord) => string;
  /** Other types that show these records, under whose names an earlier mock may have stored some. */
  readonly formerly: readonly Pick<Table, "name" | "schema">[];
  /** The single values that may hold one of its records from before it had a table. */
  readonly formerValues?: readonly { readonly name: string; readonly schema: Schema }[];
}

/** Settles a table's columns. */
export function createTable(table: Omit<Table, "columns">): Table {
  return { ...table, columns: columnsOf(table.schema) };
}

/** The key of the record with this id. A `Guid` is the same in either case. */
export function keyOf(table: Table, id: unknown): string {
  const isGuid = table.columns.get(table.id ?? "")?.kind === "guid";
  return isGuid ? String(id).toLowerCase() : String(id);
}

/** A record as a row. One with no id field is stored under `position`. */
export function toRow(table: Table, entry: StoredRecord, position?: number | string): Row {
  const data = encodeStored(table.schema, entry);
  const key = keyOf(table, table.id === undefined ? position : entry[table.id]);
  return { key, data, cells: cellsOf(table.columns, entry, table.keywords?.(entry)) };
}

/** The record in a row. */
export function fromRow(table: Table, { data }: Pick<Row, "data">): StoredRecord {
  return decodeStored(table.schema, data) as StoredRecord;
}
