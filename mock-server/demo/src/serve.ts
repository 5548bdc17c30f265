// The program behind `npm run serve`: the built app and its backend, over HTTP.
import { serveMock } from "@aesop/mock-server/node";
import { setAdminPassword } from "./accounts/users.js";
import { addExamples, createDemoMock } from "./index.js";
import { readSettings } from "./node/settings.js";
import { openStorage } from "./node/storage.js";

/** Waits for Ctrl+C or a request to end. A second one ends the process at once. */
function untilSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

async function serve(folder: string | undefined): Promise<void> {
  const { port, host, allowHosts, isPrivate, controls, database, adminPassword } = readSettings();
  const { store, backend } = await openStorage(database);
  if (backend) console.log("Files and jobs use Azure Storage, since AzureWebJobsStorage is set.");
  const mock = createDemoMock({ store, demoPasswords: isPrivate, jobs: { backend } });
  if (adminPassword !== undefined) await setAdminPassword(mock.store, adminPassword);
  await addExamples(mock);
  const server = await serveMock(mock, { port, host, allowHosts, controls, static: folder });
  const stopping = untilSignal();

  console.log(`Directory is at ${server.url}`);
  if (!isPrivate) {
    console.log("Others can reach it, so the demo passwords are refused.");
    if (adminPassword === undefined) console.log("To sign in as admin, set ADMIN_PASSWORD once.");
  }
  await stopping;
  await server.close();
  await mock.close();
}

serve(process.argv[2]).catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
