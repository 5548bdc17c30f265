import { once } from "node:events";
import { createClient, defineApi, fs, procedure, reply, route } from "@aesop/sdk";
import { createQueries, refreshOnEvents } from "@aesop/sdk/query";
import { MutationObserver, QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod/mini";
import { gate, serve } from "./support/serve";
import { served } from "./support/served";

const Tick = z.object({ n: fs.int64, text: z.string() });
const ticks = route({ method: "GET", path: "/ticks", response: reply.events(Tick, { id: "n" }) });

async function all(events) {
  const seen = [];
  for await (const event of await events) seen.push(event);
  return seen;
}

test("a broken stream resumes after its last event, and a finished one ends", async () => {
  const errors = [];
  async function* generate({ lastEventId = "0" }) {
    yield { n: BigInt(lastEventId) + 1n, text: "two\nlines é" };
    if (lastEventId === "0") throw new Error("Lost the database.");
  }
  const { client } = await served(
    { ticks },
    { ticks: generate },
    { onError: (error) => errors.push(error.message) },
  );
  expect(await all(client.ticks())).toEqual([1n, 2n].map((n) => ({ n, text: "two\nlines é" })));
  expect(errors).toEqual(["Lost the database."]);
});

test("another server's stream is retried through 503, and ends on 204", async () => {
  const stream = (body) => new Response(body, { headers: { "content-type": "text/event-stream" } });
  const answers = [
    stream('retry: 1\r\nid: 7\r\ndata: {"n":7,\r\ndata: "text":""}\r\n\r\ndata: {"cut'),
    new Response("", { status: 503 }),
    new Response(null, { status: 204 }),
  ];
  const resumedAt = [];
  const baseUrl = await serve(
    ({ headers }) => resumedAt.push(headers.get("last-event-id")) && answers.shift(),
  );
  expect(await all(createClient(defineApi("Api", { ticks }), { baseUrl }).ticks())).toEqual([
    { n: 7n, text: "" },
  ]);
  expect(resumedAt).toEqual([null, "7", "7"]);
});

test.each(["break", "abort"])("the generator stops when the client leaves by %s", async (how) => {
  const stopped = gate();
  async function* generate({ signal }) {
    try {
      yield { n: 1n, text: "" };
      await once(signal, "abort");
    } finally {
      stopped.open("stopped");
    }
  }
  const { client } = await served({ ticks }, { ticks: generate });
  const controller = new AbortController();
  const events = await client.ticks.with({ signal: controller.signal })();
  await events.next();
  if (how === "break") await events.return();
  else {
    const next = events.next();
    controller.abort(new Error("Left."));
    await expect(next).rejects.toThrow("Left.");
  }
  expect(await stopped.opened).toBe("stopped");
});

test("events refresh queries", async () => {
  let count = 0;
  const changed = gate();
  async function* generate() {
    await changed.opened;
    yield { n: 1n, text: "" };
  }
  const { client } = await served(
    { ticks, count: procedure([], fs.int32) },
    { ticks: generate, count: () => count },
  );
  const [queries, queryClient] = [createQueries(client), new QueryClient()];
  const observer = new QueryObserver(queryClient, queries.count.queryOptions());
  onTestFinished(observer.subscribe(() => {}));
  onTestFinished(refreshOnEvents(queryClient, client.ticks, () => [queries.count.key]));
  await expect.poll(() => observer.getCurrentResult().data, { timeout: 20_000 }).toBe(0);
  changed.open(count++);
  await expect.poll(() => observer.getCurrentResult().data, { timeout: 20_000 }).toBe(1);
});

test("an event leaves an optimistic change alone", async () => {
  const [changed, saved] = [gate(), gate()];
  async function* generate() {
    await changed.opened;
    yield { n: 1n, text: "" };
  }
  const { client } = await served(
    { ticks, count: procedure([], fs.int32), increment: procedure([], fs.unit) },
    { ticks: generate, count: () => 0, increment: () => saved.opened },
  );
  const [queries, queryClient] = [createQueries(client), new QueryClient()];
  const key = queries.count.queryKey();
  await queryClient.fetchQuery(queries.count.queryOptions());
  queryClient.setQueryData(["other"], 0);
  const optimistic = (cache) => cache.update(key, (count) => count + 1);
  const options = queries.increment.mutationOptions({ optimistic });
  const mutation = new MutationObserver(queryClient, options).mutate();
  await expect.poll(() => queryClient.getQueryData(key)).toBe(1);

  onTestFinished(refreshOnEvents(queryClient, client.ticks, () => [key, ["other"]]));
  changed.open();
  const isStale = (queryKey) => queryClient.getQueryState(queryKey).isInvalidated;
  await expect.poll(() => isStale(["other"]), { timeout: 20_000 }).toBe(true);
  expect(isStale(key)).toBe(false);
  saved.open(null);
  await mutation;
});

test("named events have a schema each, and text stays text", async () => {
  const feed = route({
    method: "GET",
    path: "/feed",
    response: reply.events({ tick: Tick, note: reply.text() }),
  });
  const sent = [
    { event: "note", data: '"two"\n lines' },
    { event: "tick", data: { n: 1n, text: "" } },
  ];
  const { client } = await served(
    { feed },
    {
      async *feed() {
        yield* sent;
      },
    },
  );
  expect(await all(client.feed())).toEqual(sent);
});

test("a stream that is not read runs once, and its failure is no clean end", async () => {
  let runs = 0;
  async function* chat() {
    yield ++runs;
    throw new Error("Lost the database.");
  }
  const { client } = await served(
    { chat: route({ method: "POST", path: "/chat", response: reply.events(fs.int32) }) },
    { chat },
    { onError: () => undefined },
  );
  await expect(all(client.chat())).rejects.toThrow(/failed partway/);
  expect(runs).toBe(1);
});

test("heartbeats are passed over, and a finite stream ends where the server closes it", async () => {
  const body =
    ': hi\n\ndata:\n\nevent: heartbeat\ndata: ""\n\ndata: 1\n\nevent: ping\ndata: 12:00\n\ndata: 2\r\r';
  const baseUrl = await serve(
    () => new Response(body, { headers: { "content-type": "text/event-stream" } }),
  );
  const count = route({
    method: "GET",
    path: "/",
    response: reply.events(fs.int32, { finite: true }),
  });
  expect(await all(createClient(defineApi("Api", { count }), { baseUrl }).count())).toEqual([1, 2]);
});

test("a generator's declared error reaches the caller, who does not ask again", async () => {
  const { client } = await served(
    {
      ticks: route({
        method: "GET",
        path: "/",
        response: reply.events(Tick),
        errors: { 404: z.string() },
      }),
    },
    {
      async *ticks({ fail }) {
        yield { n: 1n, text: "" };
        throw fail({ status: 404, body: "Gone." });
      },
    },
  );
  await expect(all(client.ticks())).rejects.toMatchObject({
    value: { status: 404, body: "Gone." },
  });
});
