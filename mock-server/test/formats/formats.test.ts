// Data that a release stored must open whole in every later one.
import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { blobTrigger, createMock, queueTrigger, timerTrigger } from "@aesop/mock-server";
import { indexedDbStore } from "@aesop/mock-server/browser";
import { sqliteStore } from "@aesop/mock-server/node";
import { createClient, fs } from "@aesop/sdk";
import { openDB } from "idb";
import { expect, onTestFinished, test } from "vitest";
import { exact } from "../../../sdk/test/support/exact";
import { directory } from "../demo/directory";
import { scratch } from "../support/scratch";
import { api, Item, items, orders, savedAt } from "./v1/contents";

const sample = (name) => readFileSync(new URL(`v1/${name}`, import.meta.url));
const copyOf = (name) => sqliteStore(scratch({ [name]: sample(name) })(name));

async function restoreIndexedDb({ version, stores }) {
  const database = await openDB("sample", version, {
    upgrade(created) {
      for (const { name, keyPath, records } of stores) {
        const store = created.createObjectStore(name, { keyPath });
        for (const record of records) store.put(record);
      }
    },
  });
  database.close();
  return indexedDbStore("sample");
}

const openers = {
  "an SQLite file": (options) => createMock([api], { ...options, store: copyOf("mock.db") }),
  "an IndexedDB database": (options) =>
    createMock([api], {
      ...options,
      store: restoreIndexedDb(JSON.parse(sample("indexed-db.json"))),
    }),
  async "a snapshot"(options) {
    const mock = createMock([api], options);
    await mock.store.import(JSON.parse(sample("snapshot.json")));
    return mock;
  },
};

test.each(Object.entries(openers))("%s of version 1 opens whole", async (_, open) => {
  const fired = [];
  const triggers = [
    queueTrigger(orders, ({ note }) => fired.push(note)),
    blobTrigger("inbox", (file) => fired.push(file.name)),
    timerTrigger("hourly", "0 0 * * * *", () => fired.push("timer")),
  ];
  const { fetch, store, jobs, close } = await open({ jobs: { triggers, now: savedAt } });
  onTestFinished(close);

  const client = createClient(api, { baseUrl: "http://localhost", fetch });
  expect(exact(await client.getItems())).toEqual(exact(items));
  expect(await store.collection(Item).find({ search: "anch" })).toMatchObject([{ id: 3 }]);
  expect((await client.addItem("New")).id).toBe(4);
  expect(await store.value("visits", fs.int32, 0).get()).toBe(41);

  expect(await (await jobs.container("inbox").get("note.txt")).text()).toBe("Héllo");
  expect(await jobs.poisoned(orders)).toMatchObject([{ message: { note: "bad" } }]);
  expect(await jobs.timers()).toMatchObject([{ last: savedAt }]);
  const states = (await jobs.list())
    .filter((job) => job.queue === "orders")
    .map((job) => job.state);
  expect(states.sort()).toEqual(["done", "poisoned", "queued"]);
  await jobs.advance(60_000);
  expect(fired).toEqual(["later"]);
});

test("Directory's database of version 1 opens whole", async () => {
  const { signIn, mock } = directory({ store: copyOf("directory.db") });
  onTestFinished(mock.close);
  const { persons, todos, files, transfer, counter } = await signIn("sample", "a sample password");

  expect(await persons.getAll()).toMatchObject([
    { firstName: "Zoé", lastName: "Exemple", born: "1990-03-25" },
  ]);
  expect((await todos.getTodos()).at(-1)).toMatchObject({ title: "Keep this" });
  expect(await counter.count()).toBe(1);
  expect(await transfer.imports()).toMatchObject([{ state: "done", added: 1, refused: 1 }]);
  expect(await (await files.download({ params: { id: "sample-note" } })).text()).toBe("Héllo");
});
