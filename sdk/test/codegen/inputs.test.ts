import { expect, test } from "vitest";
import { generate } from "../../src/codegen/index.js";
import { errorsOf, folderWith, generateFrom, noticesOf } from "./helpers.js";

const text = "/// Prix en € – été\ntype IApi =\n    { coût: unit -> Async<int> }\n";
const utf16 = (content) => Buffer.from(content, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["UTF-16 LE", utf16(`\ufeff${text}`)],
  ["UTF-16 BE", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no mark", utf16(text)],
  ["Windows-1252", Buffer.from(text.replace("€", "\x80").replace("–", "\x96"), "latin1")],
])("a file with %s gives the same code", async (_, content) => {
  expect((await generateFrom(content)).code).toBe((await generateFrom(text)).code);
});

const solution = {
  "Domain/Domain.fsproj": '<Project><ItemGroup><Compile Include="*.fs" /></ItemGroup></Project>',
  "Domain/Book.fs": "namespace Library\ntype Book = { title: string }",
  "Linked Files/Loan.fs": "namespace Library\ntype Loan = { book: Book }",
  "Shared/Api.fs": `namespace Library
type ILoansApi = {
    all: unit -> Async<Loan list>
#if EXTRA && NET6_0_OR_GREATER
    count: unit -> Async<int>
#endif
}`,
  "Shared/Old.fs": "type IOldApi = { get: Async<int> }",
  "Shared/Shared.fsproj": `<?xml version="1.0" encoding="utf-8"?>
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <DefineConstants>$(DefineConstants);EXTRA</DefineConstants>
  </PropertyGroup>
  <ItemGroup>
    <!-- <Compile Include="Old.fs" /> -->
    <Compile Include="..\\Linked%20Files\\Loan.fs"><Link>Loan.fs</Link></Compile>
    <Compile Include="Gone.fs" />
    <Compile Include="api.fs" />
    <ProjectReference Include="..\\Domain\\Domain.fsproj" />
  </ItemGroup>
</Project>`,
};

test("a project gives its references, linked files, order and symbols", async () => {
  const path = folderWith(solution);
  const result = await generate({ inputs: [path("Shared/Shared.fsproj")] });
  expect(result.apis).toMatchObject([{ name: "ILoansApi", methods: ["all", "count"] }]);
  expect(result.files.map((file) => file.split(/[\\/]/).at(-1).toLowerCase())).toEqual([
    "shared.fsproj",
    "domain.fsproj",
    "book.fs",
    "loan.fs",
    "api.fs",
  ]);
  expect(noticesOf(result)).toContain("Gone.fs is listed here but does not exist");
  expect((await generate({ inputs: [path("Shared")] })).code).toBe(result.code);
});

test("a folder with no project is read whole, in any order, without build output", async () => {
  const path = folderWith({
    "Api.fs": "module Api\nopen Types\ntype IApi = { get: Async<Book> }",
    "model/Types.fs": "module Types\ntype Book = { title: string }",
    "obj/Stale.fs": "type IStaleApi = { get: Async<int> }",
  });
  const result = await generate({ inputs: [path()] });
  expect(result.apis.map((api) => api.name)).toEqual(["IApi"]);
  expect(result.code).toContain("procedure([], Book)");
});

test("every bad input is named", async () => {
  const path = folderWith({
    "a.txt": "",
    "Bad.fsproj": "<Project><A></Project>",
    "Binary.fs": "ab\0",
  });
  const inputs = ["Nope.fs", "a.txt", "Bad.fsproj", "Binary.fs"].map((name) => path(name));
  const errors = await errorsOf(generate({ inputs }));
  expect(errors.map((error) => error.file)).toEqual(inputs);
});
