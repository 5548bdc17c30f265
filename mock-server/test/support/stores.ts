import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { memoryStore } from "@aesop/mock-server";
import { indexedDbStore } from "@aesop/mock-server/browser";
import { sqliteStore } from "@aesop/mock-server/node";
import { scratch } from "./scratch";

/** For each kind of store, a function that makes a place, which can then be opened many times. */
export const storeKinds = Object.entries({
  memory() {
    const store = memoryStore();
    return async () => store;
  },
  IndexedDB() {
    const name = randomUUID();
    return () => indexedDbStore(name);
  },
  SQLite() {
    const file = scratch()("data/mock.db");
    return () => sqliteStore(file);
  },
});
