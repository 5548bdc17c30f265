import { matcher, select } from "./select.js";
import { expectations, isUnfiltered, type Row, type Store } from "./store.js";

/** A store that lasts as long as the page or process. It is the default. */
export function memoryStore(): Store {
  const tables = new Map<string, Map<string, Row>>();
  const rowsOf = (table: string): Row[] => [...(tables.get(table)?.values() ?? [])];
  return {
    get: (table, key) => Promise.resolve(tables.get(table)?.get(key)),
    find: (table, query = {}) => Promise.resolve(select(rowsOf(table), query)),
    count: (table, filter = {}) =>
      Promise.resolve(
        isUnfiltered(filter)
          ? (tables.get(table)?.size ?? 0)
          : rowsOf(table).filter(matcher(filter)).length,
      ),
    write(changes) {
      const isAsExpected = expectations(changes).every(
        ({ table, key, expected }) => (tables.get(table)?.get(key)?.data ?? null) === expected,
      );
      for (const change of isAsExpected ? changes : []) {
        const rows = tables.get(change.table) ?? new Map<string, Row>();
        tables.set(change.table, rows);
        if (change.type === "put") rows.set(change.row.key, change.row);
        else if (change.type === "delete") rows.delete(change.key);
        else rows.clear();
      }
      return Promise.resolve(isAsExpected);
    },
    tables: () => Promise.resolve([...tables.keys()].filter((name) => tables.get(name)?.size)),
    close: () => Promise.resolve(),
  };
}
