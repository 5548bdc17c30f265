import { select } from "./select.js";
import type { Change, Filter, Row, RowQuery, Store } from "./store.js";

/** A map for each table. */
class ByTable<T> extends Map<string, Map<string, T>> {
  of(table: string): Map<string, T> {
    return this.get(table) ?? (this.set(table, new Map()).get(table) as Map<string, T>);
  }
}

/** Reads and writes that see each other, and reach the store all together or not at all. */
export class Transaction {
  readonly #store: Store;
  /** Each row as it was when it was first read; `null` if there was none. */
  readonly #seen = new ByTable<Row | null>();
  readonly #written = new ByTable<Row | null>();

  constructor(store: Store) {
    this.#store = store;
  }

  async get(table: string, key: string): Promise<Row | undefined> {
    const [written, seen] = [this.#written.of(table), this.#seen.of(table)];
    if (!seen.has(key)) seen.set(key, (await this.#store.get(table, key)) ?? null);
    return (written.has(key) ? written : seen).get(key) ?? undefined;
  }

  async find(table: string, query: RowQuery = {}): Promise<Row[]> {
    const [written, seen] = [this.#written.of(table), this.#seen.of(table)];
    const { equals, contains } = query;
    const rows = await this.#store.find(table, written.size === 0 ? query : { equals, contains });
    for (const row of rows) if (!seen.has(row.key)) seen.set(row.key, row);
    if (written.size === 0) return rows;

    const merged = new Map<string, Row | null>(rows.map((row) => [row.key, row]));
    for (const [key, row] of written) merged.set(key, row);
    return select(
      [...merged.values()].filter((row) => row !== null),
      query,
    );
  }

  async count(table: string, filter: Filter = {}): Promise<number> {
    const isUntouched = this.#written.of(table).size === 0;
    return isUntouched ? this.#store.count(table, filter) : (await this.find(table, filter)).length;
  }

  /** Stores a row under a key, or with `null` removes it. */
  async set(table: string, key: string, row: Row | null): Promise<void> {
    await this.get(table, key);
    this.#written.of(table).set(key, row);
  }

  /** Reads a note that the mock keeps for itself. */
  async note<T>(table: string, key: string): Promise<T | undefined> {
    const row = await this.get(table, key);
    return row && (JSON.parse(row.data) as T);
  }

  /** Keeps a note. */
  setNote(table: string, key: string, note: unknown): Promise<void> {
    return this.set(table, key, { key, data: JSON.stringify(note), cells: {} });
  }

  /** Writes all changes. Gives `false`, and writes none, if another writer got to a row first. */
  async commit(): Promise<boolean> {
    const changes = [...this.#written].flatMap(([table, rows]) =>
      [...rows].map(([key, row]): Change => {
        const expected = this.#seen.of(table).get(key)?.data ?? null;
        return row
          ? { type: "put", table, row, expected }
          : { type: "delete", table, key, expected };
      }),
    );
    return changes.length === 0 || this.#store.write(changes);
  }
}
