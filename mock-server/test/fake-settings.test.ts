import { createFactory, createMock, fake } from "@aesop/mock-server";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { runMock } from "./support/processes";
import { scratch } from "./support/scratch";

const Part = fs.record("Part", {
  id: fs.int32,
  SKU: z.string(),
  supplier_sku: z.optional(z.string()),
  relatedSkus: z.array(z.string()),
  createdAt: fs.dateTime,
});
const IPartsApi = defineApi("IPartsApi", { getParts: procedure([], z.array(Part)) });
const partsOf = (mock) =>
  createClient(IPartsApi, { baseUrl: "http://localhost", fetch: mock.fetch }).getParts();
const yearsOf = (parts) => parts.map(({ createdAt }) => createdAt.getUTCFullYear());

test("a meaning holds for a name in any spelling, in any record", async () => {
  const meanings = { Sku: ({ sequence }) => `AB-${sequence}` };
  const parts = await partsOf(createMock([IPartsApi], { meanings }));
  expect(parts.slice(0, 2).map(({ SKU }) => SKU)).toEqual(["AB-1", "AB-2"]);
  const others = parts.flatMap((part) => [part.supplier_sku ?? [], part.relatedSkus].flat());
  expect(others.length).toBeGreaterThan(12);
  for (const sku of others) expect(sku).toMatch(/^AB-\d+$/);
  expect(parts.some((part) => part.supplier_sku === undefined)).toBe(true);
});

test("a meaning can name a type, an id, or one record's field", () => {
  const Money = fs.record("Money", { amount: fs.int32, currency: z.string() });
  const Order = fs.record("Order", {
    orderId: z.string(),
    name: z.string(),
    fee: Money,
    shop: fs.record("Shop", { name: z.string() }),
  });
  const meanings = {
    Money: () => ({ amount: 5, currency: "NOK" }),
    orderId: ({ sequence }) => `ORD-${sequence}`,
    "Shop.name": "Corner",
  };
  const order = createFactory(Order, { meanings }).build();
  expect(order).toMatchObject({
    orderId: "ORD-1",
    fee: { amount: 5, currency: "NOK" },
    shop: { name: "Corner" },
  });
  expect(order.name).not.toBe("Corner");
});

test("a meaning skips fields of another type, gives way to a rule, and must keep to the rules", () => {
  const meanings = { sku: "AB-1" };
  expect(fake(z.object({ sku: z.int() }), { meanings }).sku).toBeTypeOf("number");
  expect(createFactory(Part, { meanings, rules: { SKU: "own" } }).build().SKU).toBe("own");
  expect(() => fake(z.object({ sku: z.string().min(9) }), { meanings })).toThrow(
    /"sku".*at least 9|"sku".*>=9/,
  );
});

test("now moves the dates, and a reset keeps it or changes it", async () => {
  const mock = createMock([IPartsApi], { now: "2040-06-15" });
  expect(yearsOf(await partsOf(mock))).toContain(2040);
  await mock.reset({ seed: 2 });
  expect(yearsOf(await partsOf(mock))).toContain(2040);
  await mock.reset({ now: new Date(1999, 5, 15) });
  expect(Math.max(...yearsOf(await partsOf(mock)))).toBe(1999);
  expect(createMock([IPartsApi]).data).toEqual({ seed: 1, locale: "en", count: 12 });
});

test("today is the same all day", () => {
  onTestFinished(() => void vi.useRealTimers());
  const at = (hour) => {
    vi.useFakeTimers({ now: new Date(2031, 2, 9, hour) });
    return fake(Part, { now: "today" });
  };
  expect([at(0), at(23)]).toEqual(Array(2).fill(fake(Part, { now: "2031-03-09" })));
});

test.each(["tomorrow", "2030-02-30", "17/05/2030", "", new Date(NaN)])("now is not %s", (now) =>
  expect(() => createMock([IPartsApi], { now })).toThrow(/"now" must be "today", or a day/),
);

test("--now is checked, and reaches the data", async () => {
  const path = scratch({
    "Shared.fs": `module Shared
type IApi = { remind: System.DateOnly -> Async<unit> }`,
  });
  const routes = (now) => runMock("routes", path("Shared.fs"), "--json", "--now", now);
  expect((await routes("soon")).stderr).toContain('not "soon"');
  expect(JSON.parse((await routes("2040-06-15")).stdout)[0].exampleBody).not.toBe(
    JSON.parse((await routes("2020-06-15")).stdout)[0].exampleBody,
  );
});

test("every status occurs, whatever the seed", () => {
  const stages = ["A", "B", "C", "D", "E", "F", "G", "H", "I"];
  const Claim = z.object({ stage: z.enum(stages), next: z.enum(stages).optional() });
  for (let seed = 0; seed < 20; seed++) {
    const claims = createFactory(Claim, { seed }).buildList(9);
    expect(claims.map(({ stage }) => stage).sort()).toEqual(stages);
    expect(claims.map(({ next }) => next).sort()).toEqual(stages);
  }
});
