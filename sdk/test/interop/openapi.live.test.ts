// A client that is generated from a real ASP.NET Core app's own document, against that app.
import { createClient, withOffset } from "@aesop/sdk";
import { generate } from "@aesop/sdk/codegen";
import { afterAll, expect, test } from "vitest";
import { load, typeErrors } from "../codegen/helpers";
import { failureOf } from "../support/serve";
import { startDotnetServer } from "./dotnet";

const { baseUrl, stop } = await startDotnetServer();
afterAll(stop);

const crate = {
  id: 9007199254740993n,
  label: "Zoë <1>",
  price: "1234567890123456789012345.670",
  packed: withOffset(new Date("2026-03-02T08:00:00Z"), 120),
  day: "2026-03-01",
  transit: 93_784_005,
  seal: Uint8Array.of(0, 255),
  note: null,
  depot: { city: "Oslo", dock: 4 },
  tags: ["a", "b c"],
};

test.each(["3.0", "3.1"])("OpenAPI %s", async (version) => {
  const inputs = [`${baseUrl}/openapi/${version}.json`];
  const { code, notices } = await generate({ inputs, int64: "bigint" });
  expect([...notices, ...typeErrors({ "api.ts": code })]).toEqual([]);
  const depot = createClient((await load(code)).depotApi, { baseUrl });
  const params = { id: crate.id };

  expect(await depot.add({ body: crate })).toEqual(crate);
  expect(await depot.find({ params })).toEqual(crate);
  expect(await depot.list({ query: { tag: ["a", "b c"] } })).toEqual([crate]);
  expect(await depot.list({ query: { tag: ["z"] } })).toEqual([]);
  await depot.remove({ params });
  expect((await failureOf(depot.find({ params }))).value).toEqual({
    status: 404,
    body: { reason: "No crate 9007199254740993." },
  });
  const upload = { headers: { "X-Clerk": "7" }, body: { file: new File(["12 crates"], "a.txt") } };
  expect(await depot.read(upload)).toEqual(["7", "a.txt", "12 crates"]);
});
