import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type Libsql from "libsql";
import { formatVersion, StoreError } from "../../store/store.js";

/** An open SQLite file. */
export type Connection = Libsql.Database;

/** Rows are counted in runs of this many positions, so that neither totals nor pages scan them. */
export const bucketSize = 1024;

/** "AESP", which marks a file as ours. */
const applicationId = 0x41455350;

const layout = `
  CREATE TABLE rows (
    tbl TEXT NOT NULL, key TEXT NOT NULL, position INTEGER NOT NULL,
    data TEXT NOT NULL, cells TEXT NOT NULL, UNIQUE (tbl, key), UNIQUE (tbl, position));
  CREATE TABLE buckets (
    tbl TEXT NOT NULL, bucket INTEGER NOT NULL, size INTEGER NOT NULL,
    PRIMARY KEY (tbl, bucket)) WITHOUT ROWID;
  CREATE TRIGGER row_added AFTER INSERT ON rows BEGIN
    INSERT INTO buckets VALUES (new.tbl, new.position / ${bucketSize}, 1)
      ON CONFLICT DO UPDATE SET size = size + 1;
  END;
  CREATE TRIGGER row_removed AFTER DELETE ON rows BEGIN
    UPDATE buckets SET size = size - 1 WHERE tbl = old.tbl AND bucket = old.position / ${bucketSize};
  END;
  PRAGMA application_id = ${applicationId};
  PRAGMA user_version = ${formatVersion};`;

/** Runs some work as one transaction, which holds the write lock from its start. */
export function inTransaction<T>(connection: Connection, work: () => T): T {
  connection.exec("BEGIN IMMEDIATE");
  try {
    const result = work();
    connection.exec("COMMIT");
    return result;
  } catch (error) {
    if (connection.inTransaction) connection.exec("ROLLBACK");
    throw error;
  }
}

function checkLayout(connection: Connection): void {
  const ask = (sql: string): unknown => (connection.prepare(sql).raw().all()[0] as unknown[])[0];
  if (ask("SELECT count(*) FROM sqlite_schema") === 0) return void connection.exec(layout);
  if (ask("PRAGMA application_id") !== applicationId) {
    throw new Error("it holds another program's data");
  }
  const version = Number(ask("PRAGMA user_version"));
  if (version !== formatVersion) {
    throw new Error(`its format version is ${version}, which needs a newer @aesop/mock-server`);
  }
}

/** Opens a mock's database, or makes a new one. Any other file is left untouched. */
export async function openSqlite(file: string): Promise<Connection> {
  // libsql would take an address as a remote database. It is not repeated, for its password.
  if (/^\w{2,}:/.test(file))
    throw new StoreError("sqliteStore takes a path, not an address. For one, use postgresStore.");
  const { default: Database } = await import("libsql");
  let connection: Connection | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const opened = (connection = new Database(file));
    opened.exec("PRAGMA busy_timeout = 30000");
    inTransaction(opened, () => checkLayout(opened));
    // With a write-ahead log a commit outlives the process without waiting for the disk.
    opened.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    return opened;
  } catch (error) {
    connection?.close();
    const message = `${file} cannot be used as the mock's database: ${(error as Error).message}.`;
    throw new StoreError(`${message} Nothing was changed. Name another file.`, { cause: error });
  }
}
