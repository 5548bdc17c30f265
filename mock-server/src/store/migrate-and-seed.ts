// Brings stored data, a snapshot or nothing at all up to what a contract's tables need.
import type { StoredRecord } from "../schema/fields.js";
import { catalogueTable, putEntry, readEntry } from "./catalogue.js";
import { fingerprintOf, migrateRows, type MigratedRow } from "./migrate.js";
import type { Contents, PendingRecord, Seeder } from "./seeder.js";
import type { Change, Row } from "./store.js";
import { createTable, toRow, type Table } from "./table.js";
import { readValue, valuesTable } from "./value.js";

/** Gives the rows that some data has under a table's name. */
export type RowSource = (table: string) => Promise<readonly Row[]>;

interface Found extends Contents {
  readonly table: Table;
  readonly rows: readonly Row[];
  readonly migrated: readonly MigratedRow[];
  /** Its entry in the catalogue, and those of the tables that it takes over. */
  readonly entry?: Row;
  readonly merged: readonly Row[];
}

async function find(
  table: Table,
  tables: readonly Table[],
  source: RowSource,
  catalogue: readonly Row[],
  seeder: Seeder,
): Promise<Found> {
  const entryOf = (name: string): Row | undefined => catalogue.find(({ key }) => key === name);
  const [entry, rows] = [entryOf(table.name), await source(table.name)];
  const migrated = migrateRows(table, rows, seeder);
  const merged: Row[] = [];
  const former: Contents["former"][number][] = [];
  for (const { name, schema } of table.formerly) {
    const old = entryOf(name);
    if (!old || readEntry(old).mergedInto || tables.some((each) => each.name === name)) continue;
    const oldTable = createTable({ name, schema, formerly: [] });
    former.push(
      ...migrateRows(oldTable, await source(name), seeder).map((row) => ({
        schema,
        entry: row.entry,
      })),
    );
    merged.push(old);
  }
  const values = !entry && table.formerValues?.length ? await source(valuesTable) : [];
  for (const { name, schema } of table.formerValues ?? []) {
    const row = values.find(({ key }) => key === name);
    const value = row && readValue(row, schema, seeder);
    if (value) former.push({ schema, entry: value as StoredRecord });
  }
  const records = migrated.map(({ key, entry: record, added }) => ({
    key,
    entry: record,
    fakeFields: added,
  }));
  return {
    table,
    rows,
    migrated,
    entry,
    merged,
    former,
    records,
    isNew: !entry && rows.length === 0 && merged.length === 0,
  };
}

/** A record as a row. A migrated one keeps its JSON, but for the fields that have been filled in. */
function rowOf(
  { table }: Found,
  { entry, key }: PendingRecord,
  position: number,
  old?: MigratedRow,
): Row {
  const row = toRow(table, entry, key ?? position);
  if (!old || old.added.length === 0) return old ? { ...row, data: old.data } : row;
  const filled = Object.entries(JSON.parse(row.data) as object).filter(([name]) =>
    old.added.includes(name),
  );
  return {
    ...row,
    data: JSON.stringify({ ...(JSON.parse(old.data) as object), ...Object.fromEntries(filled) }),
  };
}

function changesFor(found: Found, isGuarded: boolean): Change[] {
  const { table, entry, merged, records, rows } = found;
  const before = new Map(found.migrated.map((row) => [row.key, row]));
  const positions = [entry ?? [], merged]
    .flat()
    .map((row) => Number(readEntry(row)?.lastPosition) || 0);
  let position = found.isNew ? 0 : Math.max(before.size, ...positions);
  const puts = records.map((record): Change => {
    const old = record.key === undefined ? undefined : before.get(record.key);
    return { type: "put", table: table.name, row: rowOf(found, record, old ? 0 : ++position, old) };
  });
  const expected = (row?: Row): string | null | undefined =>
    isGuarded ? (row?.data ?? null) : undefined;
  return [
    putEntry(
      table.name,
      { fingerprint: fingerprintOf(table), lastPosition: position },
      expected(entry),
    ),
    ...merged.map((row) =>
      putEntry(row.key, { ...readEntry(row), mergedInto: table.name }, expected(row)),
    ),
    // These hold the write back if another tab or process changes a row in the meantime.
    ...(isGuarded ? rows : []).map(({ key, data }): Change => ({
      type: "delete",
      table: table.name,
      key,
      expected: data,
    })),
    ...puts,
  ];
}

/**
 * The changes that seed new tables and migrate changed ones. With `isStored`, the rows are in the
 * store already, so tables that fit are left alone. Throws if any record would be lost.
 */
export async function migrateAndSeed(
  tables: readonly Table[],
  source: RowSource,
  seeder: Seeder,
  isStored: boolean,
): Promise<Change[]> {
  const catalogue = await source(catalogueTable);
  const isUnmerged = ({ name }: Pick<Table, "name">): boolean =>
    catalogue.some((row) => row.key === name && !readEntry(row).mergedInto) &&
    !tables.some((table) => table.name === name);
  const isCurrent = (table: Table): boolean =>
    catalogue.some(
      (row) => row.key === table.name && readEntry(row).fingerprint === fingerprintOf(table),
    ) && !table.formerly.some(isUnmerged);
  const outdated = tables.filter((table) => !isStored || !isCurrent(table));
  if (outdated.length === 0) return [];

  const found = await Promise.all(
    tables.map((table) => find(table, tables, source, catalogue, seeder)),
  );
  seeder.complete(new Map(found.map((each) => [each.table, each])));
  return found
    .filter(({ table }) => outdated.includes(table))
    .flatMap((each) => changesFor(each, isStored));
}
