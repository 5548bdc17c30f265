import { expect, test } from "vitest";
import { folderWith } from "./codegen/helpers";
import { runAesop } from "./support/command";
import { listen, serve } from "./support/serve";

const contract = `import { defineApi, fs, procedure, route } from "@aesop/sdk";
import * as z from "zod/mini";
const Pet = fs.record("Pet", { Id: fs.int32, Name: z.string(), Born: fs.dateTime, Kind: z.enum(["Cat", "Dog"]) });
export const rest = defineApi("Pets", {
  show: route({ method: "GET", path: "/pets/{id}", params: { id: fs.int32 }, response: Pet }),
  list: route({ method: "GET", path: "/pets", response: z.array(Pet) }),
  remove: route({ method: "DELETE", path: "/pets/{id}" }),
});
export const calls = defineApi("IShop", { count: procedure([], fs.int32, { read: true }), close: procedure([], fs.unit) });`;

const pet = { Id: 41, Name: "Rex", Born: "2020-01-01T00:00:00Z", Kind: "Dog" };
const json = (value) => [200, { "content-type": "application/json" }, JSON.stringify(value)];
const truthful = {
  "/pets": json([pet]),
  "/pets/41": json(pet),
  "/IShop/count": json(3),
  "/IShop/close": json(null),
};

async function verify(answers, ...flags) {
  const requests = [];
  const url = await listen((request, response) => {
    requests.push([request.method, request.url, request.headers.authorization].join(" ").trim());
    const [status, headers, body] = { ...truthful, ...answers }[request.url] ?? [404];
    response.writeHead(status, headers).end(body);
  });
  return {
    requests,
    ...(await runAesop(
      folderWith({ "api.ts": contract })(),
      "verify",
      "api.ts",
      "--url",
      url,
      ...flags,
    )),
  };
}

test("it calls what reads, with ids from earlier answers, and lists what it left out", async () => {
  const { code, requests, stdout, stderr } = await verify({});
  expect([code, requests.toSorted()]).toEqual([
    0,
    ["GET /IShop/count", "GET /pets", "GET /pets/41"],
  ]);
  expect(stdout).toMatch(/Pets.remove +- +left out: not marked read/);
  expect(stdout).toContain("3 ok, 0 differs, 0 unchecked, 2 left out.");
  expect(stderr).toContain("[3/3]");
  expect((await verify({}, "--call", "IShop.close")).requests).toContain("POST /IShop/close");
});

test("it reports every mismatch, and neither data nor credentials", async () => {
  const pets = [
    { ...pet, Name: null, Born: "private-1" },
    { ...pet, Born: "private-2", Kind: "Fish" },
  ];
  const { code, stdout, stderr, requests } = await verify(
    { "/pets": json(pets) },
    "--json",
    "--header",
    "Authorization: Bearer private-3",
  );
  expect(code).toBe(1);
  expect(JSON.parse(stdout).checks.find(({ method }) => method === "Pets.list")).toMatchObject({
    differences: [
      { path: "result[].Name", message: "expected string, got null" },
      { path: "result[].Born", count: 2 },
      { path: "result[].Kind", message: expect.stringContaining('"Fish"') },
    ],
    cures: [expect.stringContaining("nullAsEmptyString")],
  });
  expect(requests).toContain("GET /pets/41 Bearer private-3");
  expect(stdout + stderr).not.toContain("private");
});

const camel = Object.fromEntries(
  Object.entries(pet).map(([key, value]) => [key.toLowerCase(), value]),
);

test.each([
  [{ "/IShop/count": undefined, "/api/IShop/count": json(3) }, '--route "/api/{api}/{method}"'],
  [
    { "/IShop/count": [200, { "content-type": "application/vnd.msgpack" }, "\x03"] },
    "Pass --binary",
  ],
  [{ "/pets/41": json(camel) }, 'names: "camel"'],
  [
    {
      "/pets": [302, { location: "/Account/Login" }],
      "/Account/Login": [200, { "content-type": "text/html" }, "<form>"],
    },
    "wants a sign-in",
  ],
])("it gives the cure for the usual cause %#", async (answers, cure) => {
  expect(await verify(answers)).toMatchObject({ code: 1, stdout: expect.stringContaining(cure) });
});

test("it follows no redirect to another origin", async () => {
  let visits = 0;
  const location = await listen((_, response) => response.end(String(++visits)));
  const { stdout } = await verify({ "/pets": [307, { location }] });
  expect([visits, stdout]).toEqual([0, expect.stringContaining("not followed")]);
});

test.each([
  [[]],
  [["--url", "http://localhost:1", "--call", "IShop.nope"]],
  [["--url", "http://localhost:1", "--header", "private"]],
])("a wrong command line gives 2: %j", async (flags) => {
  const { code, stderr } = await runAesop(
    folderWith({ "api.ts": contract })(),
    "verify",
    "api.ts",
    ...flags,
  );
  expect([code, stderr.includes("private")]).toEqual([2, false]);
});

test.each([404, 500])("a %i for a record that was just listed is a finding", async (status) => {
  expect(await verify({ "/pets/41": [status] })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Pets.show +\d+ +differs/),
  });
});

test("procedures get ids by wrapper and by name, even from an answer that differs", async () => {
  const source = `module Shared
type OrderId = OrderId of int
type Order = { Id: OrderId; CustomerId: int; Total: int; Note: string option }
type IShop =
    { getCustomer: int -> Async<string option>
      getOrder: OrderId -> Async<Order option>
      getOrders: unit -> Async<Order list> }`;
  const bodies = {};
  const url = await serve(async (request) => {
    const method = request.url.split("/").at(-1);
    bodies[method] = await request.text();
    return Response.json(
      method === "getOrders"
        ? [{ Id: { OrderId: 77 }, CustomerId: 42, Total: "x", Remark: "" }]
        : null,
    );
  });
  const calls = "IShop.getCustomer,IShop.getOrder,IShop.getOrders";
  const { stdout } = await runAesop(
    folderWith({ "Shared.fs": source })(),
    "verify",
    "Shared.fs",
    "--url",
    url,
    "--call",
    calls,
  );
  expect(bodies).toEqual({ getOrders: "[]", getCustomer: "[42]", getOrder: '[{"OrderId":77}]' });
  expect(stdout).toContain("never had Note, but had Remark");
  expect(stdout).toContain("so little was checked");
});
