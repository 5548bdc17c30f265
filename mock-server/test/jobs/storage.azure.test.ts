import { inspect } from "node:util";
import { defineQueue, queueTrigger } from "@aesop/mock-server";
import { azureBackend } from "@aesop/mock-server/node";
import { QueueClient } from "@azure/storage-queue";
import { expect, inject, test } from "vitest";
import { failureOf } from "../../../sdk/test/support/serve";
import { jobsOf, jobsSuite, order, Order, processesSuite, uniqueName } from "./suite";

const connectionString = inject("connectionString");
const options = () => ({ backend: azureBackend(connectionString) });

jobsSuite(() => options);
processesSuite(() => ({ ...options(), env: { AzureWebJobsStorage: connectionString } }));

test("queues are shared with other programs by WebJobs' conventions", async () => {
  const queue = defineQueue(uniqueName(), Order);
  const [main, poison] = [queue.name, `${queue.name}-poison`].map(
    (name) => new QueueClient(connectionString, name),
  );
  const texts = async (client) =>
    (await client.peekMessages({ numberOfMessages: 32 })).peekedMessageItems.map(
      ({ messageText }) => messageText,
    );
  const base64 = (text) => Buffer.from(text).toString("base64");
  const seen = [];
  const jobs = jobsOf(options(), [queueTrigger(queue, (message) => seen.push(message))]);

  await jobs.send(queue, order);
  expect(await texts(main)).toEqual([base64('{"id":1152921504606846976,"note":"é <&>"}')]);
  await main.sendMessage("{ no base64 }");
  await poison.createIfNotExists();
  const { messageId } = await poison.sendMessage(base64('{"Id":2,"Note":"from .NET"}'));
  await jobs.drain();
  await jobs.requeue(messageId);
  await jobs.drain();
  expect(seen).toEqual([order, { id: 2n, note: "from .NET" }]);
  expect(await texts(poison)).toEqual(["{ no base64 }"]);
});

test("no error holds any part of the connection string", async () => {
  const secret = Buffer.from("a secret that is no key of ours").toString("base64");
  for (const wrong of [
    connectionString.replace(/AccountKey=[^;]+/, `AccountKey=${secret}`),
    `AccountKey=${secret}`,
  ]) {
    const error = await failureOf(jobsOf({ backend: azureBackend(wrong) }, []).list());
    expect(error.message).toMatch(/connection string/);
    expect(inspect(error, { depth: 9 })).not.toMatch(/AccountKey|SharedKey|127\.0\.0\.1/);
    expect(inspect(error, { depth: 9 })).not.toContain(secret);
  }
});
