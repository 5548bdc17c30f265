import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { createInterface } from "node:readline";

const folder = join(import.meta.dirname, "../../../.ci/azurite");

/** Starts one of Azurite's services on a free loopback port, and gives its address. */
async function start(service, account, children) {
  const args = [
    `--${service}Host`,
    "127.0.0.1",
    `--${service}Port`,
    "0",
    "--inMemoryPersistence",
    "--disableTelemetry",
    "--skipApiVersionCheck",
    "--silent",
  ];
  const program = join(folder, `node_modules/azurite/dist/src/${service}/main.js`);
  const env = { ...process.env, AZURITE_ACCOUNTS: account };
  const child = spawn(process.execPath, [program, ...args], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  children.push(child);
  for await (const line of createInterface(child.stdout)) {
    const address = /listens on (http:\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error("Azurite did not start. Run these tests with: npm run test:azure");
}

/** Runs Azurite, with an account of its own, for as long as the tests do. */
export async function setup({ provide }) {
  const key = randomBytes(32).toString("base64");
  const children = [];
  const [blob, queue] = await Promise.all(
    ["blob", "queue"].map((service) => start(service, `tests:${key}`, children)),
  );
  provide(
    "connectionString",
    `DefaultEndpointsProtocol=http;AccountName=tests;AccountKey=${key};BlobEndpoint=${blob}/tests;QueueEndpoint=${queue}/tests`,
  );
  return () => children.forEach((child) => child.kill());
}
