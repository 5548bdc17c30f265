import { annotate, createClient, defineApi, fs, procedure, withKind } from "@aesop/sdk";
import { createQueries } from "@aesop/sdk/query";
import { createHandler, implement, refuse } from "@aesop/sdk/server";
import { hashKey, MutationObserver, QueryClient, QueryObserver } from "@tanstack/react-query";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { failureOf, gate, serve } from "./support/serve";

const api = defineApi("Notes", {
  list: procedure([], z.array(z.string()), { read: true }),
  count: procedure([], fs.int32),
  page: procedure([fs.int32, fs.int32], z.array(z.string())),
  add: procedure([z.string()], fs.unit),
  rename: procedure([z.string(), z.string()], fs.unit),
  find: procedure([z.unknown()], fs.unit),
});
const otherApi = defineApi("Totals", { total: procedure([], fs.int32) });

async function setUp({ contract = api, functions = {}, queryDefaults = {} } = {}) {
  const notes = ["a", "b", "c"];
  const requests = [];
  const handler = createHandler(
    [
      implement(api, {
        list: () => notes,
        count: () => notes.length,
        page: (from, size) => notes.slice(from, from + size),
        add: (note) => void notes.push(note),
        rename: (from, to) => void (notes[notes.indexOf(from)] = to),
        find: () => undefined,
        ...functions,
      }),
      implement(otherApi, { total: () => notes.length }),
    ],
    { logger: ({ procedure }) => requests.push(procedure) },
  );
  const baseUrl = await serve(handler);
  const client = createClient(contract, { baseUrl });
  const queries = createQueries(client);
  const totals = createQueries(createClient(otherApi, { baseUrl }));
  const cache = new QueryClient({
    defaultOptions: { queries: { retryDelay: 0, staleTime: Infinity, ...queryDefaults } },
  });
  const watch = async (options) => {
    await cache.prefetchQuery(options);
    const observer = new QueryObserver(cache, options);
    observer.subscribe(() => undefined);
    return () => observer.getCurrentResult().data;
  };
  const mutate = (options, variables?) => new MutationObserver(cache, options).mutate(variables);
  return { notes, requests, client, queries, totals, cache, watch, mutate };
}

test("client functions can be handed to TanStack Query as they are", async () => {
  const { client, cache, mutate } = await setUp();
  const { count, add } = client;
  await mutate({ mutationFn: add }, "d");
  expect(await cache.fetchQuery({ queryKey: ["count"], queryFn: count })).toBe(4);
});

describe("queries", () => {
  test("keys tell bigint, Date and Map arguments apart, and equal ones match", async () => {
    const { queries } = await setUp();
    const hash = (value) => hashKey(queries.find.queryKey(value));
    const values = () => [
      1n,
      "1",
      1,
      null,
      NaN,
      new Date(0),
      new Date(1),
      withKind(new Date(0), "unspecified"),
      new Map([[1n, "a"]]),
      new Map([[2n, "a"]]),
      new Set([1]),
      new Uint8Array([1]),
      { $bigint: "1" },
    ];
    expect(new Set(values().map(hash)).size).toBe(values().length);
    expect(values().map(hash)).toEqual(values().map(hash));
    expect(hash(new Map(Object.entries({ a: 1, b: 2 })))).toBe(
      hash(new Map(Object.entries({ b: 2, a: 1 }))),
    );
  });

  test("an infinite query pages through the data", async () => {
    const { queries, cache } = await setUp();
    const options = queries.page.infiniteQueryOptions((from) => [from, 2], {
      initialPageParam: 0,
      getNextPageParam: (last, _all, from) => (last.length === 2 ? from + 2 : null),
    });
    const data = await cache.fetchInfiniteQuery({ ...options, pages: 5 });
    expect(data.pages).toEqual([["a", "b"], ["c"]]);
  });

  test("cancelling a query aborts its request", async () => {
    const [started, aborted] = [gate(), gate()];
    const list = ({ signal }) => {
      signal.addEventListener("abort", () => aborted.open("aborted"));
      started.open();
      return aborted.opened.then(() => []);
    };
    const { queries, cache } = await setUp({ functions: { list } });
    void cache.prefetchQuery(queries.list.queryOptions());
    await started.opened;
    await cache.cancelQueries({ queryKey: queries.list.key });
    expect(await aborted.opened).toBe("aborted");
  });

  test.each([
    [404, 2, 1],
    [503, 2, 3],
    [503, false, 1],
  ])("status %i with the app's retry at %s makes %i requests", async (status, retry, expected) => {
    const list = () => Promise.reject(refuse(status, "No."));
    const { queries, cache, requests } = await setUp({
      functions: { list },
      queryDefaults: { retry },
    });
    expect((await failureOf(cache.fetchQuery(queries.list.queryOptions()))).status).toBe(status);
    expect(requests).toHaveLength(expected);
  });

  test("a contract mismatch is not retried", async () => {
    const contract = defineApi("Notes", { list: procedure([], fs.int32) });
    const { queries, cache, requests } = await setUp({ contract, queryDefaults: { retry: 3 } });
    const error = await failureOf(cache.fetchQuery(queries.list.queryOptions()));
    expect([error.name, requests.length]).toEqual(["ContractError", 1]);
  });
});

describe("mutations", () => {
  test.each([
    ["its own API by default", undefined, [4, 4, 3]],
    ["only what `invalidates` names", ["count"], [3, 4, 3]],
    ["nothing", [], [3, 3, 3]],
    ["another API too", [api, otherApi], [4, 4, 4]],
    ["one procedure of another API", [otherApi.procedures.total], [3, 3, 4]],
  ])("refresh %s", async (_, invalidates, expected) => {
    const contract = annotate(api, { add: { invalidates } });
    const { queries, totals, watch, mutate } = await setUp({ contract });
    const list = await watch(queries.list.queryOptions());
    const count = await watch(queries.count.queryOptions());
    const total = await watch(totals.total.queryOptions());
    await mutate(queries.add.mutationOptions(), "d");
    expect([list().length, count(), total()]).toEqual(expected);
  });

  test("a caller's own callbacks do not switch the refresh off", async () => {
    const { queries, watch, mutate } = await setUp();
    const list = await watch(queries.list.queryOptions());
    const onSuccess = vi.fn();
    await mutate(queries.rename.mutationOptions({ onSuccess }), ["a", "x"]);
    expect(list()).toEqual(["x", "b", "c"]);
    await mutate({ ...queries.add.mutationOptions(), onSuccess, onSettled: onSuccess }, "d");
    await expect.poll(list).toEqual(["x", "b", "c", "d"]);
    expect(onSuccess).toHaveBeenCalledTimes(3);
  });

  test("a failure undoes its own optimistic change and no other", async () => {
    const gates = { bad: gate(), good: gate() };
    const add = async (note) => {
      await gates[note].opened;
      if (note === "bad") throw refuse(409, "No.");
      notes.push("GOOD");
    };
    const { queries, watch, mutate, notes } = await setUp({ functions: { add } });
    const list = await watch(queries.list.queryOptions());
    const options = queries.add.mutationOptions({
      optimistic: (cache, note) => cache.update(queries.list.queryKey(), (all) => [...all, note]),
    });

    const [bad, good] = [failureOf(mutate(options, "bad")), mutate(options, "good")];
    await expect.poll(list).toEqual(["a", "b", "c", "bad", "good"]);
    gates.bad.open();
    await bad;
    expect(list()).toEqual(["a", "b", "c", "good"]);
    gates.good.open();
    await good;
    expect(list()).toEqual(["a", "b", "c", "GOOD"]);
  });
});
