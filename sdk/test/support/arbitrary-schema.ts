import { fs, withKind, withOffset } from "@aesop/sdk";
import fc from "fast-check";
import * as z from "zod/mini";

const dates = fc.date({
  min: new Date("0002-01-01"),
  max: new Date("9998-01-01"),
  noInvalidDate: true,
});
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom("__proto__", "null", '"a"', "1.50"),
);
const decimals = fc
  .tuple(fc.bigInt(1n, 10n ** 28n - 1n), fc.nat(28), fc.constantFrom("", "-"))
  .map(([digits, scale, sign]) => {
    const padded = String(digits).padStart(scale + 1, "0");
    return sign + (scale ? `${padded.slice(0, -scale)}.${padded.slice(-scale)}` : padded);
  });

const keyTypes = [
  [z.boolean(), fc.boolean()],
  [z.string(), text],
  [fs.char, fc.string({ minLength: 1, maxLength: 1 })],
  [fs.int8, fc.integer({ min: -128, max: 127 })],
  [fs.int32, fc.integer()],
  [fs.int64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  [fs.uint64, fc.bigInt(0n, 2n ** 64n - 1n)],
  [fs.bigint, fc.bigInt()],
  [fs.decimal, decimals],
  [fs.guid, fc.uuid()],
  [fs.dateOnly, dates.map((date) => date.toISOString().slice(0, 10))],
  [fs.timeOnly, dates.map((date) => date.toISOString().slice(11, 19))],
  [z.enum(["A", "B"]), fc.constantFrom("A", "B")],
  [fs.enum({ Low: -40, High: 300 }), fc.constantFrom("Low", "High")],
  [fs.option(z.string()), fc.option(text)],
];

const scalarTypes = [
  ...keyTypes,
  [fs.float, fc.double()],
  [fs.timeSpan, fc.integer().map((quarters) => quarters / 4)],
  [fs.bytes, fc.uint8Array()],
  [
    fs.dateTime,
    fc.oneof(
      dates,
      dates.map((date) => withKind(date, "unspecified")),
    ),
  ],
  [
    fs.dateTimeOffset,
    fc.tuple(dates, fc.integer({ min: -840, max: 840 })).map((pair) => withOffset(...pair)),
  ],
];

const few = { maxLength: 3 };
const entries = (keys, values) =>
  fc.uniqueArray(fc.tuple(keys, values), { ...few, selector: ([key]) => key });

const composites = [
  ([a, as]) => [z.array(a), fc.array(as, few)],
  ([a, as]) => [fs.option(a), fc.option(as)],
  ([a, as]) => [fs.voption(a), fc.option(as)],
  ([a, as]) => [fs.singleCase("Only", a), as],
  ([a, as], [b, bs]) => [z.tuple([a, b]), fc.tuple(as, bs)],
  ([a, as], [b, bs]) => [z.object({ first: a, "2 nd": b }), fc.record({ first: as, "2 nd": bs })],
  ([a, as]) => [z.record(z.string(), a), entries(text, as).map(Object.fromEntries)],
  ([a, as], _, [key, keys]) => [z.map(key, a), entries(keys, as).map((pairs) => new Map(pairs))],
  (_a, _b, [key, keys]) => [z.set(key), fc.array(keys, few).map((items) => new Set(items))],
  ([a, as], [b, bs]) => [
    fs.result(a, b),
    fc.oneof(
      as.map((value) => ({ ok: true, value })),
      bs.map((error) => ({ ok: false, error })),
    ),
  ],
  ([a, as], [b, bs]) => [
    fs.union({ None: [], One: [a], Two: [a, b], Named: { a, b } }),
    fc.oneof(
      fc.constant({ kind: "None" }),
      as.map((value) => ({ kind: "One", value })),
      fc.tuple(as, bs).map((value) => ({ kind: "Two", value })),
      fc.record({ a: as, b: bs }).map((value) => ({ kind: "Named", value })),
    ),
  ],
];

function types(depth) {
  const scalar = fc.constantFrom(...scalarTypes);
  if (depth === 0) return scalar;
  const parts = fc.tuple(
    fc.constantFrom(...composites),
    types(depth - 1),
    types(depth - 1),
    fc.constantFrom(...keyTypes),
  );
  return fc.oneof(scalar, {
    weight: 4,
    arbitrary: parts.map(([combine, ...inner]) => combine(...inner)),
  });
}

/** A random schema with a random value of it. */
export const schemaAndValue = types(3).chain(([schema, values]) =>
  values.map((value) => ({ schema, value })),
);
