import type { ClientConfig, Pool, PoolClient } from "pg";
import { StoreError, StoreUnavailable } from "../../store/store.js";

/** Runs one statement, and gives its rows. */
export type Ask = <Found extends object>(sql: string, values?: unknown[]) => Promise<Found[]>;

/** Connections to one database. No error from here holds the password. */
export interface Connections {
  /** The database, as messages name it. */
  readonly label: string;
  readonly ask: Ask;
  /** Runs work as one transaction, while no other writer on any machine runs. */
  alone<T>(work: (ask: Ask) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** "AESP", the number of the lock that writers take. */
const writeLock = 0x41455350;

// The timeout frees the lock of a machine that vanishes in the middle of a write.
const begin = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = '30s';
  SELECT pg_advisory_xact_lock(${writeLock})`;

/** An address, as errors show one. */
export const addressForm = "postgres://user:password@host:5432/database";

/** Whether some text is meant as the address of a PostgreSQL database. */
export const isPostgresAddress = (text: string): boolean => /^\s*postgres(ql)?:/i.test(text);

function parseAddress(address: string): URL {
  const url = isPostgresAddress(address) && URL.canParse(address) ? new URL(address) : undefined;
  // An unescaped sign ends the password early, and its rest would then be shown as a name.
  const names = url && url.pathname + [...url.searchParams.keys()].join();
  if (url && !url.hash && !/[@=&;]/.test(names ?? "")) return url;
  throw new StoreError(
    `The PostgreSQL address is not valid. Write it as ${addressForm}, ` +
      "with signs such as # / ? in the password percent-encoded.",
  );
}

async function createPool(url: URL): Promise<Pool> {
  const { default: pg } = await import("pg").catch((cause: unknown) => {
    throw new StoreError("A PostgreSQL store needs pg. Run: npm install pg", { cause });
  });
  // When pg itself gives up on signing in, as with no password, it leaves the socket open.
  class Closing extends pg.Client {
    constructor(config?: ClientConfig) {
      super(config);
      this.connection.once("authenticationSASLContinue", () => {
        if (!this.password) setImmediate(() => this.connection.stream.destroy());
      });
    }
  }
  const pool = new pg.Pool({
    connectionString: url.href,
    Client: Closing,
    connectionTimeoutMillis: 10_000,
    query_timeout: 60_000,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // A lost connection fails its own query. Unheard, the event would also end the process.
  const ignore = (): void => undefined;
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

/** Says why the driver failed. Its own error is left behind, since it may hold the address. */
function explain(label: string, error: unknown, outcome = ""): StoreError {
  const fields: { message?: string; code?: string; severity?: string } = Object(error) as object;
  const { message, code = "", severity } = fields;
  const reason = (message || code).replace(/\.$/, "");
  // These classes of the server's codes mean a lost connection, no room, and a restart.
  const isPassing = severity
    ? /^(08|53|57)/.test(code)
    : !/SASL|SSL|certificate|ENOENT/.test(reason);
  if (isPassing)
    return new StoreUnavailable(
      `${label} cannot be reached (${reason}). ${outcome}Try again soon.`,
    );
  return new StoreError(
    `${label} refused: ${reason}. Check the address, the password and the user's rights.`,
  );
}

/** Prepares connections, which are made when needed and made again when lost. */
export async function connectToPostgres(address: string): Promise<Connections> {
  const url = parseAddress(address);
  const label = `PostgreSQL at ${url.host}${url.pathname}`;
  const pool = await createPool(url);

  async function explained<T>(step: () => Promise<T>, outcome?: string): Promise<T> {
    try {
      return await step();
    } catch (error) {
      throw explain(label, error, outcome);
    }
  }

  const askOn =
    (target: Pool | PoolClient): Ask =>
    <Found extends object>(sql: string, values?: unknown[]) =>
      explained(async () => (await target.query<Found>(sql, values)).rows);

  return {
    label,
    ask: askOn(pool),
    async alone(work) {
      const client = await explained(() => pool.connect());
      let isCommitted = false;
      try {
        await askOn(client)(begin);
        const result = await work(askOn(client));
        await explained(() => client.query("COMMIT"), "The change may have been stored. ");
        isCommitted = true;
        return result;
      } finally {
        // Ending the connection rolls back, also when it can no longer be spoken to.
        client.release(!isCommitted);
      }
    },
    close: async () => (pool.ending ? undefined : pool.end()),
  };
}
