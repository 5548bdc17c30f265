import type { Change, Row } from "./store.js";

/** The table that describes the collections. */
export const catalogueTable = "$collections";

/** What is stored about a collection. */
export interface CatalogueEntry {
  /** Changes when the collection's type does. */
  readonly fingerprint: string;
  /** The last position given out. It never goes back, so an id is never used twice. */
  readonly lastPosition: number;
  /** The table that has taken over its records. Its own rows stay as they were then. */
  readonly mergedInto?: string;
}

/** Reads a collection's entry. */
export function readEntry({ data }: Pick<Row, "data">): CatalogueEntry {
  return JSON.parse(data) as CatalogueEntry;
}

/** The change that stores a collection's entry. */
export function putEntry(name: string, entry: CatalogueEntry, expected?: string | null): Change {
  const row = { key: name, data: JSON.stringify(entry), cells: {} };
  return { type: "put", table: catalogueTable, row, expected };
}
