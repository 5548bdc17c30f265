// What the samples in this folder hold. Like them, it never changes.
import { defineQueue } from "@aesop/mock-server";
import { defineApi, fs, procedure, withKind, withOffset } from "@aesop/sdk";
import * as z from "zod/mini";

export const Item = fs.record("Item", {
  id: fs.int32,
  name: z.string(),
  cents: fs.int64,
  price: fs.decimal,
  ratio: fs.float,
  key: fs.guid,
  made: fs.dateTime,
  seen: fs.option(fs.dateTimeOffset),
  day: fs.dateOnly,
  lasts: fs.timeSpan,
  bytes: fs.bytes,
  size: z.enum(["Small", "Large"]),
  shape: fs.union({ Dot: [], Box: { width: fs.float, height: fs.float } }),
  check: fs.result(fs.int32, z.string()),
  tags: z.set(z.string()),
  stock: z.map(fs.int32, z.tuple([z.string(), z.boolean()])),
});

export const api = defineApi("IItemsApi", {
  getItems: procedure([], z.array(Item)),
  addItem: procedure([z.string()], Item),
});

const first = {
  id: 7,
  name: 'Zoé\'s "box"\n🎁',
  cents: 2n ** 63n - 1n,
  price: "12.50",
  ratio: -Infinity,
  key: "0f8fad5b-d9cb-469f-a165-70867728950e",
  made: withKind(new Date(1990, 4, 17, 8, 30), "unspecified"),
  seen: withOffset(new Date("2026-03-01T08:00:00.123Z"), 120),
  day: "2026-03-01",
  lasts: 90_000,
  bytes: new Uint8Array([0, 255, 16]),
  size: "Large",
  shape: { kind: "Box", value: { width: 1.5, height: 2 } },
  check: { ok: false, error: "Torn" },
  tags: new Set(["a", "b"]),
  stock: new Map([[1, ["shelf", true]]]),
};

/** In the order of insertion. A third was added and deleted, so the next id is 4. */
export const items = [
  first,
  { ...first, id: 3, name: "Anchor", seen: null, shape: { kind: "Dot" } },
];

/** Has one job that is done, one that is poisoned, and one that is due a minute after `savedAt`. */
export const orders = defineQueue("orders", z.object({ note: z.string() }), { maxAttempts: 1 });

export const savedAt = new Date("2026-03-01T09:00:00Z");
