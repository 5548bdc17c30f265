import type Libsql from "libsql";
import {
  expectations,
  isUnfiltered,
  sortCells,
  type Cell,
  type Change,
  type Filter,
  type Row,
  type RowQuery,
  type Store,
} from "../../store/store.js";
import { bucketSize, inTransaction, openSqlite, type Connection } from "./sqlite-file.js";

// A cell's name is a field's, which may be any text; in hex it can stand in SQL and in a JSON path.
const toHex = (name: string): string => `c${Buffer.from(name).toString("hex")}`;
const fromHex = (name: string): string => Buffer.from(name.slice(1), "hex").toString();
const cellSql = (name: string): string => `cells ->> '$.${toHex(name)}'`;

function renamed(cells: Row["cells"], rename: (name: string) => string): Row["cells"] {
  return Object.fromEntries(Object.entries(cells).map(([name, cell]) => [rename(name), cell]));
}

// Keys and cells are bound as JSON, since plain binding cuts text at a NUL.
const quote = (value: Cell): string => JSON.stringify(value);

function toRow(columns: unknown[]): Row {
  const [key, data, cells] = columns as [string, string, string];
  return {
    key: JSON.parse(key) as string,
    data,
    cells: renamed(JSON.parse(cells) as Row["cells"], fromHex),
  };
}

/** Runs synchronous work behind the store's asynchronous interface. */
const promised = <T>(work: () => T): Promise<T> => new Promise((resolve) => resolve(work()));

class SqliteStore implements Store {
  readonly #connection: Connection;
  readonly #statements = new Map<string, Libsql.Statement>();
  readonly #indexed = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  get(table: string, key: string): Promise<Row | undefined> {
    return promised(() => this.#get(table, key));
  }

  find(table: string, query: RowQuery = {}): Promise<Row[]> {
    return promised(() => {
      const { descending, offset = 0, limit = Infinity } = query;
      const direction = descending ? "DESC" : "ASC";
      const order = sortCells(query).map((name) => this.#indexedCell(name));
      const [conditions, values] = this.#where(table, query);
      const canJump = order.length === 0 && isUnfiltered(query) && offset > 0;
      const { from, to, skip } = canJump
        ? this.#jump(table, offset, direction)
        : { from: 0, to: Number.MAX_SAFE_INTEGER, skip: offset };
      const sql = `SELECT key, data, cells FROM rows
        WHERE ${conditions} ${canJump ? "AND position BETWEEN ? AND ?" : ""}
        ORDER BY ${[...order, "position"].map((term) => `${term} ${direction}`).join()}
        LIMIT ? OFFSET ?`;
      const page = [limit, skip].map((count) => Math.min(count, Number.MAX_SAFE_INTEGER));
      return this.#all(sql, [...values, ...(canJump ? [from, to] : []), ...page]).map(toRow);
    });
  }

  count(table: string, filter: Filter = {}): Promise<number> {
    return promised(() => {
      const [conditions, values] = this.#where(table, filter);
      const source = isUnfiltered(filter) ? "total(size) FROM buckets" : "count(*) FROM rows";
      return Number(this.#all(`SELECT ${source} WHERE ${conditions}`, values)[0]?.[0]);
    });
  }

  write(changes: readonly Change[]): Promise<boolean> {
    return promised(() =>
      inTransaction(this.#connection, () => {
        const isAsExpected = expectations(changes).every(
          ({ table, key, expected }) => (this.#get(table, key)?.data ?? null) === expected,
        );
        if (isAsExpected) for (const change of changes) this.#apply(change);
        return isAsExpected;
      }),
    );
  }

  tables(): Promise<string[]> {
    const sql = "SELECT DISTINCT tbl FROM buckets WHERE size > 0";
    return promised(() => this.#all(sql, []).map(([name]) => String(name)));
  }

  close(): Promise<void> {
    return promised(() => {
      // After this the main file alone holds everything, so it can be copied.
      this.#connection.exec("PRAGMA wal_checkpoint(TRUNCATE)");
      this.#connection.close();
    });
  }

  #statement(sql: string): Libsql.Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #all(sql: string, values: unknown[]): unknown[][] {
    return this.#statement(sql).raw().all(values) as unknown[][];
  }

  #get(table: string, key: string): Row | undefined {
    const sql = "SELECT key, data, cells FROM rows WHERE tbl = ? AND key = ?";
    return this.#all(sql, [table, quote(key)]).map(toRow)[0];
  }

  #apply(change: Change): void {
    const { table } = change;
    if (change.type === "clear") {
      this.#statement("DELETE FROM buckets WHERE tbl = ?").run([table]);
      this.#statement("DELETE FROM rows WHERE tbl = ?").run([table]);
    } else if (change.type === "delete") {
      this.#statement("DELETE FROM rows WHERE tbl = ? AND key = ?").run([table, quote(change.key)]);
    } else {
      const { key, data, cells } = change.row;
      this.#statement(
        `INSERT INTO rows VALUES (?, ?, (SELECT coalesce(max(position), 0) + 1 FROM rows WHERE tbl = ?), ?, ?)
         ON CONFLICT (tbl, key) DO UPDATE SET data = excluded.data, cells = excluded.cells`,
      ).run([table, quote(key), table, data, JSON.stringify(renamed(cells, toHex))]);
    }
  }

  /** A cell gets its index when a query first needs it, so that the others slow no write. */
  #indexedCell(name: string): string {
    if (!this.#indexed.has(name)) {
      this.#connection.exec(
        `CREATE INDEX IF NOT EXISTS by_${toHex(name)} ON rows (tbl, ${cellSql(name)}, position)`,
      );
      this.#indexed.add(name);
    }
    return cellSql(name);
  }

  #where(table: string, { equals = {}, contains = [] }: Filter): [sql: string, values: unknown[]] {
    const conditions = [
      "tbl = ?",
      ...Object.keys(equals).map((name) => `${this.#indexedCell(name)} IS (? ->> '$')`),
      ...contains.map(([name]) => `instr(${cellSql(name)}, ? ->> '$') > 0`),
    ];
    const values = [...Object.values(equals), ...contains.map(([, text]) => text)];
    return [conditions.join(" AND "), [table, ...values.map(quote)]];
  }

  /** Turns an offset into a range of positions, and the few rows that are left to skip in it. */
  #jump(
    table: string,
    offset: number,
    direction: string,
  ): { from: number; to: number; skip: number } {
    const sql = `SELECT json_group_array(json_array(bucket, size))
      FROM (SELECT bucket, size FROM buckets WHERE tbl = ? ORDER BY bucket ${direction})`;
    const buckets = JSON.parse(String(this.#all(sql, [table])[0]?.[0])) as [number, number][];
    let skip = offset;
    for (const [bucket, size] of buckets) {
      const start = bucket * bucketSize;
      if (skip < size && direction === "ASC")
        return { from: start, to: Number.MAX_SAFE_INTEGER, skip };
      if (skip < size) return { from: 0, to: start + bucketSize - 1, skip };
      skip -= size;
    }
    return { from: 0, to: -1, skip: 0 };
  }
}

/** A store in an SQLite file, which several processes can share. */
export async function sqliteStore(file: string): Promise<Store> {
  return new SqliteStore(await openSqlite(file));
}
