// Reads from SQLite at ten times the rows, through the store's own typed interface.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createMock, defineCollection } from "@aesop/mock-server";
import { sqliteStore } from "@aesop/mock-server/node";
import { fs } from "@aesop/sdk";
import * as z from "zod/mini";
import { compare, report } from "../../sdk/bench/measure.js";

const Person = fs.record("Person", { id: fs.int32, lastName: z.string(), city: z.string() });
const folder = mkdtempSync(join(tmpdir(), "aesop-bench-"));
const mocks = [10_000, 100_000].map((count) =>
  createMock([], {
    count,
    collections: [defineCollection(Person)],
    store: sqliteStore(join(folder, `${count}.db`)),
  }),
);

let turn = 0;
const anywhere = (count) => 1 + ((turn++ * 7919) % (count - 20));
const page = async (people, query) => [
  await people.find({ limit: 20, ...query }),
  await people.count(),
];
const reads = {
  "get by id": (people, count) => people.get(anywhere(count)),
  "any page, with the total": (people, count) => page(people, { offset: anywhere(count) }),
  "first page by name, with the total": (people) => page(people, { orderBy: "lastName" }),
  "any page by name, with the total": (people, count) =>
    page(people, { orderBy: "lastName", offset: anywhere(count) }),
};

for (const [title, read] of Object.entries(reads)) {
  const tasks = mocks.map(({ store, data: { count } }) => [
    `${count} rows`,
    () => read(store.collection(Person), count),
  ]);
  report(`SQLite: ${title}`, await compare(Object.fromEntries(tasks), { repeat: 100 }));
}
await Promise.all(mocks.map((mock) => mock.close()));
rmSync(folder, { recursive: true });
