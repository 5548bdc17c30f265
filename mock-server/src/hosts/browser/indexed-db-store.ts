import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { memoryStore } from "../../store/memory.js";
import {
  expectations,
  formatVersion,
  isUnfiltered,
  StoreError,
  type Change,
  type Row,
  type Store,
} from "../../store/store.js";

interface StoredRow extends Row {
  readonly table: string;
  /** Its place in the order of insertion. */
  readonly position: number;
}

interface TableState {
  readonly name: string;
  /** Rises with every write, so that a tab can tell whether its copy is current. */
  revision: number;
  lastPosition: number;
}

interface Layout extends DBSchema {
  rows: { key: [string, string]; value: StoredRow };
  tables: { key: string; value: TableState };
}

type Writing = IDBPTransaction<Layout, ("rows" | "tables")[], "readwrite">;

// An array sorts after every string.
const rowsOf = (table: string): IDBKeyRange => IDBKeyRange.bound([table], [table, []]);
const plainRow = ({ key, data, cells }: Row): Row => ({ key, data, cells });

async function openDatabase(name: string): Promise<IDBPDatabase<Layout>> {
  try {
    const database = await openDB<Layout>(name, formatVersion, {
      upgrade(created) {
        created.createObjectStore("rows", { keyPath: ["table", "key"] });
        created.createObjectStore("tables", { keyPath: "name" });
      },
      // A tab with a newer version, or one that deletes the database, must not wait for this one.
      blocking: () => database.close(),
    });
    return database;
  } catch (error) {
    if ((error as Error).name !== "VersionError") throw error;
    throw new StoreError(
      `The browser's database "${name}" has a newer format. Update @aesop/mock-server, or use another name.`,
    );
  }
}

async function applyToTable(
  transaction: Writing,
  name: string,
  changes: readonly Change[],
): Promise<number> {
  const rows = transaction.objectStore("rows");
  const state = (await transaction.objectStore("tables").get(name)) ?? {
    name,
    revision: 0,
    lastPosition: 0,
  };
  const isFresh = state.lastPosition === 0 || changes[0]?.type === "clear";
  const keys = isFresh
    ? []
    : changes.flatMap((change) => (change.type === "put" ? change.row.key : []));
  const existing = await Promise.all(keys.map((key) => rows.get([name, key])));
  const positions = new Map(existing.flatMap((row) => (row ? [[row.key, row.position]] : [])));

  const requests = changes.map((change) => {
    if (change.type === "put") {
      const position = positions.get(change.row.key) ?? ++state.lastPosition;
      positions.set(change.row.key, position);
      return rows.put({ ...change.row, table: name, position });
    }
    if (change.type === "clear") positions.clear();
    else positions.delete(change.key);
    return rows.delete(change.type === "clear" ? rowsOf(name) : [name, change.key]);
  });
  state.revision++;
  await Promise.all([...requests, transaction.objectStore("tables").put(state)]);
  return state.revision;
}

/** A store in the browser that survives a reload, and that several tabs can share. */
export async function indexedDbStore(name = "aesop-mock"): Promise<Store> {
  const database = await openDatabase(name);
  // IndexedDB cannot search or sort, so queries run on a copy that is checked before each use.
  const copies = new Map<string, { revision: number; store: Store }>();

  async function copyOf(table: string): Promise<Store> {
    const transaction = database.transaction(["rows", "tables"]);
    const { revision = 0 } = (await transaction.objectStore("tables").get(table)) ?? {};
    const known = copies.get(table);
    if (known?.revision === revision) return known.store;
    const rows = await transaction.objectStore("rows").getAll(rowsOf(table));
    rows.sort((a, b) => a.position - b.position);
    const store = memoryStore();
    await store.write(rows.map((row) => ({ type: "put", table, row: plainRow(row) })));
    copies.set(table, { revision, store });
    return store;
  }

  async function write(changes: readonly Change[]): Promise<boolean> {
    const transaction = database.transaction(["rows", "tables"], "readwrite");
    const checks = expectations(changes).map(async ({ table, key, expected }) => {
      const row = await transaction.objectStore("rows").get([table, key]);
      return (row?.data ?? null) === expected;
    });
    if ((await Promise.all(checks)).includes(false)) return false;

    const applying = [...new Set(changes.map(({ table }) => table))].map(async (table) => {
      const own = changes.filter((change) => change.table === table);
      return { table, own, revision: await applyToTable(transaction, table, own) };
    });
    const [applied] = await Promise.all([Promise.all(applying), transaction.done]);
    for (const { table, own, revision } of applied) {
      const copy = copies.get(table);
      if (copy?.revision !== revision - 1) continue;
      copy.revision = revision;
      await copy.store.write(own);
    }
    return true;
  }

  return {
    async get(table, key) {
      const row = await database.get("rows", [table, key]);
      return row && plainRow(row);
    },
    find: async (table, query) => (await copyOf(table)).find(table, query),
    count: async (table, filter = {}) =>
      isUnfiltered(filter)
        ? database.count("rows", rowsOf(table))
        : (await copyOf(table)).count(table, filter),
    write,
    async tables() {
      const names = await database.getAllKeys("tables");
      const firstKeys = await Promise.all(
        names.map((table) => database.getKey("rows", rowsOf(table))),
      );
      return names.filter((_, index) => firstKeys[index]);
    },
    close: () => Promise.resolve(database.close()),
  };
}
