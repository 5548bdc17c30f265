import {
  createClient,
  defineApi,
  fs,
  fsharpSystemTextJson,
  messagePack,
  procedure,
  route,
  systemTextJson,
  thothJson,
} from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { diffContracts } from "../../src/diff/diff";

const [text, int] = [z.string(), fs.int32];
const taking = (schema, options?) =>
  defineApi("A", { call: procedure([schema], fs.unit) }, options);
const giving = (schema, options?) => defineApi("A", { call: procedure([], schema) }, options);
const routed = (parts, options?) =>
  defineApi("A", { call: route({ method: "POST", path: "/a/{id}", ...parts }) }, options);
const binary = { binary: messagePack };
const breaks = (before, after) =>
  diffContracts([before], [after]).breaking.map(({ subject, message }) => `${subject} ${message}`);

test.each([
  [
    giving(z.object({ a: int })),
    giving(z.object({ a: fs.option(int) })),
    "result.a is now an option",
  ],
  [giving(z.object({ a: int })), giving(z.object({ b: int })), "result.a is gone; b is new"],
  [giving(int), giving(fs.int64), "result was an int32 and is now an int64"],
  [giving(fs.enum({ A: 1, B: 2 })), giving(fs.enum({ A: 2, B: 1 })), "sent A as 1, and now as 2"],
  [
    taking(text),
    taking(text.check(z.maxLength(3))),
    "argument 1 must now have a length of at most 3",
  ],
  [
    taking(text),
    taking(text.check(z.refine((value) => value !== "x"))),
    "has a new or changed rule",
  ],
  [taking(z.object({})), taking(z.object({ a: int })), "argument 1.a is new and required"],
  [
    taking(z.object({ a: fs.option(int) })),
    taking(z.object({ b: fs.option(int) })),
    "a is no longer read; b is new",
  ],
  [
    taking(fs.union({ P: { x: int, y: int } })),
    taking(fs.union({ P: { y: int, x: int } })),
    "had the fields x, y and now has y, x",
  ],
  [
    giving(int),
    giving(int, { route: "/api/{method}" }),
    "A has moved from /A/{method} to /api/{method}",
  ],
  [giving(int), giving(int, binary), "A now answers in binary mode"],
  [
    giving(z.object({ a: int, b: int }), binary),
    giving(z.object({ b: int, a: int }), binary),
    "by their order",
  ],
  [giving(z.enum(["A", "B"]), binary), giving(z.enum(["B", "A"]), binary), "by their order"],
  [giving(int), defineApi("A", {}), "A.call is gone"],
  [routed({}), routed({ method: "PUT" }), "has moved from POST /a/{id} to PUT /a/{id}"],
  [routed({}), routed({ query: { q: text } }), "query.q is new and required"],
  [routed({}), routed({ roles: ["admin"] }), "now needs the role admin"],
  [
    routed({}, { json: systemTextJson() }),
    routed({}, { json: systemTextJson({ names: "camel" }) }),
    "A has another JSON style",
  ],
])("breaking change %#", (before, after, message) => {
  expect(breaks(before, after).join("\n")).toContain(message);
});

const treeOf = (more) => {
  const Tree = fs.record("Tree", { children: z.lazy(() => z.array(Tree)), ...more });
  return Tree;
};

test.each([
  [giving(z.object({ a: int, b: int })), giving(z.object({ b: int, a: int }))],
  [giving(z.enum(["A", "B"])), giving(z.enum(["A"]))],
  [giving(treeOf({})), giving(treeOf({ size: int }))],
  [giving(z.object({ a: int }), binary), giving(z.object({ renamed: int }), binary)],
  [taking(z.enum(["A"])), taking(z.enum(["A", "B"]))],
  [taking(text.check(z.maxLength(3))), taking(fs.option(text))],
  [taking(int), taking(fs.int64)],
  [
    routed({}),
    defineApi("B", {
      other: route({ method: "POST", path: "/a/{key}", query: { q: z.optional(text) } }),
    }),
  ],
  [routed({}, { json: systemTextJson() }), routed({}, { json: systemTextJson() })],
])("safe change %#", (before, after) => {
  expect(breaks(before, after)).toEqual([]);
});

/** Types as data, so that one can be changed a little: `[name, ...parts]`. */
const kinds = {
  int: () => [int, fc.integer()],
  byte: () => [fs.uint8, fc.nat(255)],
  long: () => [fs.int64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  float: () => [fs.float, fc.double()],
  decimal: () => [fs.decimal, fc.constant("1.50")],
  text: () => [text, fc.string()],
  short: () => [text.check(z.maxLength(2)), fc.string({ maxLength: 2 })],
  guid: () => [fs.guid, fc.uuid()],
  date: () => [fs.dateTime, fc.constant(new Date(0))],
  ab: () => [z.enum(["A", "B"]), fc.constantFrom("A", "B")],
  bac: () => [z.enum(["B", "A", "C"]), fc.constantFrom("A", "B", "C")],
  enum: () => [fs.enum({ A: 1, B: 2 }), fc.constantFrom("A", "B")],
  option: ([a, as]) => [fs.option(a), fc.option(as)],
  voption: ([a, as]) => [fs.voption(a), fc.option(as)],
  list: ([a, as]) => [z.array(a), fc.array(as, { maxLength: 2 })],
  id: ([a, as]) => [fs.singleCase("Id", a), as],
  map: ([a, as]) => [z.record(text, a), fc.record({ key: as }, { noNullPrototype: true })],
  one: ([a, as]) => [z.object({ a }), fc.record({ a: as })],
  two: ([a, as], [b, bs]) => [z.object({ a, b }), fc.record({ a: as, b: bs })],
  swapped: ([a, as], [b, bs]) => [z.object({ b, a }), fc.record({ a: as, b: bs })],
  pair: ([a, as], [b, bs]) => [z.tuple([a, b]), fc.tuple(as, bs)],
  union: ([a, as]) => [
    fs.union({ A: [], B: [a] }),
    fc.oneof(
      fc.constant({ kind: "A" }),
      as.map((value) => ({ kind: "B", value })),
    ),
  ],
  wider: ([a, as], [b, bs]) => [
    fs.union({ A: [], B: [a], C: [b] }),
    fc.oneof(
      as.map((value) => ({ kind: "B", value })),
      bs.map((value) => ({ kind: "C", value })),
    ),
  ],
};
const names = Object.keys(kinds);
const leaf = fc
  .constantFrom(...names.filter((name) => kinds[name].length === 0))
  .map((name) => [name]);
const treeOfDepth = (depth) =>
  depth === 0
    ? leaf
    : fc.tuple(fc.constantFrom(...names), treeOfDepth(depth - 1), treeOfDepth(depth - 1));
const build = ([name, ...parts]) =>
  kinds[name](
    ...[0, 1].slice(0, kinds[name].length).map((index) => build(parts[index] ?? ["int"])),
  );

function changed(tree, steps, name, wraps) {
  const [step, ...rest] = steps;
  if (step !== undefined && step <= kinds[tree[0]].length && tree[step])
    return tree.with(step, changed(tree[step], rest, name, wraps));
  return wraps ? [name, tree] : tree.with(0, name);
}

const wires = {
  "Fable's JSON": {},
  "binary mode": binary,
  routes: { isRoute: true },
  "FSharp.SystemTextJson": { isRoute: true, json: fsharpSystemTextJson() },
  Thoth: { isRoute: true, json: thothJson() },
};

test.each(Object.entries(wires))(
  "when a random change is safe in %s, random values pass",
  async (_, { isRoute, ...options }) => {
    const verdicts = { safe: 0, breaking: 0 };
    const change = fc.tuple(
      treeOfDepth(2),
      fc.array(fc.constantFrom(1, 2), { maxLength: 2 }),
      fc.constantFrom(...names),
      fc.boolean(),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(change, async ([tree, steps, name, wraps, isAnswer]) => {
        const [before, after] = [tree, changed(tree, steps, name, wraps)].map((each) =>
          build(["one", each]),
        );
        const apiOf = ([schema]) => {
          const call = isRoute
            ? route({ method: "POST", path: "/a", [isAnswer ? "response" : "body"]: schema })
            : isAnswer
              ? procedure([], schema)
              : procedure([schema], fs.unit);
          return defineApi("A", { call }, options);
        };
        const [oldApi, newApi] = [apiOf(before), apiOf(after)];
        if (breaks(oldApi, newApi).length > 0) return void verdicts.breaking++;
        verdicts.safe++;
        for (const value of fc.sample((isAnswer ? after : before)[1], {
          numRuns: 6,
          seed: verdicts.safe,
        })) {
          const fetch = createHandler([
            implement(newApi, { call: () => (isAnswer ? value : undefined) }),
          ]);
          const { call } = createClient(oldApi, { baseUrl: "http://api.test", fetch });
          await (isAnswer ? call() : call(isRoute ? { body: value } : value));
        }
      }),
      { seed: 18, numRuns: 500 },
    );
    expect(Math.min(verdicts.safe, verdicts.breaking)).toBeGreaterThan(25);
  },
);
