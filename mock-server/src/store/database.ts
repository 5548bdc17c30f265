import { catalogueTable, putEntry, readEntry } from "./catalogue.js";
import { migrateAndSeed } from "./migrate-and-seed.js";
import type { Seeder } from "./seeder.js";
import { readSnapshot, takeSnapshot, type Snapshot } from "./snapshot.js";
import { StoreUnavailable, type Change, type Row, type Store } from "./store.js";
import type { Table } from "./table.js";
import { Transaction } from "./transaction.js";
import { createTurns } from "./turns.js";

interface Opened<S> {
  readonly store: Store;
  readonly seeder: S;
}

/** Something to do with the data. */
export type Work<S, T> = (transaction: Transaction, seeder: S) => Promise<T>;

/** A store, kept in step with the tables of a contract. */
export class Database<S extends Seeder = Seeder> {
  readonly #tables: readonly Table[];
  readonly #store: Promise<Store>;
  readonly #takeTurn = createTurns();
  /** The first rows, kept from one reset to the next, since making them is most of its cost. */
  readonly #seeded = new WeakMap<S, Change[]>();
  #seeder: Promise<S>;
  #opened?: Promise<Opened<S>>;
  #outage?: StoreUnavailable;

  constructor(store: Store | Promise<Store>, tables: readonly Table[], seeder: Promise<S>) {
    this.#tables = tables;
    this.#store = Promise.resolve(store);
    this.#seeder = seeder;
    // A failure to open is reported to whoever uses the data, not as an unhandled rejection.
    void Promise.allSettled([this.#store, this.#seeder]);
  }

  /** Seeds new tables and migrates changed ones, once. */
  open(): Promise<Opened<S>> {
    return this.#opened ?? this.#openAs(this.#prepare());
  }

  /** Does work that changes nothing. */
  async read<T>(work: Work<S, T>): Promise<T> {
    const { store, seeder } = await this.open();
    return work(new Transaction(store), seeder);
  }

  /** Does work atomically. It runs again if another tab or process came first. */
  write<T>(work: Work<S, T>): Promise<T> {
    const earlier = this.#outage;
    return this.#takeTurn(async () => {
      // Those who waited behind an outage fail with it, and not one timeout after another.
      if (this.#outage && this.#outage !== earlier) throw this.#outage;
      try {
        const { store, seeder } = await this.open();
        for (;;) {
          const transaction = new Transaction(store);
          const result = await work(transaction, seeder);
          if (await transaction.commit()) return result;
        }
      } catch (error) {
        if (error instanceof StoreUnavailable) this.#outage = error;
        throw error;
      }
    });
  }

  async export(): Promise<Snapshot> {
    // Data that no longer fits the contract is just what a user needs to get out.
    await Promise.allSettled([this.open()]);
    return takeSnapshot(await this.#store);
  }

  async import(snapshot: unknown): Promise<void> {
    const incoming = readSnapshot(snapshot);
    const rowsOf = (table: string): Promise<Row[]> => Promise.resolve(incoming.get(table) ?? []);
    const own = await migrateAndSeed(this.#tables, rowsOf, await this.#seeder, false);
    // Rows of other contracts are kept; a blank fingerprint has their cells rebuilt on next use.
    const unknown = (await rowsOf(catalogueTable)).map((row) =>
      putEntry(row.key, { ...readEntry(row), fingerprint: "" }),
    );
    const others = [...incoming]
      .filter(([name]) => !this.#tables.some((table) => table.name === name))
      .flatMap(([table, rows]) => rows.map((row): Change => ({ type: "put", table, row })));
    await this.#replaceAll(() => Promise.resolve([...others, ...unknown, ...own]));
  }

  /** Throws all data away and seeds it again. */
  async reset(seeder?: Promise<S>): Promise<void> {
    if (seeder) this.#seeder = seeder;
    await this.#replaceAll(async (next) => {
      const known = this.#seeded.get(next);
      const changes =
        known ?? (await migrateAndSeed(this.#tables, () => Promise.resolve([]), next, false));
      if (next.isRepeatable) this.#seeded.set(next, changes);
      return changes;
    });
  }

  /** Takes another source of first records, and keeps those that are stored. */
  replaceSeeder(seeder: Promise<S>): void {
    this.#seeder = seeder;
    if (this.#opened)
      void this.#openAs(Promise.allSettled([this.#opened]).then(() => this.#prepare()));
    void Promise.allSettled([seeder]);
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#opened]);
    await (await this.#store).close();
  }

  #replaceAll(content: (seeder: S) => Promise<Change[]>): Promise<Opened<S>> {
    const replace = async (before?: Promise<Opened<S>>): Promise<Opened<S>> => {
      await Promise.allSettled([before]);
      const [store, seeder] = await Promise.all([this.#store, this.#seeder]);
      const clearing = (await store.tables()).map((table): Change => ({ type: "clear", table }));
      await store.write([...clearing, ...(await content(seeder))]);
      return { store, seeder };
    };
    return this.#openAs(replace(this.#opened));
  }

  /** Makes later work wait for this. If it meets an outage, the next call opens the store anew. */
  #openAs(opening: Promise<Opened<S>>): Promise<Opened<S>> {
    opening.catch((error: unknown) => {
      if (error instanceof StoreUnavailable && this.#opened === opening) this.#opened = undefined;
    });
    return (this.#opened = opening);
  }

  async #prepare(): Promise<Opened<S>> {
    const [store, seeder] = await Promise.all([this.#store, this.#seeder]);
    // One write for all tables, so that a migration that fails leaves every table as it was.
    for (;;) {
      const changes = await migrateAndSeed(
        this.#tables,
        (table) => store.find(table),
        seeder,
        true,
      );
      if (changes.length === 0 || (await store.write(changes))) return { store, seeder };
    }
  }
}
