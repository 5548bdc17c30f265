// `aesop verify` against the real F# servers, with their own contracts and with drifted ones.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { folderWith } from "../codegen/helpers";
import { runAesop } from "../support/command";
import { startDotnetServer } from "./dotnet";

const { baseUrl, stop } = await startDotnetServer();
afterAll(stop);

const shared = readFileSync(join(import.meta.dirname, "../../demo/src/Shared.fs"), "utf8");
const calls = ["--call", "IPersonsApi.search,IPersonsApi.get,ICounterApi.count"];

async function verify(source, ...flags) {
  const { code, stdout } = await runAesop(
    folderWith({ "Shared.fs": source })(),
    "verify",
    "Shared.fs",
    "--url",
    baseUrl,
    "--json",
    ...calls,
    ...flags,
  );
  return { code, ...JSON.parse(stdout) };
}

test("a true contract passes", async () => {
  expect(await verify(shared)).toMatchObject({ code: 0, checks: Array(3).fill({ outcome: "ok" }) });
});

test("a drifted contract gets each mismatch", async () => {
  const { code, checks } = await verify(shared.replace(/(firstName|lastName): string/g, "$1: int"));
  const { differences } = checks.find(({ method }) => method === "IPersonsApi.search");
  expect([code, differences.map(({ path }) => path)]).toEqual([
    1,
    ["result.items[].firstName", "result.items[].lastName"],
  ]);
});

test.each([
  [["--route", "/{api}/{method}"], '--route "/api/{api}/{method}"'],
  [["--binary"], "Leave out --binary"],
])("with %j it gives the cure", async (flags, cure) => {
  expect((await verify(shared, ...flags)).checks[0].cures.join()).toContain(cure);
});

test("ASP.NET Core passes by its own OpenAPI document", async () => {
  const { code, stdout } = await runAesop(
    undefined,
    "verify",
    `${baseUrl}/openapi/3.1.json`,
    "--url",
    baseUrl,
  );
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Depot.list +200 +ok/)]);
});
