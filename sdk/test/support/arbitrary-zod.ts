// Plain zod schemas, each with inputs that it mostly accepts, and now and then one that it does not.
import fc from "fast-check";
import * as z from "zod";

const texts = fc.constantFrom("", "a", "007", "1.5", "true", "null", "long enough");
const numbers = fc.constantFrom(0, 1, 7, 1.5, -3, 1e21);
const nothing = fc.constant(undefined);

const leaves = fc.constantFrom(
  [z.string(), texts],
  [z.string().min(3), texts],
  [z.number(), numbers],
  [z.int().positive(), numbers],
  [z.boolean(), fc.boolean()],
  [z.enum(["a", "007"]), texts],
  [z.literal([1, "true"]), fc.oneof(texts, numbers)],
  [z.null(), fc.constant(null)],
  [z.string().default("fallback"), fc.oneof(texts, nothing)],
  [z.int().nullable().default(5), fc.constantFrom(1, null, undefined)],
  [z.int().default(5).nullable(), fc.constantFrom(1, null, undefined)],
  [
    z.object({ size: z.int().default(2) }).prefault({}),
    fc.constantFrom({ size: 1 }, {}, undefined),
  ],
  [z.enum(["a", "other"]).catch("other"), fc.oneof(texts, nothing)],
  [z.string().min(3).catch("short"), texts],
);

const objectOf = (as, bs) =>
  fc.record({ a: as, b: bs, extra: numbers }, { requiredKeys: ["a", "b"] });
const present = (values) => values.map((value) => value ?? null);

const composites = fc.constantFrom(
  ([a, as]) => [a.optional(), fc.oneof(as, nothing)],
  ([a, as]) => [a.nullable(), fc.option(as)],
  ([a, as]) => [a.nullish(), fc.oneof(as, nothing, fc.constant(null))],
  ([a, as]) => [z.array(a), fc.array(present(as), { maxLength: 2 })],
  ([a, as]) => [z.record(z.string(), a), fc.dictionary(texts, present(as), { maxKeys: 2 })],
  ([a, as], [b, bs]) => [z.object({ a, b }), objectOf(as, bs)],
  ([a, as], [b, bs]) => [z.object({ a, b }).partial(), objectOf(as, fc.oneof(bs, nothing))],
  ([a, as], [b, bs]) => [z.strictObject({ a, b }), objectOf(as, bs)],
  ([a, as], [b, bs]) => [z.looseObject({ a, b }), objectOf(as, bs)],
  ([a, as], [b, bs]) => [z.object({ a, b }).catchall(z.int()), objectOf(as, bs)],
  ([a, as], [b, bs]) => [z.intersection(z.object({ a }), z.object({ b })), objectOf(as, bs)],
  ([a, as], [b, bs]) => [z.union([a, b]), fc.oneof(as, bs)],
  ([a, as], [b, bs]) => [
    z.union([z.strictObject({ a }), z.object({ b }), z.object({ a, b })]),
    fc.oneof(fc.record({ a: as }), objectOf(as, bs)),
  ],
  ([a, as], [b, bs]) => [
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("x"), a }),
      z.object({ type: z.enum(["y", "z"]), b }),
    ]),
    fc.record({ type: fc.constantFrom("x", "y", "z"), a: as, b: bs }),
  ],
);

function types(depth) {
  if (depth === 0) return leaves;
  const inner = types(depth - 1);
  const arbitrary = fc.tuple(composites, inner, inner).map(([combine, a, b]) => combine(a, b));
  return fc.oneof(leaves, { weight: 5, arbitrary });
}

function outline({ _zod: { def } }) {
  const { innerType, element, valueType, left, right, options = [], shape = {}, catchall } = def;
  const parts = [
    innerType,
    element,
    valueType,
    left,
    right,
    ...options,
    ...Object.values(shape),
    catchall,
  ];
  return `${def.type}(${parts.filter(Boolean).map(outline)})`;
}

/** An object schema with one field of a random type, and an input for it that JSON can hold. */
export const schemaAndInput = types(3).chain(([field, values]) =>
  values.map((value) => ({
    schema: z.object({ field }),
    input: JSON.parse(JSON.stringify({ field: value })),
    [fc.toStringMethod]: () => `${outline(field)} with ${JSON.stringify(value)}`,
  })),
);
