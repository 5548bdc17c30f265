import type { Schema } from "@aesop/sdk";
import { formatIssue, Mismatch } from "@aesop/sdk/internal";
import { decodeFillingGaps } from "./migrate.js";
import type { Seeder } from "./seeder.js";
import { StoreError, type Row } from "./store.js";

/** The table that holds single values. */
export const valuesTable = "$values";

/** One stored value, such as a counter or the settings. */
export interface StoredValue<T> {
  get(): Promise<T>;
  set(value: T): Promise<T>;
  /** Replaces the value atomically, and returns the new one. `change` may run again. */
  update(change: (current: T) => T): Promise<T>;
}

/** The value in a row, read by the type that it has now. */
export function readValue({ key, data }: Row, schema: Schema, seeder: Seeder): unknown {
  try {
    return decodeFillingGaps(schema, data, seeder, key).value;
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    throw new StoreError(
      `The stored value no longer fits the contract. ${formatIssue(key, error)}. ` +
        "Set it anew, or reset the mock.",
    );
  }
}
