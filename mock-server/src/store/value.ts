import type { Schema } from "@aesop/sdk";
import { decodeJson, encodeJson, formatIssue, Mismatch } from "@aesop/sdk/internal";
import { decodeFillingGaps } from "./migrate.js";
import type { Seeds } from "./seeds.js";
import { StoreError, type Row, type Store } from "./store.js";
import type { TakeTurn } from "./turns.js";

/** The table that holds single values. */
export const valuesTable = "$values";

/** One stored value, such as a counter or the settings. */
export interface StoredValue<T> {
  get(): Promise<T>;
  set(value: T): Promise<T>;
  /** Replaces the value atomically, and returns the new one. `change` may run again. */
  update(change: (current: T) => T): Promise<T>;
}

/** Gives typed access to one value, which is `initial` until it is first written. */
export function createValue<T>(
  { name, schema, initial }: { name: string; schema: Schema<T>; initial: T },
  open: () => Promise<{ store: Store; seeds: Seeds }>,
  takeTurn: TakeTurn,
): StoredValue<T> {
  function read(row: Row | undefined, seeds: Seeds): T {
    try {
      return row ? (decodeFillingGaps(schema, row.data, seeds, name).value as T) : initial;
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      throw new StoreError(
        `The stored value no longer fits the contract. ${formatIssue(name, error)}. ` +
          "Set it anew, or reset the mock.",
      );
    }
  }

  const write = (next: (current: () => T) => T): Promise<T> =>
    takeTurn(async () => {
      const { store, seeds } = await open();
      for (;;) {
        const stored = await store.get(valuesTable, name);
        const data = encodeJson(
          schema,
          next(() => read(stored, seeds)),
        );
        const row = { key: name, data, cells: {} };
        const expected = stored?.data ?? null;
        if (await store.write([{ type: "put", table: valuesTable, row, expected }])) {
          return decodeJson(schema, data) as T;
        }
      }
    });

  return {
    async get() {
      const { store, seeds } = await open();
      return read(await store.get(valuesTable, name), seeds);
    },
    set: (value) => write(() => value),
    update: (change) => write((current) => change(current())),
  };
}
