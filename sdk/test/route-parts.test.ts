// Whatever the client writes, the handler reads back the same.
import { createClient, defineApi, fs, reply, resource, route } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { failureOf } from "./support/serve";
import { served } from "./support/served";

const { int32: int } = fs;
const text = z.string();
const form = "application/x-www-form-urlencoded";

/** A function that calls a route, and gives the input that the handler's function got. */
function arrivalOf(definition) {
  const api = defineApi("Api", { call: route({ method: "POST", path: "/", ...definition }) });
  let arrived;
  const fetch = createHandler([implement(api, { call: (input) => void (arrived = input) })]);
  const { call } = createClient(api, { baseUrl: "http://localhost", fetch });
  return async (input) => {
    await call(input);
    return arrived;
  };
}

const anyText = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.constantFrom("", "a,b", "a|b", " ", "[0]", "a.b", "null", "1", "%2F", "..", "a\r\nb"),
);
const fields = {
  plain: [text, anyText],
  "page.size": [int, fc.nat(99)],
  "tag[]": [z.array(text), fc.array(anyText, { maxLength: 3 })],
  ids: [z.array(text), fc.array(anyText, { maxLength: 3 })],
  filter: [z.object({ name: text, min: int }), fc.record({ name: anyText, min: fc.nat(9) })],
  labels: [z.record(text, text), fc.dictionary(anyText, anyText, { maxKeys: 2, minKeys: 1 })],
  lines: [z.array(z.object({ n: int })), fc.array(fc.record({ n: fc.nat(9) }), { maxLength: 2 })],
  serial: [fs.int64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  isOn: [z.boolean(), fc.boolean()],
};

test.each([
  ["query", "query", {}],
  ["form", "body", { contentType: form }],
  ["multipart form", "body", { contentType: "multipart/form-data" }],
])("a %s arrives as it was sent, or is refused before that", async (_name, part, options) => {
  let arrivals = 0;
  const cases = fc.subarray(Object.keys(fields), { minLength: 1, maxLength: 3 }).chain((names) =>
    fc.tuple(
      fc.record(Object.fromEntries(names.map((name) => [name, fields[name][1]]))),
      fc.record(
        {
          ids: fc.constantFrom(",", " ", "|"),
          filter: fc.constant("brackets"),
          labels: fc.constant("brackets"),
        },
        { requiredKeys: [] },
      ),
    ),
  );
  const property = fc.asyncProperty(cases, async ([value, allFormats]) => {
    const schema = z.object(
      Object.fromEntries(Object.keys(value).map((name) => [name, fields[name][0]])),
    );
    const formats = Object.fromEntries(
      Object.entries(allFormats).filter(([name]) => name in value),
    );
    const arrived = await arrivalOf({ [part]: schema, formats, ...options })({
      [part]: value,
    }).catch((error) => error);
    if (arrived.name === "InvalidArgumentsError") return;
    expect(arrived).toEqual({ [part]: value });
    arrivals++;
  });
  await fc.assert(property, { seed: 14, numRuns: 400 });
  expect(arrivals).toBeGreaterThan(300);
});

test("lists and objects are spelled as their formats say", () => {
  const query = {
    ids: z.array(int),
    or: z.array(int),
    filter: z.object({ a: int }),
    sort: z.object({ b: int }),
  };
  const find = route({
    method: "GET",
    path: "/",
    query,
    formats: { ids: ",", or: "|", filter: "brackets" },
  });
  const url = createClient(defineApi("Api", { find })).find.url({
    query: { ids: [1, 2], or: [3, 4], filter: { a: 5 }, sort: { b: 6 } },
  });
  expect(decodeURIComponent(url)).toBe("/?ids=1,2&or=3|4&filter[a]=5&sort.b=6");
});

describe("paths", () => {
  test.each([
    ["/a/{id:int}", { id: -3 }],
    ["/a/{id:long}/{on:bool}", { id: 9007199254740993n, on: true }],
    ["/files/{*path}", { path: "a b/%2F/c.txt" }],
    ["/reports/{id:int}.csv", { id: 7 }],
    ["/{name}.{ext}", { name: "a.b", ext: "c" }],
    ["/pages/{page:int?}", {}],
  ])("%s gives its parameters back", async (path, params) => {
    expect(await arrivalOf({ path })({ params })).toEqual({ params });
  });

  test.each([
    ["/files/{*path}", { path: "a/../b" }],
    ["/{name}.{ext}", { name: "a", ext: "b.c" }],
    ["/{code:alpha}", { code: "a1" }],
  ])("%s refuses what would be read as something else", async (path, params) => {
    expect((await failureOf(arrivalOf({ path })({ params }))).name).toBe("InvalidArgumentsError");
  });

  test("the most particular route answers, and other spellings only if asked for", async () => {
    const paths = ["/a/{*rest}", "/a/{name}", "/a/{id:int}", "/a/new"];
    const routes = Object.fromEntries(
      paths.map((path) => [path, route({ method: "GET", path, response: reply.text() })]),
    );
    const functions = Object.fromEntries(paths.map((path) => [path, () => path]));
    const { request } = await served(routes, functions);
    const answers = ["/a/b/c", "/a/b", "/a/1", "/a/new"].map(async (path) =>
      (await request(path)).text(),
    );
    expect(await Promise.all(answers)).toEqual(paths);
    expect((await request("/A/new")).status).toBe(404);
    const loose = await served(routes, functions, { loosePaths: true });
    expect(await (await loose.request("/A/NEW")).text()).toBe("/a/new");
  });
});

test("headers are typed, and text that a header would change is refused", async () => {
  const arrival = arrivalOf({
    headers: { "X-Page": int, "If-Match": z.optional(text), "X-Tags": z.array(text) },
  });
  const headers = { "X-Page": 2, "X-Tags": ["a", "b"] };
  expect(await arrival({ headers })).toEqual({ headers });
  for (const odd of ["a\r\nx: y", " a", "é"]) {
    const { issues } = await failureOf(arrival({ headers: { ...headers, "If-Match": odd } }));
    expect(issues[0].path).toEqual([0, "headers", "If-Match"]);
  }
});

test("text, bytes and files travel as they are", async () => {
  const bytes = new Uint8Array([0, 255]);
  expect(
    await arrivalOf({ body: text, contentType: "text/csv; charset=iso-8859-1" })({
      body: 'a,"é"\r\n',
    }),
  ).toEqual({
    body: 'a,"é"\r\n',
  });
  expect(await arrivalOf({ body: fs.bytes, contentType: "image/png" })({ body: bytes })).toEqual({
    body: bytes,
  });
  const { body } = await arrivalOf({ body: z.file() })({
    body: new File([bytes], "a", { type: "image/png" }),
  });
  expect([body.type, new Uint8Array(await body.arrayBuffer())]).toEqual(["image/png", bytes]);
});

test("a route has several successes, headers in its answer, and a default error", async () => {
  const Job = z.object({ id: int });
  const start = route({
    method: "PUT",
    path: "/{n:int}",
    responses: { 200: Job, 202: reply.text(), 304: z.null() },
    responseHeaders: { "X-Left": int },
    errors: { 404: int, default: Job },
  });
  const headers = { "X-Left": 1 };
  const results = [
    { status: 200, headers, body: { id: 1 } },
    { status: 202, headers, body: "Soon." },
    { status: 304, headers },
  ];
  const { client } = await served(
    { start },
    {
      start({ params }, { fail }) {
        if (params.n >= results.length) throw fail({ status: 418, body: { id: params.n } });
        return results[params.n];
      },
    },
  );
  for (const [n, result] of results.entries())
    expect(await client.start({ params: { n } })).toEqual(result);
  expect((await failureOf(client.start({ params: { n: 9 } }))).value).toEqual({
    status: 418,
    body: { id: 9 },
  });
});

test("a declared HEAD wins over a GET's, and OPTIONS can be declared", async () => {
  const on = (method) => route({ method, path: "/a", responseHeaders: { "X-By": text } });
  const by = (name) => () => ({ headers: { "X-By": name } });
  const { client } = await served(
    { get: on("GET"), head: on("HEAD"), options: on("OPTIONS") },
    { get: by("get"), head: by("head"), options: by("options") },
  );
  for (const name of ["get", "head", "options"])
    expect((await client[name]()).headers).toEqual({ "X-By": name });
});

test("a resource's PUT can have the id in its body, which must be the path's", async () => {
  const { update } = resource("/todos", z.object({ Id: int, Title: text }), {
    update: { withId: true, status: 204 },
  });
  const { client, request } = await served({ update }, { update: () => undefined });
  const body = { Id: 1, Title: "a" };
  expect(await client.update({ params: { id: 1 }, body })).toBeUndefined();
  expect((await failureOf(client.update({ params: { id: 2 }, body }))).issues[0].path).toEqual([
    0,
    "body",
    "Id",
  ]);
  const statusAt = async (path) =>
    (await request(path, { method: "PUT", body: new Blob([JSON.stringify(body)]) })).status;
  expect([await statusAt("/todos/1"), await statusAt("/todos/2")]).toEqual([204, 400]);
});
