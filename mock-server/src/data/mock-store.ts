import type { Schema } from "@aesop/sdk";
import { decodeStored, encodeStored, memoize } from "@aesop/sdk/internal";
import { refuse } from "@aesop/sdk/server";
import type { Entity } from "../model/entities/entity.js";
import type { Model } from "../model/model.js";
import { counterpartOf, recordIdentity } from "../schema/compatibility.js";
import { partsOf, type StoredRecord } from "../schema/fields.js";
import { valueAt, withValueAt } from "../schema/values.js";
import type { Collection, Id } from "../store/collection.js";
import type { Database } from "../store/database.js";
import type { Snapshot } from "../store/snapshot.js";
import { keyOf } from "../store/table.js";
import type { Transaction } from "../store/transaction.js";
import { readValue, valuesTable, type StoredValue } from "../store/value.js";
import { Failure } from "./failure.js";
import { insertRecord } from "./insert.js";
import { tableOf } from "./layout.js";
import { storeRow } from "./links/propagate.js";
import { Records, type FoundRecord } from "./records.js";
import type { Seeds } from "./seed/seeds.js";

/** Typed access to a mock's data. */
export interface MockStore {
  /** The stored records of a type. It must be inferred or listed in `collections`. */
  collection<T>(schema: Schema<T>): Collection<T>;
  /** A single stored value, which is `initial` until it is first written. */
  value<T>(name: string, schema: Schema<T>, initial: NoInfer<T>): StoredValue<T>;
  /** All data, as plain JSON. */
  export(): Promise<Snapshot>;
  /** Replaces all data. If the snapshot does not fit the contract, nothing changes. */
  import(snapshot: unknown): Promise<void>;
}

/** The whole database, or one transaction of it. */
type Access = Pick<Database<Seeds>, "read" | "write" | "export" | "import">;

/** The records of a table as one of the types that show them. */
function createCollection(
  database: Access,
  model: Model,
  entity: Entity,
  view: Schema,
): Collection<StoredRecord> {
  const table = tableOf(model, entity);
  const reading = <T>(work: (records: Records) => Promise<T>): Promise<T> =>
    database.read((...given) => work(new Records(...given)));
  const writing = <T>(work: (records: Records) => Promise<T>): Promise<T> =>
    database.write((...given) => work(new Records(...given)));
  const show = (
    records: Records,
    found: readonly (FoundRecord | undefined)[],
  ): Promise<StoredRecord[]> =>
    records.withFakes((fakes) =>
      found.flatMap((each) => (each ? [fakes.show(entity, each.entry, view) as StoredRecord] : [])),
    );
  const at = (records: Records, id: Id): Promise<FoundRecord | undefined> =>
    records.get(entity, keyOf(table, id));

  /** A record with some of the view's fields laid over it. */
  function merged(entry: StoredRecord, fields: StoredRecord): StoredRecord {
    return Object.entries(fields).reduce((record, [name, value]) => {
      const part = partsOf(view).find(({ path }) => path[0] === name);
      const path = (part && counterpartOf(part, entity.schema)?.path) ?? [name];
      return value === undefined ? record : withValueAt(record, path, value);
    }, entry);
  }

  return {
    get: (id) => reading(async (records) => (await show(records, [await at(records, id)]))[0]),
    find: (query) => reading(async (records) => show(records, await records.find(entity, query))),
    count: (search) => reading((records) => records.count(entity, search)),
    insert: (fields) =>
      writing(async (records) => {
        const added = await insertRecord(records, entity, merged({}, fields), {
          isLiteral: true,
        }).catch((error: unknown) => {
          throw error instanceof Failure ? refuse(409, error.message) : error;
        });
        return (await show(records, [added]))[0] as StoredRecord;
      }),
    update: (id, change) =>
      writing(async (records) => {
        const found = await at(records, id);
        const [current] = await show(records, [found]);
        if (!found || !current) return undefined;
        const next = merged(found.entry, typeof change === "function" ? change(current) : change);
        const after =
          table.id === undefined
            ? next
            : withValueAt(next, [table.id], valueAt(found.entry, [table.id]));
        await storeRow(records, { ...found, before: found.entry, after });
        return (await show(records, [await at(records, id)]))[0];
      }),
    delete: (id) =>
      writing(async (records) => {
        const found = await at(records, id);
        if (found) await records.set(entity, found.row, undefined);
        return (await show(records, [found]))[0];
      }),
  };
}

function createValue<T>(
  database: Access,
  name: string,
  schema: Schema<T>,
  initial: T,
): StoredValue<T> {
  async function read(transaction: Transaction, seeds: Seeds): Promise<T> {
    const row = await transaction.get(valuesTable, name);
    return row ? (readValue(row, schema, seeds) as T) : initial;
  }
  const write = (next: (current: () => Promise<T>) => T | Promise<T>): Promise<T> =>
    database.write(async (transaction, seeds) => {
      const data = encodeStored(schema, await next(() => read(transaction, seeds)));
      await transaction.set(valuesTable, name, { key: name, data, cells: {} });
      return decodeStored(schema, data) as T;
    });
  return {
    get: () => database.read(read),
    set: (value) => write(() => value),
    update: (change) => write(async (current) => change(await current())),
  };
}

/** Gives a user's own code typed access to the data. */
export function createMockStore(database: Access, model: Model): MockStore {
  const tables = [...model.tables.keys()];
  const collectionOf = memoize((schema: Schema): Collection<StoredRecord> => {
    const isIt = (view: Schema): boolean => recordIdentity(view) === recordIdentity(schema);
    const entity =
      tables.find(({ storage }) => storage.kind === "table" && isIt(storage.shownAs)) ??
      tables.find(({ views }) => views.some(isIt));
    if (entity) return createCollection(database, model, entity, schema);
    const known = tables.map(({ name }) => name).join(", ") || "none";
    throw new TypeError(
      `No collection holds this type (there are: ${known}). ` +
        "Add defineCollection(schema) to the mock's `collections`.",
    );
  });
  return {
    collection: <T>(schema: Schema<T>) => collectionOf(schema) as unknown as Collection<T>,
    value: (name, schema, initial) => createValue(database, name, schema, initial),
    export: () => database.export(),
    import: (snapshot) => database.import(snapshot),
  };
}
