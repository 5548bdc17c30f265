import { fs, messagePack } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as classic from "zod";
import * as z from "zod/mini";
import { echoOf, received, sent } from "./support/echo";

test.each([
  ["0.1234567890123456789012345678", "0.1234567890123456789012345678"],
  ["12.50", "12.50"],
  ["7", "7"],
  ["1E-07", "0.0000001"],
  ["1.5e21", "1500000000000000000000"],
  ["79228162514264337593543950335.0", "79228162514264337593543950335"],
])("the decimal %s is read exactly", async (json, expected) => {
  expect(await received(fs.decimal, json)).toBe(expected);
});

test("exact reading leaves the values around a decimal as they are", async () => {
  const schema = z.tuple([fs.decimal, z.string(), fs.float, fs.int32, z.unknown()]);
  expect(await received(schema, '[1.10, "a \\" 2.50 NaN", 2.50, 3.0, {"x":[1.0]}]')).toEqual([
    "1.10",
    'a " 2.50 NaN',
    2.5,
    3,
    { x: [1] },
  ]);
});

test.each([
  [fs.decimal, "79228162514264337593543950336"],
  [fs.int64, 2n ** 63n],
  [fs.int64, 5],
  [fs.uint8, 256],
  [fs.dateOnly, "2026-02-29"],
  [fs.dateTime, new Date(NaN)],
  [z.record(z.string(), fs.int32), new Map([["a", 1]])],
  [z.unknown(), { big: 1n }],
  [z.union([z.string(), z.date()]), new Date(0)],
])("a value that would not arrive exactly is refused (%#)", async (schema, value) => {
  await expect(sent(schema, value)).rejects.toMatchObject({ name: "InvalidArgumentsError" });
});

test.each([undefined, messagePack])("a key named __proto__ is only data (%#)", async (binary) => {
  const schema = z.object({
    ["__proto__"]: z.object({ admin: z.boolean() }),
    toString: fs.option(fs.int32),
  });
  const value = await echoOf(schema, { binary })({
    ["__proto__"]: { admin: true },
    toString: null,
  });
  expect(Object.entries(value)).toEqual([
    ["__proto__", { admin: true }],
    ["toString", null],
  ]);
  expect(value.admin).toBeUndefined();
});

test("a voption is also read as Fable's browser client writes it", async () => {
  expect(await received(z.array(fs.voption(fs.int32)), '[3, null, "ValueNone"]')).toEqual([
    3,
    null,
    null,
  ]);
});

test.each([undefined, messagePack])(
  "plain zod types take their natural form (%#)",
  async (binary) => {
    const schema = classic.object({
      id: classic.uuid(),
      count: classic.number().int(),
      big: classic.bigint(),
      role: classic.enum(["a", "b"]).default("b"),
      note: classic.string().optional(),
      either: classic.union([classic.literal(1), classic.string()]),
      shape: classic.discriminatedUnion("kind", [
        classic.object({ kind: classic.literal("Dot") }),
        classic.object({ kind: classic.literal("Disc"), value: classic.number() }),
      ]),
    });
    const id = "f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b";
    const value = { id, count: 2, big: 3n, either: 1, shape: { kind: "Disc", value: 0.5 } };
    expect(await sent(schema, value)).toBe(
      `{"id":"${id}","count":2,"big":"3","role":"b","note":null,"either":1,"shape":{"Disc":0.5}}`,
    );
    expect(await echoOf(schema, { binary })(value)).toStrictEqual({ ...value, role: "b" });
  },
);

test("a schema with no form on the wire is named", async () => {
  await expect(sent(classic.string().transform(Number), "1")).rejects.toThrow(
    '"pipe" schema has no form',
  );
});

test("endless nesting is a clear error in either format", async () => {
  const Nest = z.array(z.lazy(() => Nest));
  const depth = 200_000;
  await expect(received(Nest, "[".repeat(depth) + "]".repeat(depth))).rejects.toThrow(
    "nested too deeply",
  );
  await expect(received(Nest, new Uint8Array(depth).fill(0x91), messagePack)).rejects.toThrow(
    "nested too deeply",
  );
});

test("a false length in MessagePack is caught before anything is allocated", async () => {
  const body = new Uint8Array([0xdd, 0xff, 0xff, 0xff, 0xff]);
  await expect(received(z.array(fs.int32), body, messagePack)).rejects.toThrow("ends too early");
});
