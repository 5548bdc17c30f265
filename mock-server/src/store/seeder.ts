import type { Schema } from "@aesop/sdk";
import type { StoredRecord } from "../schema/fields.js";
import type { Table } from "./table.js";

/** A record on its way into a table. */
export interface PendingRecord {
  entry: StoredRecord;
  /** The key of the row that it was read from, if it is stored already. */
  readonly key?: string;
  /** The fields that hold fake data, and may still be changed to agree with other records. */
  fakeFields: readonly string[];
}

/** What a table holds while the data is brought up to date. */
export interface Contents {
  records: PendingRecord[];
  /** Whether nothing was stored for the table, so that it needs its first records. */
  readonly isNew: boolean;
  /** Records of the same things that were stored under another type. */
  readonly former: readonly { readonly schema: Schema; readonly entry: StoredRecord }[];
}

/** Supplies the data that a store cannot make up itself. */
export interface Seeder {
  /** Whether it fills empty tables in the same way each time, as a user's own rules may not. */
  readonly isRepeatable: boolean;
  /** The id at a position, from 1. */
  idAt(table: Table, position: number): unknown;
  /** A value for a field that a stored record lacks. The same label gives the same value. */
  missingField(schema: Schema, field: string, owner: string | undefined, label: string): unknown;
  /** Fills the new tables, and makes all fake fields agree with the other records. */
  complete(contents: ReadonlyMap<Table, Contents>): void;
}
