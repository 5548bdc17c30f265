import {
  expectations,
  sortCells,
  type Change,
  type Filter,
  type Row,
  type RowQuery,
  type Store,
} from "../../store/store.js";
import { digestOf, prepareLayout, storable, termOf, termsOf } from "./postgres-layout.js";
import { connectToPostgres, type Ask, type Connections } from "./postgres-pool.js";

type StoredRow = Record<keyof Row, string>;

function toRow({ key, data, cells }: StoredRow): Row {
  return { key: JSON.parse(key) as string, data, cells: JSON.parse(cells) as Row["cells"] };
}

/** The values of one statement. Names of cells are among them, so no user's text becomes SQL. */
class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  term(name: string): string {
    return `(terms ->> ${this.add(storable(name))}::text) COLLATE "C"`;
  }

  where(table: string, { equals = {}, contains = [] }: Filter): string {
    const conditions = [`tbl = ${this.add(table)}`];
    for (const [name, cell] of Object.entries(equals)) {
      if (cell === null) conditions.push(`${this.term(name)} IS NULL`);
      else conditions.push(`terms @> ${this.add({ [storable(name)]: termOf(cell) })}::jsonb`);
    }
    for (const [name, text] of contains) {
      const term = this.term(name);
      const searched = `coalesce(substr(${term}, strpos(${term}, ':') + 1), '')`;
      conditions.push(`strpos(${searched}, ${this.add(storable(text))}) > 0`);
    }
    return conditions.join(" AND ");
  }
}

async function isAsExpected(ask: Ask, changes: readonly Change[]): Promise<boolean> {
  const wanted = expectations(changes);
  if (wanted.length === 0) return true;
  const differing = await ask(
    `SELECT 1 FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (tbl, digest, data)
      LEFT JOIN aesop.rows AS found USING (tbl, digest)
      WHERE found.data IS DISTINCT FROM wanted.data LIMIT 1`,
    [
      wanted.map(({ table }) => table),
      wanted.map(({ key }) => digestOf(key)),
      wanted.map(({ expected }) => expected),
    ],
  );
  return differing.length === 0;
}

/** What a list of changes does to one table in the end, which takes three statements at most. */
interface Outcome {
  isCleared: boolean;
  readonly deleted: Set<string>;
  readonly put: Map<string, Row>;
}

function outcomesOf(changes: readonly Change[]): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>();
  for (const change of changes) {
    const known = change.type === "clear" ? undefined : outcomes.get(change.table);
    const outcome = known ?? { isCleared: false, deleted: new Set(), put: new Map() };
    outcomes.set(change.table, outcome);
    if (change.type === "clear") outcome.isCleared = true;
    else if (change.type === "put") outcome.put.set(change.row.key, change.row);
    else {
      outcome.put.delete(change.key);
      outcome.deleted.add(change.key);
    }
  }
  return outcomes;
}

async function apply(ask: Ask, table: string, { isCleared, deleted, put }: Outcome): Promise<void> {
  if (isCleared) await ask("DELETE FROM aesop.rows WHERE tbl = $1", [table]);
  if (deleted.size > 0) {
    const digests = [...deleted].map(digestOf);
    await ask("DELETE FROM aesop.rows WHERE tbl = $1 AND digest = ANY ($2)", [table, digests]);
  }
  const rows = [...put.values()];
  if (rows.length === 0) return;
  await ask(
    `INSERT INTO aesop.rows (tbl, digest, key, data, cells, terms)
      SELECT $1, digest, key, data, cells, terms
      FROM unnest($2::text[], $3::text[], $4::text[], $5::text[], $6::jsonb[])
        WITH ORDINALITY AS given (digest, key, data, cells, terms, place)
      ORDER BY place
      ON CONFLICT (tbl, digest) DO UPDATE
      SET data = excluded.data, cells = excluded.cells, terms = excluded.terms`,
    [
      table,
      rows.map(({ key }) => digestOf(key)),
      rows.map(({ key }) => JSON.stringify(key)),
      rows.map(({ data }) => data),
      rows.map(({ cells }) => JSON.stringify(cells)),
      rows.map(({ cells }) => termsOf(cells)),
    ],
  );
}

class PostgresStore implements Store {
  readonly #connections: Connections;

  constructor(connections: Connections) {
    this.#connections = connections;
  }

  async get(table: string, key: string): Promise<Row | undefined> {
    const sql = "SELECT key, data, cells FROM aesop.rows WHERE tbl = $1 AND digest = $2";
    return (await this.#connections.ask<StoredRow>(sql, [table, digestOf(key)])).map(toRow)[0];
  }

  async find(table: string, query: RowQuery = {}): Promise<Row[]> {
    const { descending, offset = 0, limit = Infinity } = query;
    const parameters = new Parameters();
    const count = (value: number): string =>
      parameters.add(Math.min(value, Number.MAX_SAFE_INTEGER));
    const nulls = descending ? "DESC NULLS LAST" : "NULLS FIRST";
    const order = sortCells(query).map((name) => `${parameters.term(name)} ${nulls}`);
    const sql = `SELECT key, data, cells FROM aesop.rows WHERE ${parameters.where(table, query)}
      ORDER BY ${[...order, descending ? "position DESC" : "position"].join()}
      LIMIT ${count(limit)} OFFSET ${count(offset)}`;
    return (await this.#connections.ask<StoredRow>(sql, parameters.values)).map(toRow);
  }

  async count(table: string, filter: Filter = {}): Promise<number> {
    const parameters = new Parameters();
    const sql = `SELECT count(*) FROM aesop.rows WHERE ${parameters.where(table, filter)}`;
    const [found] = await this.#connections.ask<{ count: string }>(sql, parameters.values);
    return Number(found?.count);
  }

  write(changes: readonly Change[]): Promise<boolean> {
    const outcomes = outcomesOf(changes);
    return this.#connections.alone(async (ask) => {
      if (!(await isAsExpected(ask, changes))) return false;
      for (const [table, outcome] of outcomes) await apply(ask, table, outcome);
      return true;
    });
  }

  async tables(): Promise<string[]> {
    const sql = "SELECT DISTINCT tbl FROM aesop.rows";
    return (await this.#connections.ask<{ tbl: string }>(sql)).map(({ tbl }) => tbl);
  }

  close(): Promise<void> {
    return this.#connections.close();
  }
}

/** A store in a PostgreSQL database, which several machines can share. It needs the package `pg`. */
export async function postgresStore(url: string): Promise<Store> {
  const connections = await connectToPostgres(url);
  try {
    await prepareLayout(connections);
  } catch (error) {
    await connections.close();
    throw error;
  }
  return new PostgresStore(connections);
}
