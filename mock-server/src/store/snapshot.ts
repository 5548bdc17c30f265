import { isObject } from "@aesop/sdk/internal";
import { formatVersion, StoreError, type Row, type Store } from "./store.js";

/** All of a mock's data as plain JSON. Each table maps to a list of `[key, record]` pairs. */
export interface Snapshot {
  readonly format: "aesop-mock";
  readonly version: number;
  readonly tables: Record<string, [key: string, record: unknown][]>;
}

/** Copies everything out of a store, whether or not it fits the contract. */
export async function takeSnapshot(store: Store): Promise<Snapshot> {
  const tables: [string, [string, unknown][]][] = [];
  for (const name of (await store.tables()).sort()) {
    const rows = await store.find(name);
    tables.push([name, rows.map(({ key, data }) => [key, JSON.parse(data)])]);
  }
  return { format: "aesop-mock", version: formatVersion, tables: Object.fromEntries(tables) };
}

/** The rows of each table in a snapshot. Throws if it is not one that this version can read. */
export function readSnapshot(snapshot: unknown): Map<string, Row[]> {
  if (!isObject(snapshot) || snapshot.format !== "aesop-mock" || !isObject(snapshot.tables)) {
    throw new StoreError('This is no snapshot: it needs "format": "aesop-mock" and "tables".');
  }
  // An editor or a spreadsheet may have turned the number into text.
  const version =
    typeof snapshot.version === "string" ? Number(snapshot.version) : snapshot.version;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new StoreError(`The snapshot's "version" must be a number, such as ${formatVersion}.`);
  }
  if (version > formatVersion) {
    throw new StoreError(
      `The snapshot has format version ${version}, and this mock reads ` +
        `version ${formatVersion}. Update @aesop/mock-server.`,
    );
  }
  const tables = Object.entries(snapshot.tables).map(([name, pairs]): [string, Row[]] => {
    if (!Array.isArray(pairs)) throw new StoreError(`The snapshot's table ${name} is not a list.`);
    const rows = pairs.map((pair: unknown, index) => {
      if (Array.isArray(pair) && pair.length === 2 && typeof pair[0] === "string") {
        return { key: pair[0], data: JSON.stringify(pair[1]), cells: {} };
      }
      throw new StoreError(`The snapshot's ${name}[${index}] must be a pair: ["key", record].`);
    });
    return [name, rows];
  });
  return new Map(tables);
}
