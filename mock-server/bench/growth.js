// Time and memory at ten times the size. Linear growth gives about 10.
import { createFactory } from "@aesop/mock-server";
import { createDemoMock } from "@aesop/mock-server/demo";
import { createClient } from "@aesop/sdk";
import { Person, transferApi } from "@aesop/sdk/demo";
import { compare, report } from "../../sdk/bench/measure.js";
import { aesop, functionsFor, inMemory, nowhere } from "../../sdk/bench/subject.js";

function importing(count) {
  const rows = Array.from({ length: count }, (_, n) => `Test,Person ${n},p${n}@example.com\n`);
  const file = new File(["First name,Last name,Email\n", ...rows], "people.csv");
  return async () => {
    const mock = createDemoMock({ count: 0, actAs: "Editor" });
    await createClient(transferApi, { baseUrl: nowhere, fetch: mock.fetch }).startImport({
      body: { file },
    });
    await mock.jobs.drain();
    return mock;
  };
}

/** Each work, the smaller of its two sizes, and how to make its task. */
const works = [
  [
    "A call's records, client and server",
    10_000,
    (count) => aesop.client(nowhere, inMemory(aesop.handler(functionsFor(count)))).list,
  ],
  ["Fake records", 1000, (count) => () => createFactory(Person).buildList(count)],
  ["Imported rows", 2000, importing],
];

async function heldBy(task) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  const kept = await task();
  return { bytes: used() - before, kept };
}

for (const [title, size, prepare] of works) {
  const tasks = [prepare(size), prepare(size * 10)];
  report(
    title,
    await compare({ [size]: tasks[0], [size * 10]: tasks[1] }, { rounds: 5, warmUp: 1 }),
  );
  const [small, large] = [await heldBy(tasks[0]), await heldBy(tasks[1])];
  console.log(`  memory held by the result: ${(large.bytes / small.bytes).toFixed(1)} ×`);
}
