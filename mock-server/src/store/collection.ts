import { refuse } from "@aesop/sdk/server";
import { catalogueTable, putEntry, readEntry } from "./catalogue.js";
import { fold, textCell, toCell, type Column } from "./columns.js";
import type { Seeder } from "./seeds.js";
import type { Filter, Row, Store } from "./store.js";
import { fromRow, keyOf, toRow, type Entry, type Table } from "./table.js";
import { createTurns } from "./turns.js";

/** A field, or a field of a nested record such as `"address.city"`. */
export type FieldPath<T> = string extends keyof T
  ? string
  : {
      [Name in keyof T & string]: NonNullable<T[Name]> extends Record<string, unknown>
        ? `${Name}.${keyof NonNullable<T[Name]> & string}`
        : Name;
    }[keyof T & string];

/** Which records are wanted. */
export interface Search<T> {
  /** Fields that must have exactly these values. */
  readonly where?: Partial<T>;
  /** Words that must all occur in the record's text, whatever their case and accents. */
  readonly search?: string;
  /** Looks for the words in this field alone. */
  readonly searchIn?: FieldPath<T>;
}

/** Which records are wanted, and in what order. By default, the order they were added in. */
export interface Query<T> extends Search<T> {
  readonly orderBy?: FieldPath<T>;
  readonly descending?: boolean;
  readonly offset?: number;
  readonly limit?: number;
}

/** The value of an id field. */
export type Id = string | number | bigint;

/** Stored records of one type. Every write is atomic, also between tabs and processes. */
export interface Collection<T> {
  get(id: Id): Promise<T | undefined>;
  find(query?: Query<T>): Promise<T[]>;
  count(search?: Search<T>): Promise<number>;
  /** Adds a record. A missing id is given out, and other missing fields get fake data. */
  insert(fields: Partial<T>): Promise<T>;
  /** Changes some fields; `undefined` if there is no such record. `change` may run again. */
  update(id: Id, change: Partial<T> | ((current: T) => Partial<T>)): Promise<T | undefined>;
  /** Removes a record and returns it; `undefined` if there is no such record. */
  delete(id: Id): Promise<T | undefined>;
}

/** A collection whose records can also be reached when they have no id. */
export interface KeyedCollection extends Collection<Entry> {
  /** The keys that `get`, `update` and `delete` take, for the records found. */
  keys(query: Query<Entry>): Promise<string[]>;
}

function columnNamed({ name, columns }: Table, field: string): Column {
  const column = columns.get(field);
  if (column) return column;
  const known = [...columns.keys()].join(", ");
  throw new TypeError(`${name} cannot be searched or sorted by "${field}". Use one of: ${known}.`);
}

function toFilter(table: Table, { where = {}, search = "", searchIn }: Search<Entry>): Filter {
  const conditions = Object.entries(where).filter(([, value]) => value !== undefined);
  const equals = conditions.map(([field, value]) => [
    field,
    toCell(columnNamed(table, field), value),
  ]);
  if (searchIn !== undefined) columnNamed(table, searchIn);
  const words = new Set(fold(search).split(/\s+/).filter(Boolean));
  if (words.size > 50) throw refuse(400, "A search can have at most 50 different words.");
  return {
    equals: Object.fromEntries(equals) as Filter["equals"],
    contains: [...words].map((word) => [searchIn ?? textCell, word]),
  };
}

/** Gives typed access to one table. `open` waits until the data is ready. */
export function createCollection(
  table: Table,
  open: () => Promise<{ store: Store; seeder: Seeder }>,
): KeyedCollection {
  const { name, id: idField } = table;
  const takeTurn = createTurns();

  async function findRows(query: Query<Entry>): Promise<Row[]> {
    const { orderBy, descending, offset = 0, limit = Infinity } = query;
    if (orderBy !== undefined) columnNamed(table, orderBy);
    const whole = (count: number): number => Math.max(0, Math.floor(count)) || 0;
    const page = { orderBy, descending, offset: whole(offset), limit: whole(limit) };
    return (await open()).store.find(name, { ...toFilter(table, query), ...page });
  }

  async function insert(fields: Entry): Promise<Entry> {
    const { store, seeder } = await open();
    const hasOwnId = idField !== undefined && fields[idField] !== undefined;
    for (let skipped = 0; ;) {
      const stored = (await store.get(catalogueTable, name)) as Row;
      const position = readEntry(stored).lastPosition + 1 + skipped;
      const row = toRow(table, seeder.entryAt(position, fields), position);
      const entry = putEntry(name, { ...readEntry(stored), lastPosition: position }, stored.data);
      if (await store.write([entry, { type: "put", table: name, row, expected: null }])) {
        return fromRow(table, row);
      }
      if (await store.get(name, row.key)) {
        if (hasOwnId) throw refuse(409, `${name} ${row.key} exists already.`);
        skipped++;
      }
    }
  }

  /** Replaces or removes a record, and starts again if another writer came first. */
  async function rewrite(
    id: Id,
    next: (current: Entry) => Entry | null,
  ): Promise<Entry | undefined> {
    const { store } = await open();
    const key = keyOf(table, id);
    for (;;) {
      const stored = await store.get(name, key);
      if (!stored) return undefined;
      const entry = next(fromRow(table, stored));
      const row = entry && toRow(table, entry, key);
      const change = row ? ({ type: "put", row } as const) : ({ type: "delete", key } as const);
      if (await store.write([{ ...change, table: name, expected: stored.data }])) {
        return fromRow(table, row ?? stored);
      }
    }
  }

  return {
    async get(id) {
      const row = await (await open()).store.get(name, keyOf(table, id));
      return row && fromRow(table, row);
    },
    find: async (query = {}) => (await findRows(query)).map((row) => fromRow(table, row)),
    keys: async (query) => (await findRows(query)).map(({ key }) => key),
    count: async (search = {}) => (await open()).store.count(name, toFilter(table, search)),
    insert: (fields) => takeTurn(() => insert(fields)),
    update: (id, change) =>
      takeTurn(() =>
        rewrite(id, (current) => {
          const keptId = idField === undefined ? {} : { [idField]: current[idField] };
          const changes = Object.entries(typeof change === "function" ? change(current) : change);
          const given = Object.fromEntries(changes.filter(([, value]) => value !== undefined));
          return { ...current, ...given, ...keptId };
        }),
      ),
    delete: (id) => takeTurn(() => rewrite(id, () => null)),
  };
}
