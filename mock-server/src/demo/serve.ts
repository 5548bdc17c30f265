// The program behind `npm run serve`: the built app and its backend, over HTTP.
import { AccountDraft } from "@aesop/sdk/demo";
import { brokenRules } from "@aesop/sdk/internal";
import { untilSignal } from "@aesop/sdk/internal/cli";
import { azureBackend } from "../hosts/node/azure-backend.js";
import { checkSecrets } from "../hosts/node/check-secrets.js";
import { isLoopback } from "../hosts/node/guard.js";
import { isPostgresAddress } from "../hosts/node/postgres-pool.js";
import { serveMock } from "../hosts/node/serve-mock.js";
import { openStore } from "../hosts/node/open-store.js";
import { isPublished } from "./accounts/records.js";
import { setAdminPassword } from "./accounts/users.js";
import { addExamples, createDemoMock } from "./index.js";

const setting = (name: string): string | undefined => process.env[name] || undefined;

function readPort(): number {
  const port = setting("PORT") ?? "3000";
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new Error(`PORT must be a whole number up to 65535, not "${port}".`);
}

function readAdminPassword(): string | undefined {
  const password = setting("ADMIN_PASSWORD");
  if (password === undefined) return undefined;
  const [issue] = brokenRules(AccountDraft.shape.password, password);
  if (issue) throw new Error(`ADMIN_PASSWORD: ${issue.message}`);
  if (isPublished(password)) throw new Error("ADMIN_PASSWORD is a published one. Choose another.");
  return password;
}

async function serve(folder: string | undefined): Promise<void> {
  checkSecrets();
  const [port, adminPassword] = [readPort(), readAdminPassword()];
  const host = setting("HOST") ?? "127.0.0.1";
  const allowHosts =
    setting("ALLOW_HOSTS")
      ?.split(",")
      .map((name) => name.trim()) ?? [];
  // A public name means a proxy in front, through which anyone can reach loopback.
  const isPrivate = [host, ...allowHosts].every(isLoopback);

  const database = setting("DATABASE") ?? ".data/directory.db";
  const store = await openStore(database);
  // An SQLite file holds its own files and jobs, which Azure Storage would hide.
  const backend = isPostgresAddress(database) ? azureBackend() : undefined;
  if (backend) console.log("Files and jobs use Azure Storage, since AzureWebJobsStorage is set.");
  const mock = createDemoMock({ store, demoPasswords: isPrivate, jobs: { backend } });
  if (adminPassword !== undefined) await setAdminPassword(mock.store, adminPassword);
  await addExamples(mock);
  // The controls can read and replace all data with no sign-in.
  const controls = isPrivate && setting("CONTROLS") === "1";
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
