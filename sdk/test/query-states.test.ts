import { createClient, defineApi, fs, procedure, withKind } from "@aesop/sdk";
import { createQueries } from "@aesop/sdk/query";
import { createHandler, implement, refuse } from "@aesop/sdk/server";
import {
  InfiniteQueryObserver,
  MutationObserver,
  onlineManager,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/react-query";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod/mini";
import { failureOf, gate, serve } from "./support/serve";

const Row = z.object({
  id: fs.int32,
  at: fs.dateTime,
  tags: z.set(z.string()),
  sizes: z.map(fs.int64, fs.float),
  seal: fs.bytes,
});
const api = defineApi("Rows", {
  all: procedure([], z.array(Row), { read: true }),
  find: procedure([fs.option(fs.int32)], z.string(), { read: true }),
  remove: procedure([fs.int32], fs.unit),
});
const rowOf = (id) => ({
  id,
  at: new Date(id),
  tags: new Set(["a"]),
  sizes: new Map([[1n, NaN]]),
  seal: Uint8Array.of(id),
});

async function setUp(beforeRemove = () => undefined) {
  const rows = [1, 2, 3].map(rowOf);
  const handler = createHandler([
    implement(api, {
      all: () => rows,
      find: () => "found",
      async remove(id) {
        await beforeRemove();
        rows.splice(
          rows.findIndex((row) => row.id === id),
          1,
        );
      },
    }),
  ]);
  const queries = createQueries(createClient(api, { baseUrl: await serve(handler) }));
  const cache = new QueryClient();
  const key = queries.all.queryKey();
  const load = () =>
    cache.fetchQuery(queries.all.queryOptions()).then(() => cache.getQueryData(key));
  await load();
  const shown = ["1,2,3"];
  cache.getQueryCache().subscribe(() => {
    const ids = cache
      .getQueryData(key)
      .map(({ id }) => id)
      .join();
    if (shown.at(-1) !== ids) shown.push(ids);
  });
  const optimistic = (draft, id) => draft.update(key, (all) => all.filter((row) => row.id !== id));
  const remove = (id, more = {}) =>
    new MutationObserver(cache, {
      ...queries.remove.mutationOptions({ optimistic }),
      ...more,
    }).mutate(id);
  return { rows, queries, cache, load, shown, remove };
}

test("skipToken keeps a query idle, apart from that of any real argument", async () => {
  const { queries, cache } = await setUp();
  await cache.fetchQuery(queries.find.queryOptions(null));
  const paging = { initialPageParam: 0, getNextPageParam: () => null };
  for (const observer of [
    new QueryObserver(cache, queries.find.queryOptions(skipToken)),
    new InfiniteQueryObserver(cache, queries.find.infiniteQueryOptions(skipToken, paging)),
  ]) {
    observer.subscribe(() => undefined);
    expect(observer.getCurrentResult()).toMatchObject({ status: "pending", fetchStatus: "idle" });
  }
});

test("a refetch keeps the identity of all that is unchanged", async () => {
  const { rows, load } = await setUp();
  const before = await load();
  expect(await load()).toBe(before);
  rows[1].at = withKind(rows[1].at, "unspecified");
  rows[2].tags.add("b");
  const after = await load();
  expect(after.map((row, index) => row === before[index])).toEqual([true, false, false]);
  expect([after[2].sizes === before[2].sizes, after[2].tags.size]).toEqual([true, 2]);
});

test("an optimistic change shows while offline, and goes if its mutation is dropped", async () => {
  const { cache, shown, remove } = await setUp();
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  void remove(1);
  await expect.poll(() => shown).toEqual(["1,2,3", "2,3"]);
  cache.getMutationCache().clear();
  await expect.poll(() => shown).toEqual(["1,2,3", "2,3", "1,2,3"]);
});

test("optimistic changes show while they are queued in a scope", async () => {
  const { open, opened } = gate();
  const { shown, remove } = await setUp(() => opened);
  const removals = [1, 2].map((id) => remove(id, { scope: { id: "rows" } }));
  await expect.poll(() => shown.at(-1)).toBe("3");
  open();
  await Promise.all(removals);
  expect(shown).toEqual(["1,2,3", "2,3", "3"]);
});

test.each([
  ["its own callbacks", {}],
  ["those of the caller", { onError: () => undefined, onSettled: () => undefined }],
])(
  "an optimistic change lasts through retries, and is then undone, with %s",
  async (_, callbacks) => {
    const { shown, remove } = await setUp(() => Promise.reject(refuse(503, "Busy.")));
    await failureOf(remove(1, { retry: 2, retryDelay: 0, ...callbacks }));
    await expect.poll(() => shown).toEqual(["1,2,3", "2,3", "1,2,3"]);
  },
);
