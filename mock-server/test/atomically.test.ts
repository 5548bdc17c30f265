import { atomically, defineCollection } from "@aesop/mock-server";
import { sqliteStore } from "@aesop/mock-server/node";
import { fs } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "./support/mocked";
import { startServe } from "./support/processes";
import { scratch } from "./support/scratch";

const Seat = z.object({ id: fs.int32, holder: z.string() });
const collections = [defineCollection(Seat, { name: "Seat", count: 0 })];
const storeOf = (store) => mocked({}, { collections, store }).mock.store;

/** Takes the only seat, if it is free. `meanwhile` runs between the check and the write. */
const book = (store, holder, meanwhile) =>
  atomically(store, "seats", async (inside) => {
    if ((await inside.collection(Seat).count()) > 0) return false;
    await meanwhile?.();
    await inside.collection(Seat).insert({ holder });
    return true;
  });

test("of calls at once, only one passes a check", async () => {
  const store = storeOf();
  const outcomes = await Promise.all(["Ada", "Max", "Zoé"].map((name) => book(store, name)));
  expect(outcomes).toEqual([true, false, false]);
});

test("work runs again if another mock on its database came first", async () => {
  const file = scratch()("mock.db");
  const [mine, other] = [storeOf(await sqliteStore(file)), storeOf(await sqliteStore(file))];
  expect(await book(mine, "Ada", () => book(other, "Max"))).toBe(false);
  expect(await mine.collection(Seat).find()).toMatchObject([{ holder: "Max" }]);
});

test("work sees its own changes, and none is stored if it throws", async () => {
  const store = storeOf();
  const failing = atomically(store, "seats", async (inside) => {
    await inside.collection(Seat).insert({ holder: "Ada" });
    await inside.value("sold", fs.int32, 0).set(1);
    throw new Error(`${await inside.collection(Seat).count()} taken`);
  });
  await expect(failing).rejects.toThrow("1 taken");
  expect(await store.collection(Seat).count()).toBe(0);
  expect(await store.value("sold", fs.int32, 0).get()).toBe(0);
});

test("a snapshot is refused inside it", async () => {
  await expect(atomically(storeOf(), "seats", (inside) => inside.export())).rejects.toThrow(
    "A snapshot cannot be part of a transaction.",
  );
});

test("it works in a module that the command serves", async () => {
  const path = scratch({
    "mock.ts": `
      import { atomically, override } from "@aesop/mock-server";
      import { defineApi, fs, procedure } from "@aesop/sdk";
      export const api = defineApi("ITickets", { next: procedure([], fs.int32) });
      const next = (call) =>
        atomically(call.store, "tickets", (store) => store.value("last", fs.int32, 6).update((n) => n + 1));
      export const mockOptions = { overrides: [override(api, { next })] };`,
  });
  const { call } = await startServe(path("mock.ts"));
  expect(await call("/ITickets/next")).toBe(7);
});
