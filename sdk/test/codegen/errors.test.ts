import { expect, test } from "vitest";
import { errorsOf, generateFrom, noticesOf, pingApi } from "./helpers.js";

const returning = (type) => `type IApi = { get: unit -> Async<${type}> }\n`;
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test("reports every unsendable type at once, each with its place and a fix", async () => {
  const errors = await errorsOf(
    generateFrom(`type Clock() = class end
type Order = { total: Money; notify: int -> unit; grid: int[,]; clock: Clock }
type IApi = { get: unit -> Async<Order>; put: Order -> Reply<int> }`),
  );
  expect(errors.map(({ line, column }) => `${line}:${column}`).sort()).toEqual([
    "1:6",
    "2:23",
    "2:38",
    "2:60",
    "3:56",
  ]);
  const money = errors.find((error) => error.message.includes("Money"));
  expect(money.frame).toMatch(/^2 \| type Order.*\n {2}\| {23}\^$/);
  expect(money.fix).toContain("--map Money=unknown");
});

test("what no API reaches is no error", async () => {
  const result = await generateFrom(`type A = { a: Missing }\ntype B = { b: int ?? }\n${pingApi}`);
  expect(result.apis).toHaveLength(1);
});

test("records that only look like APIs are skipped with a notice", async () => {
  const result = await generateFrom(`${pingApi}type Cap = unit -> int
type ICaps = { get: unit -> Async<Cap option> }
type IMixed = { get: unit -> Async<int>; name: string }`);
  expect(result.apis.map((api) => api.name)).toEqual(["IPingApi"]);
  expect(noticesOf(result)).toMatch(/ICaps is skipped.*\nIMixed is skipped/);
});

test("picking APIs leaves out the errors of the others", async () => {
  const source = pingApi + returning("Missing");
  expect((await generateFrom(source, { apis: ["IPingApi"] })).apis).toHaveLength(1);
  const [error] = await errorsOf(generateFrom(source, { apis: ["IPing"] }));
  expect(error.fix).toBe("The APIs are: IPingApi, IApi.");
});

test("an alias of an unknown name is a union, with a notice", async () => {
  const result = await generateFrom(`type Token = Opaque\n${returning("Token")}`);
  expect(result.code).toContain('z.enum(["Opaque"])');
  expect(noticesOf(result)).toContain("No type is called Opaque");
});

test.each([
  ["no API", "type A = { a: int }", /hold no API/],
  ["an unreadable API", `${pingApi}type IB = { get: -> Async<int> }`, /Expected a type/],
  ["an open string", `${pingApi}let a = "b`, /string never ends/],
  ["an open comment", `${pingApi}(* a`, /comment never ends/],
  ["an open bracket", `${pingApi}let a = (1`, /never closed/],
  ["an open #if", `#if A\n${pingApi}`, /#if never ends/],
  ["a circle of aliases", `type A = B\nand B = A\n${returning("A")}`, /leads to no type/],
  ["a growing generic", `type N<'T> = { n: N<'T list> option }\n${returning("N<int>")}`, /itself/],
  ["generic bytes", `type P<'T> = { p: 'T[] }\n${returning("P<byte>")}`, /byte array/],
  ["deep brackets", `${pingApi}let a = ${"(".repeat(50_000)}`, /limit of 100/],
  ["a deep type", returning(`int${" list".repeat(50_000)}`), /limit of 100/],
  ["deep modules", lines(200, (i) => `${" ".repeat(i)}module M =`), /limit of 100/],
  ["a huge file", pingApi + " ".repeat(9 * 2 ** 20), /limit of 8 MiB/],
  [
    "doubling aliases",
    `type R0<'T> = Async<'T>
${lines(60, (i) => `type R${i + 1}<'T> = R${i}<'T * 'T>`)}
type IApi = { get: R60<int> }`,
    /limit is 2000 parts/,
  ],
])("refuses %s", async (_, source, message) => {
  expect((await errorsOf(generateFrom(source)))[0].message).toMatch(message);
});

test("a long chain of types does not exhaust the stack", async () => {
  const chain = lines(20_000, (i) => `and T${i} = { next: T${i + 1} }`);
  const { code } = await generateFrom(`${returning("T0")}${chain}\nand T20000 = { last: int }`);
  expect(code.indexOf("const T20000 ")).toBeLessThan(code.indexOf("const T0 "));
});
