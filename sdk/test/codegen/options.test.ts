import { fs } from "@aesop/sdk";
import { expect, test } from "vitest";
import { generate } from "../../src/codegen/index.js";
import { received } from "../support/echo";
import {
  errorsOf,
  folderWith,
  generateFrom,
  load,
  noticesOf,
  pingApi,
  typeErrors,
} from "./helpers.js";

const domain = `module Shop.Domain
open System.Text.Json.Serialization
type Sku = Sku of int
type Item = { Sku: Sku; [<JsonPropertyName "label">] Name: string; [<JsonIgnore>] Cost: int -> int }
type Page<'T> = { Items: 'T list }
type Hooks = { onSale: Item -> unit }
type Clock() = class end
`;

test("types are generated with no API, by their names or their module's", async () => {
  expect((await errorsOf(generateFrom(domain)))[0].fix).toContain("--type Shop.Domain");
  const one = await generateFrom(domain, { types: ["Item"] });
  expect(Object.keys(await load(one.code)).sort()).toEqual(["Item", "Sku"]);
  expect(one.code).toContain('fs.jsonName({ systemTextJson: "label" }, z.string())');
  expect(one.code).not.toContain("Cost");

  const all = await generateFrom(domain.replace("Cost: int -> int", "Cost: int"), {
    types: ["Shop"],
  });
  expect(Object.keys(await load(all.code)).sort()).toEqual(["Item", "Page", "Sku"]);
  expect([typeErrors({ "api.ts": all.code }), noticesOf(all)]).toEqual([
    [],
    expect.stringMatching(/Left out.*: Hooks\.$/),
  ]);
  expect((await errorsOf(generateFrom(domain, { types: ["Nope"] })))[0].fix).toBe(
    "The modules are: Shop.Domain.",
  );
});

test("a branded id takes no other number", async () => {
  const source =
    "type UserId = UserId of int\ntype TeamId = TeamId of int\ntype IApi = { team: UserId -> Async<TeamId> }";
  const use = `import { createClient } from "@aesop/sdk";
import { IApi, UserId } from "./api.js";
const { team } = createClient(IApi);
const id = await team(UserId.parse(1));
export const wrong = [team(id), team(id + 1)];`;
  const errorsWith = async (brand) =>
    typeErrors({ "api.ts": (await generateFrom(source, { brand })).code, "use.ts": use });
  expect([(await errorsWith(true)).length, await errorsWith(false)]).toEqual([2, []]);
});

test("a strict Required refuses spaces", async () => {
  const source = "type Note = { [<Required>] Text: string }\ntype IApi = { get: Async<Note> }";
  const takes = async (strictRequired) => {
    const { Note } = await load((await generateFrom(source, { strictRequired })).code);
    return ["", " \t", " a"].map((Text) => Note.safeParse({ Text }).success);
  };
  expect([await takes(true), await takes(false)]).toEqual([
    [false, false, true],
    [false, true, true],
  ]);
});

test("an unknown type is one error, which names its likely package", async () => {
  const path = folderWith({
    "A.fs":
      "open Clay.Units\ntype Firing = { Low: Cone; High: Cone }\ntype IApi = { get: Cone -> Async<Firing> }",
    "A.fsproj":
      '<Project><Compile Include="A.fs" /><PackageReference Include="Clay.Units" /><PackageReference Include="Other" /></Project>',
  });
  expect(await errorsOf(generate({ inputs: [path()] }))).toMatchObject([
    {
      message: expect.stringContaining("used 3 times"),
      fix: expect.stringContaining("package Clay.Units,"),
      flags: ["--map", "Cone=unknown"],
    },
  ]);
});

test("results that cannot be packed get a notice in binary mode alone", async () => {
  const source =
    "type Row = { Tags: ResizeArray<string>; Ids: int list }\ntype IApi = { get: seq<int> -> Async<Row option> }";
  const noticesWith = async (binary) =>
    noticesOf(await generateFrom(source, { binary, route: "/{method}" }));
  expect([await noticesWith(true), await noticesWith(false)]).toEqual([
    expect.stringMatching(/^.*cannot write ResizeArray.*$/),
    "",
  ]);
});

test("a stray byte gets a notice at its place", async () => {
  const content = Buffer.concat([
    Buffer.from("// été, où\n// caf"),
    Buffer.from([0xe9]),
    Buffer.from(`\n${pingApi}`),
  ]);
  expect((await generateFrom(content, { route: "/{method}" })).notices).toMatchObject([
    { line: 2, column: 7 },
  ]);
});

test("an older server's dates and times are read", async () => {
  expect([
    await received(fs.dateOnly, '"2026-03-01"'),
    await received(fs.timeOnly, '"08:30:00"'),
  ]).toEqual(["2026-03-01", "08:30:00"]);
});
