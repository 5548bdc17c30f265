import { untilSignal, watchInputs, type Command } from "@aesop/sdk/internal/cli";
import { azureBackend } from "../hosts/node/azure-backend.js";
import { checkSecrets } from "../hosts/node/check-secrets.js";
import { controlPath } from "../hosts/node/controls.js";
import { openStore } from "../hosts/node/open-store.js";
import { serveMock, type MockServer } from "../hosts/node/serve-mock.js";
import { createMock } from "../mock/create-mock.js";
import type { Mock } from "../mock/mock.js";
import { memoryStore } from "../store/memory.js";
import type { Store } from "../store/store.js";
import { explained, loadMockSetup } from "./options.js";
import { parseServeFlags, serveHelp, type ServeFlags } from "./serve-flags.js";
import { readSnapshotFile } from "./snapshot-file.js";

async function loadMock(
  flags: ServeFlags,
  store: () => Promise<Store>,
): Promise<{ mock: Mock; files: readonly string[] }> {
  const { apis, options, files } = await loadMockSetup(flags.inputs, flags.values);
  if (options.store)
    console.error("notice: the store in mockOptions is not used here. Give --db to keep the data.");
  const backend = options.jobs && !options.jobs.backend ? azureBackend() : undefined;
  if (backend) console.error("Jobs use Azure Storage, since AzureWebJobsStorage is set.");
  const jobs = { ...options.jobs, ...(backend && { backend }) };
  const mock = await explained(async () =>
    createMock(apis, { ...options, ...flags.mock, jobs, store: await store() }),
  );
  return { mock, files };
}

/** Swaps the mock on each change of its contract. A contract that fails leaves the last one on. */
function watchContract(
  flags: ServeFlags,
  store: () => Promise<Store>,
  server: MockServer,
  firstFiles: readonly string[],
): ReturnType<typeof watchInputs> {
  let isFirstRun = true;
  return watchInputs(flags.inputs, async () => {
    if (isFirstRun) {
      isFirstRun = false;
      return firstFiles;
    }
    try {
      const { mock, files } = await loadMock(flags, store);
      await mock.ready();
      await server.replace(mock);
      console.log("Reloaded the contract.");
      return files;
    } catch (error) {
      console.error(`${(error as Error).message}\nThe last good contract is still served.`);
      return [];
    }
  });
}

/** `aesop-mock serve`. */
export const serveCommand: Command = {
  summary: "Serve a stateful mock of a contract over HTTP.",
  help: serveHelp,
  async run(args) {
    const flags = parseServeFlags(args);
    const { db, reset, import: snapshotFile, encoding, watch } = flags.values;
    if (!flags.server.controls) await explained(checkSecrets);
    // Opened late, so that a mistake in the contract leaves no empty file behind.
    let opened: Promise<Store> | undefined;
    const store = (): Promise<Store> =>
      (opened ??= db ? openStore(db) : Promise.resolve(memoryStore()));
    const { mock, files } = await loadMock(flags, store);

    const server = await explained(async () => {
      if (snapshotFile !== undefined)
        await mock.store.import(await readSnapshotFile(snapshotFile, encoding));
      else if (reset) await mock.reset();
      return serveMock(mock, flags.server);
    });
    const stopping = untilSignal();
    const watcher = watch ? await watchContract(flags, store, server, files) : undefined;
    console.log(`Serving ${mock.apis.map(({ name }) => name).join(", ")} at ${server.url}`);
    if (flags.server.controls)
      console.log(`The API page is at ${controlPath}, and the panel at ${controlPath}/panel.`);

    await stopping;
    await watcher?.close();
    await server.close();
    await (await store()).close();
    return 0;
  },
};
