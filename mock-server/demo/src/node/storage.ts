import type { JobBackend, Store } from "@aesop/mock-server";
import { azureBackend, postgresStore, sqliteStore } from "@aesop/mock-server/node";

/** Where a server keeps its records, and its files and jobs if they are not with those. */
export interface Storage {
  readonly store: Store;
  readonly backend?: JobBackend;
}

/** Another kind of address, or a .NET connection string. Either would make a poor file name. */
const foreignAddress =
  /^\s*\w{2,}:|^\s*(host|server|user ?id|user(name)?|database|dbname) ?=.*[; ]\w+ ?=/i;

/** Opens what a user has named as the database: a PostgreSQL address, or else an SQLite file. */
export async function openStorage(database: string): Promise<Storage> {
  if (/^\s*postgres(ql)?:/i.test(database))
    return { store: await postgresStore(database), backend: azureBackend() };
  // An SQLite file holds its own files and jobs, which Azure Storage would hide.
  if (!foreignAddress.test(database)) return { store: await sqliteStore(database) };
  throw new Error(
    "The database must be an SQLite file, " +
      "or an address such as postgres://user:password@host:5432/database.",
  );
}
