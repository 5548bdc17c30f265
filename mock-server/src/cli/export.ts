import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { UsageError, type Command } from "@aesop/sdk/internal/cli";
import { openStore } from "../hosts/node/open-store.js";
import { isPostgresAddress } from "../hosts/node/postgres-pool.js";
import { takeSnapshot } from "../store/snapshot.js";
import { explained } from "./options.js";

/** `aesop-mock export`. It needs no contract, so it also gets out data that no longer fits one. */
export const exportCommand: Command = {
  summary: "Print a database as a JSON snapshot.",
  help: `Usage: aesop-mock export --db <file | postgres://…> > snapshot.json

Load the snapshot with "aesop-mock serve --import snapshot.json".`,
  async run(args) {
    const { db } = parseArgs({ args, options: { db: { type: "string" } } }).values;
    if (!db || !(isPostgresAddress(db) || existsSync(db)))
      throw new UsageError("Name a database that exists, as in --db mock.db.");
    const store = await explained(() => openStore(db));
    console.log(JSON.stringify(await explained(() => takeSnapshot(store)), null, 2));
    await store.close();
    return 0;
  },
};
