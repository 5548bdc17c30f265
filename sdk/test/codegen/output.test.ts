import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate } from "../../src/codegen/index.js";
import { shapeOf } from "../../src/contract/inspect.js";
import { fixture, folderWith, generateFrom, load, noticesOf, typeErrors } from "./helpers.js";

const run = (name, options = {}) => generate({ inputs: [fixture(`${name}.fs`)], ...options });
const accepts = (schema, value) => schema.safeParse(value).success;
const kinds = (schemas) => schemas.map((schema) => shapeOf(schema).kind);

test("every fixture passes tsc --strict, and its types refuse wrong values", async () => {
  const files = {
    "use.ts": `
      import type { ArgsOf, ResultOf } from "@aesop/sdk";
      import { IWorkshopApi, Shape } from "./Types.js";
      type Methods = typeof IWorkshopApi.procedures;
      export const args: ArgsOf<Methods["curried"]> = [1, "a"];
      export const tree: ResultOf<Methods["generics"]> = { kind: "Leaf" };
      // @ts-expect-error A rectangle has named fields.
      export const shape: Shape = { kind: "Rect", value: [1, 2] };
      // @ts-expect-error A tuple is one argument.
      export const tupled: ArgsOf<Methods["tupled"]> = [1, "a"];`,
  };
  for (const name of ["Types", "Names", "Skipped", "Rules"]) {
    const { code } = await run(name, { binary: name === "Names" });
    expect(code.split("\n").filter((line) => line.length > 100)).toEqual([]);
    files[`${name}.ts`] = code;
  }
  expect(typeErrors(files)).toEqual([]);
});

test("the demo's generated contract is up to date", async () => {
  const { code } = await generate({ inputs: [fixture("../../../demo/src/Shared.fs")] });
  const saved = readFileSync(fixture("../../../demo/src/contract.gen.ts"), "utf8");
  expect(saved.replaceAll("\r\n", "\n")).toBe(code);
});

describe("types", async () => {
  const api = await load((await run("Types")).code);
  const { procedures } = api.IWorkshopApi;

  test("signatures follow F#'s precedence, through aliases", () => {
    expect(kinds(procedures.tupled.args)).toEqual(["tuple"]);
    expect(kinds(procedures.curried.args)).toEqual(["integer", "string"]);
    expect(procedures.ping.args).toEqual([]);
    expect(procedures.find.args).toEqual([api.Sku]);
    expect(accepts(procedures.find.result, { ok: true, value: { kind: "Dot" } })).toBe(true);
  });

  test("unions keep what the wire needs to tell their cases apart", () => {
    const cases = shapeOf(api.Shape).cases.map(({ name, fields }) => [name, fields.length]);
    expect(Object.fromEntries(cases)).toEqual({ Dot: 0, Circle: 1, Pair: 2, Rect: 2, Boxed: 1 });
    expect(accepts(api.Shape, { kind: "Rect", value: { width: 1, height: 2 } })).toBe(true);
    expect(accepts(api.Shape, { kind: "Pair", value: ["a", 1] })).toBe(false);
    expect(shapeOf(api.Sku).style).toBe("single");
    expect(shapeOf(api.Priority).members).toEqual({ Low: 10, High: 32, Never: -1 });
    expect(shapeOf(api.Corner).members).toEqual({
      TopLeft: "topLeft",
      BottomRight: "bottom-right",
    });
    expect(accepts(api.Access, 3)).toBe(true);
  });

  test("scalars and containers get their own schemas", () => {
    expect(kinds(Object.values(api.Scalars.shape)).join(" ")).toBe(
      "integer int64 bigint decimal float char guid dateTime dateOnly timeSpan enum bytes list exn unknown",
    );
    expect(kinds(Object.values(api.Containers.shape)).join(" ")).toBe(
      "dictionary map set list tuple record option option option union",
    );
    expect(Object.keys(api.Containers.shape.spot.shape)).toEqual(["X", "a", "y"]);
    expect(shapeOf(api.Containers.shape.maybe).style).toBe("voption");
  });

  test("recursive and generic types check values at any depth", () => {
    const node = (value, left) => ({
      kind: "Node",
      value: { left, value, right: { kind: "Leaf" } },
    });
    expect(accepts(procedures.generics.result, node("a", node("b", { kind: "Leaf" })))).toBe(true);
    expect(accepts(procedures.generics.result, node("a", node(1, { kind: "Leaf" })))).toBe(false);

    const folder = (entry) => ({ name: "a", entries: [entry], parent: null });
    const nested = (size) =>
      folder({ kind: "Nested", value: folder({ kind: "File", value: size }) });
    expect(accepts(api.Folder, nested(1))).toBe(true);
    expect(accepts(api.Folder, nested("1"))).toBe(false);
    expect(accepts(api.Forest, { a: { b: {} } })).toBe(true);
  });

  test("types that no API reaches are left out", () => {
    expect(Object.keys(api)).not.toContain("Unused");
  });
});

describe("names", async () => {
  const api = await load((await run("Names")).code);

  test("a name means what came into scope last", () => {
    expect(api.Basket.shape.latest).toBe(api.SalesItem);
    expect(api.Basket.shape.aliased).toBe(api.StockItem);
    expect(api.Basket.shape.qualified).toBe(api.StockItem);
    expect(api.IMarketApi.procedures.delete.args[1]).toBe(api.ApiItem);
    expect(api.Team.shape.badge).toBe(api.StaffItem);
  });

  test("a type called Result does not hide F#'s", () => {
    expect(accepts(api.IMarketApi.procedures.delete.result, { ok: true, value: "Won" })).toBe(true);
  });

  test("a namespace does not see into the one around it", async () => {
    const { code } = await generateFrom(`namespace Outer
type Set<'T> = { own: 'T }
namespace Outer.Inner
type IApi = { get: Async<Set<int>> }`);
    expect(shapeOf((await load(code)).IApi.procedures.get.result).kind).toBe("set");
  });

  test("odd names stay names", () => {
    expect(Object.keys(api.OrderLine.shape)).toEqual(['unit "price"', "__proto__", "type"]);
    expect(api.IMarketApi.procedures["find all"].args[0]).toBe(api.DateType);
  });
});

describe("code around the contract", () => {
  test("is passed over, and comments become JSDoc", async () => {
    const result = await run("Skipped");
    expect(result.apis).toMatchObject([{ name: "INotesApi", methods: ["save", "touch"] }]);
    expect(result.code).toContain("* Saves a `Note` & its mood.\n     * @returns The ranks.");
    expect(result.code).toContain("/** @deprecated Use save. */");
    expect(noticesOf(result)).toContain("INotesApi.purge is left out by #if");
  });

  test.each([
    [["ADMIN"], "purge"],
    [["ADMIN", "TRIAL"], "touch"],
  ])("with %j defined the API has %s", async (defines, method) => {
    expect((await run("Skipped", { defines })).apis[0].methods).toEqual(["save", method]);
  });
});

describe("validation attributes", async () => {
  const result = await run("Rules");
  const { shape } = (await load(result.code)).Signup;

  test.each([
    ["name", ["ab", "abcde"], ["", "a", "abcdef"]],
    ["email", ["a@b"], ["ab", "@b"]],
    ["age", [18], [17]],
    ["tilt", [-1.5], [-1.6, 2]],
    ["visits", [10n], [11n]],
    ["fee", ["0.5", "10.00"], ["0.49", "11"]],
    ["expiry", ["01/30", "none", ""], ["01/300", "x none"]],
    ["tags", [["a"]], [[], ["a", "b", "c"]]],
    ["nick", [null, "abc"], ["abcd"]],
  ])("become rules on %s", (field, good, bad) => {
    expect(good.filter((value) => !accepts(shape[field], value))).toEqual([]);
    expect(bad.filter((value) => accepts(shape[field], value))).toEqual([]);
  });

  test("keep their messages, and say when they are not checked", () => {
    expect(shape.name.safeParse("a").error.issues[0].message).toBe("name: 2 to 5");
    expect(noticesOf(result)).toContain("RegularExpression on code is not checked");
  });
});

test("mapped types use the user's schema, or unknown", async () => {
  const money = 'import * as z from "zod";\nexport const money = z.object({ cents: z.int32() });';
  const path = folderWith({ "money.ts": money });
  const { code } = await generateFrom(
    `type Box<'T> = { item: 'T }
type IPayApi = { pay: Box<Bank.Money> -> Async<Receipt<int>> }`,
    { map: { Money: `${path("money.ts")}#money`, Receipt: "unknown" }, out: path("gen/api.ts") },
  );
  const files = { "money.ts": money, "gen/api.ts": code };
  expect(typeErrors(files)).toEqual([]);

  const { pay } = (await import(folderWith(files)("gen/api.ts"))).IPayApi.procedures;
  expect(accepts(pay.args[0], { item: { cents: 5 } })).toBe(true);
  expect(accepts(pay.args[0], { item: 5 })).toBe(false);
  expect(shapeOf(pay.result).kind).toBe("unknown");
});

test("an alias of a generic record is an API with the name that .NET gives it", async () => {
  const { code } = await generateFrom(
    "type IStore<'T> = { get: int -> Async<'T> }\ntype INameStore = IStore<string>",
  );
  const { apis, INameStore } = await load(code);
  expect(apis).toEqual([INameStore]);
  expect(INameStore.name).toBe("IStore`1");
  expect(shapeOf(INameStore.procedures.get.result).kind).toBe("string");
});
