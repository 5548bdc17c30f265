import { createFactory, fake, loadLocale } from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { schemaAndValue } from "../../sdk/test/support/arbitrary-schema";

const seeds = Array.from({ length: 40 }, (_, index) => index);
const Tree = z.object({ label: z.string(), children: z.lazy(() => z.array(Tree)) });
const Sum = fs.union({ Add: [z.lazy(() => Sum), z.lazy(() => Sum)], Number: [fs.int32] });

test.each(
  Object.entries({
    bounds: z.object({
      age: z.int().min(200).max(203),
      price: z.number().gt(0).lt(0.01),
      big: z.bigint().min(2n ** 70n),
    }),
    lengths: z.object({
      email: z.email().max(22),
      city: z.string().length(3),
      tags: z.array(z.string().min(40)).min(9),
    }),
    formats: z.tuple([
      z.url(),
      z.uuid(),
      z.iso.datetime(),
      z.ipv4(),
      z.string().regex(/^[A-Z]{2}-\d{4}$/),
    ]),
    refinements: z
      .object({ low: z.int(), high: z.int().multipleOf(7) })
      .refine(({ low, high }) => low < high),
    fsharp: z.tuple([
      fs.decimal,
      fs.char,
      fs.dateOnly,
      fs.timeOnly,
      fs.uint8,
      fs.bytes,
      z.map(fs.guid, z.set(fs.int64)),
    ]),
    recursion: z.tuple([Tree, Sum]),
  }),
)("fake data keeps to %s", (_name, schema) => {
  for (const seed of seeds)
    expect(z.safeParse(schema, fake(schema, { seed })).error).toBeUndefined();
});

test("a rule that nothing meets is an error that names the field", () => {
  const schema = z.object({ magicWord: z.string().refine(() => false) });
  expect(() => fake(schema)).toThrow(/magic word.*Give the field a rule/);
});

test("names in any letter case give fitting values that agree with each other", () => {
  const Member = z.object({
    EMAIL: z.string(),
    first_name: z.string(),
    LastName: z.string(),
    PostalCode: z.string(),
    endDate: z.date(),
    start_date: z.date(),
    avatarUrl: z.string(),
  });
  for (const member of createFactory(Member).buildList(40)) {
    expect(member.EMAIL).toContain(member.LastName.toLowerCase().replace(/[^a-z]/g, ""));
    expect(member.PostalCode).toMatch(/^\d{5}/);
    expect(member.endDate > member.start_date).toBe(true);
    expect(member.avatarUrl).toMatch(/^data:image\/svg/);
  }
});

test("a seed gives the same data on any day, in its locale", async () => {
  const schema = z.object({ created_at: z.date(), born: z.date(), phone: z.string() });
  const faker = await loadLocale("fr-FR");
  const today = fake(schema, { seed: 3, faker });
  vi.useFakeTimers({ now: new Date("2040-06-01") });
  onTestFinished(() => void vi.useRealTimers());
  expect(fake(schema, { seed: 3, faker })).toEqual(today);
  expect(fake(schema, { seed: 4, faker })).not.toEqual(today);
  expect(today.phone).toMatch(/^(0|\+33)/);
});

test("a factory applies rules, overrides, sequences and construct", () => {
  const factory = createFactory(z.object({ id: z.int(), login: z.string(), role: z.string() }), {
    rules: { login: ({ sequence, field }) => `${field("role")}${sequence}`, role: "user" },
    construct: (fields) => new Map(Object.entries(fields)),
  });
  expect([...factory.build().values()]).toEqual([1, "user1", "user"]);
  expect([...factory.build({ role: "admin" }).values()]).toEqual([2, "admin2", "admin"]);
  factory.reset();
  expect(factory.build().get("id")).toBe(1);
});

test("fake data is valid for random schemas", () =>
  fc.assert(
    fc.property(schemaAndValue, ({ schema }) => z.safeParse(schema, fake(schema)).success),
    { seed: 5, numRuns: 300 },
  ));
