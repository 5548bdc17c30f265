import { StoreError, type Store } from "../../store/store.js";
import { addressForm, isPostgresAddress } from "./postgres-pool.js";
import { postgresStore } from "./postgres-store.js";
import { sqliteStore } from "./sqlite-store.js";

/** Another kind of address, or a .NET connection string. Either would make a poor file name. */
const foreignAddress =
  /^\s*\w{2,}:|^\s*(host|server|user ?id|user(name)?|database|dbname) ?=.*[; ]\w+ ?=/i;

/** Opens what a user has named as the database: a PostgreSQL address, or else an SQLite file. */
export async function openStore(database: string): Promise<Store> {
  if (isPostgresAddress(database)) return postgresStore(database);
  if (!foreignAddress.test(database)) return sqliteStore(database);
  throw new StoreError(
    `The database must be an SQLite file, or an address such as ${addressForm}.`,
  );
}
