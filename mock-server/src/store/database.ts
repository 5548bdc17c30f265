import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { catalogueTable, putEntry, readEntry } from "./catalogue.js";
import { createCollection, type Collection, type KeyedCollection } from "./collection.js";
import { fingerprintOf, migrateRows } from "./migrate.js";
import { Seeds, type SeedSettings } from "./seeds.js";
import { readSnapshot, takeSnapshot, type Snapshot } from "./snapshot.js";
import type { Change, Row, Store } from "./store.js";
import { toRow, typeIdentity, type Table } from "./table.js";
import { createTurns } from "./turns.js";
import { createValue, type StoredValue } from "./value.js";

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

interface Opened {
  readonly store: Store;
  readonly seeds: Seeds;
}

const putAll = (table: string, rows: readonly Row[]): Change[] =>
  rows.map((row) => ({ type: "put", table, row }));

/** The changes that fill a table with its fake records. */
function seeding(table: Table, seeds: Seeds, expected?: null): Change[] {
  const seeder = seeds.of(table);
  const rows = Array.from({ length: seeder.count }, (_, index) =>
    toRow(table, seeder.entryAt(index + 1), index + 1),
  );
  const entry = { fingerprint: fingerprintOf(table), lastPosition: seeder.count };
  return [putEntry(table.name, entry, expected), ...putAll(table.name, rows)];
}

async function clearing(store: Store): Promise<Change[]> {
  return (await store.tables()).map((table) => ({ type: "clear", table }));
}

/** A store, kept in step with the collections of a contract. */
export class Database implements MockStore {
  readonly tables: readonly Table[];
  readonly #store: Promise<Store>;
  readonly #takeTurn = createTurns();
  #seeds: Promise<Seeds>;
  #opened?: Promise<Opened>;

  constructor(
    store: Store | Promise<Store>,
    tables: readonly Table[],
    settings: Promise<SeedSettings>,
  ) {
    this.tables = tables;
    this.#store = Promise.resolve(store);
    this.#seeds = settings.then((resolved) => new Seeds(tables, resolved));
    // A failure to open is reported to whoever uses the data, not as an unhandled rejection.
    void Promise.allSettled([this.#store, this.#seeds]);
  }

  /** Seeds new collections and migrates changed ones, once. */
  open(): Promise<Opened> {
    return (this.#opened ??= this.#prepare());
  }

  /** The collection of one of this database's tables. */
  readonly of = memoize((table: Table): KeyedCollection =>
    createCollection(table, async () => {
      const { store, seeds } = await this.open();
      return { store, seeder: seeds.of(table) };
    }),
  );

  collection<T>(schema: Schema<T>): Collection<T> {
    const identity = typeIdentity(schema);
    const table = this.tables.find((each) => typeIdentity(each.schema) === identity);
    if (table) return this.of(table) as unknown as Collection<T>;
    const known = this.tables.map(({ name }) => name).join(", ") || "none";
    throw new TypeError(
      `No collection holds this type (there are: ${known}). ` +
        "Add defineCollection(schema) to the mock's `collections`.",
    );
  }

  value<T>(name: string, schema: Schema<T>, initial: NoInfer<T>): StoredValue<T> {
    return createValue({ name, schema, initial }, () => this.open(), this.#takeTurn);
  }

  async export(): Promise<Snapshot> {
    // Data that no longer fits the contract is just what a user needs to get out.
    await Promise.allSettled([this.open()]);
    return takeSnapshot(await this.#store);
  }

  async import(snapshot: unknown): Promise<void> {
    const incoming = readSnapshot(snapshot);
    const seeds = await this.#seeds;
    const catalogue = incoming.get(catalogueTable) ?? [];
    const own = this.tables.flatMap((table) => {
      const entry = catalogue.find(({ key }) => key === table.name);
      const rows = incoming.get(table.name);
      incoming.delete(table.name);
      if (!entry && !rows) return seeding(table, seeds);
      const lastPosition = Math.max(
        Number(entry && readEntry(entry)?.lastPosition) || 0,
        rows?.length ?? 0,
      );
      return [
        putEntry(table.name, { fingerprint: fingerprintOf(table), lastPosition }),
        ...putAll(table.name, migrateRows(table, rows ?? [], seeds)),
      ];
    });
    // Rows of other contracts are kept; a blank fingerprint has their cells rebuilt on next use.
    const unknown = catalogue.map((row) =>
      putEntry(row.key, { ...readEntry(row), fingerprint: "" }),
    );
    const others = [...incoming].flatMap(([name, rows]) => putAll(name, rows));
    await this.#replaceAll(() => [...others, ...unknown, ...own]);
  }

  /** Throws all data away and seeds it again. */
  async reset(settings?: Promise<SeedSettings>): Promise<void> {
    if (settings) this.#seeds = settings.then((resolved) => new Seeds(this.tables, resolved));
    await this.#replaceAll((seeds) => this.tables.flatMap((table) => seeding(table, seeds)));
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#opened]);
    await (await this.#store).close();
  }

  #replaceAll(content: (seeds: Seeds) => Change[]): Promise<Opened> {
    const replace = async (before?: Promise<Opened>): Promise<Opened> => {
      await Promise.allSettled([before]);
      const [store, seeds] = await Promise.all([this.#store, this.#seeds]);
      await store.write([...(await clearing(store)), ...content(seeds)]);
      return { store, seeds };
    };
    return (this.#opened = replace(this.#opened));
  }

  async #prepare(): Promise<Opened> {
    const [store, seeds] = await Promise.all([this.#store, this.#seeds]);
    // One write for all tables, so that a migration that fails leaves every table as it was.
    for (;;) {
      const changes = await Promise.all(
        this.tables.map((table) => this.#upkeep(table, store, seeds)),
      );
      if (changes.every(({ length }) => length === 0) || (await store.write(changes.flat()))) {
        return { store, seeds };
      }
    }
  }

  async #upkeep(table: Table, store: Store, seeds: Seeds): Promise<Change[]> {
    const stored = await store.get(catalogueTable, table.name);
    if (!stored) return seeding(table, seeds, null);
    const fingerprint = fingerprintOf(table);
    if (readEntry(stored).fingerprint === fingerprint) return [];
    const rows = await store.find(table.name);
    return [
      putEntry(table.name, { ...readEntry(stored), fingerprint }, stored.data),
      // These hold the write back if another tab or process changes a row in the meantime.
      ...rows.map(({ key, data }): Change => ({
        type: "delete",
        table: table.name,
        key,
        expected: data,
      })),
      ...putAll(table.name, migrateRows(table, rows, seeds)),
    ];
  }
}
