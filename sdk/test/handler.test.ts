import { connect } from "node:net";
import { once } from "node:events";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import { createHandler, implement, propagate, refuse } from "@aesop/sdk/server";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { failureOf, listen, serve } from "./support/serve";

const Order = z.object({ lines: z.array(z.object({ quantity: fs.int32.check(z.gte(1)) })) });
const api = defineApi("Shop", {
  ping: procedure([], z.string()),
  order: procedure([Order], fs.int32),
  store: procedure([fs.bytes], fs.int32),
  anything: procedure([z.unknown()], fs.unit),
  fail: procedure([z.string()], fs.int32, { error: z.object({ code: fs.int64 }) }),
  "odd name?": procedure([], fs.int32),
});

const failures = {
  crash: new Error("The password is hunter2."),
  propagate: propagate({ code: 5n }),
  refuse: refuse(409, "Sold out."),
};

function shop(options = {}) {
  const service = implement(api, {
    ping: ({ context }) => `pong ${context ?? ""}`.trim(),
    order: ({ lines }) => lines.length,
    store: (bytes) => bytes.length,
    anything: () => undefined,
    fail: (how) => (failures[how] ? Promise.reject(failures[how]) : "no number"),
    "odd name?": () => 1,
  });
  return createHandler([service], { logger: () => undefined, ...options });
}

const post = (handler, method, body, headers?) =>
  handler(
    new Request(`http://localhost/Shop/${method}`, {
      method: "POST",
      body,
      headers,
      duplex: "half",
    }),
  );
const listenerOf = (handler) => getRequestListener(handler, { overrideGlobalObjects: false });

describe.each([
  ["node:http", (handler) => listen(listenerOf(handler))],
  ["Express", (handler) => listen(express().all("/Shop/*rest", listenerOf(handler)))],
  ["Hono", (handler) => serve(new Hono().all("/Shop/*", ({ req }) => handler(req.raw)).fetch)],
])("mounted in %s", (_, mount) => {
  test("it answers a client", async () => {
    const client = createClient(api, { baseUrl: await mount(shop()), multipart: true });
    expect(await client.order({ lines: [{ quantity: 2 }] })).toBe(1);
    expect(await client.store(new Uint8Array(300_000).fill(13))).toBe(300_000);
    expect(await client["odd name?"]()).toBe(1);
  });

  test("it answers a bare GET with no Content-Type", async () => {
    expect(await (await fetch(`${await mount(shop())}/Shop/ping`)).json()).toBe("pong");
  });

  test("it refuses an oversized body before the rest is sent", async () => {
    const { port } = new URL(await mount(shop({ maxBodyBytes: 100 })));
    const socket = connect(Number(port), "127.0.0.1");
    socket.write(
      "POST /Shop/store HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n",
    );
    socket.write(`c8\r\n${"1".repeat(200)}\r\n`);
    const [answer] = await once(socket, "data");
    socket.destroy();
    expect(String(answer)).toMatch(/^HTTP\/1.1 413/);
  });
});

describe("bad requests", () => {
  test.each([
    [
      '[{"lines":[{"quantity":0},{"quantity":-1}]}]',
      [
        [0, "lines", 0, "quantity"],
        [0, "lines", 1, "quantity"],
      ],
    ],
    ['[{"lines":[{"quantiy":1}]}]', [[0, "lines", 0, "quantity"]]],
    ["[]", [[0]]],
    ['{"lines":[]}', [[]]],
    ['[{"lines":[]},1]', [[]]],
    ['[{"lines":', [[]]],
    [new Uint8Array([0x5b, 0xe9, 0x5d]), [[]]],
  ])("%s gets 400 with paths", async (body, paths) => {
    const response = await post(shop(), "order", body);
    expect(response.status).toBe(400);
    expect((await response.json()).error.issues.map(({ path }) => path)).toEqual(paths);
  });

  test.each(["utf8", "utf16le"])(
    "a body in %s with a byte-order mark is read",
    async (encoding) => {
      const body = Buffer.from('\ufeff[{"lines":[]}]', encoding);
      expect(await (await post(shop(), "order", body)).json()).toBe(0);
    },
  );

  test("nesting is limited, and brackets inside strings do not count", async () => {
    const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
    expect((await post(shop(), "anything", nested(64))).status).toBe(200);
    expect((await post(shop(), "anything", JSON.stringify([`\\"${nested(99)}`]))).status).toBe(200);
    const response = await post(shop(), "anything", nested(1_000_000));
    expect((await response.json()).error.message).toContain("limit of 64 levels");
  });

  test("an endless body is dropped at the limit", async () => {
    let sent = 0;
    const body = new ReadableStream({
      pull(stream) {
        sent++;
        stream.enqueue(new Uint8Array(1000));
      },
    });
    expect((await post(shop({ maxBodyBytes: 5000 }), "store", body)).status).toBe(413);
    expect(sent).toBeLessThan(10);
  });

  test("an unknown path gets 404, and a wrong verb 405", async () => {
    expect((await post(shop(), "Ping", "[]")).status).toBe(404);
    const response = await shop()(new Request("http://localhost/Shop/order"));
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"]);
  });
});

describe("failures", () => {
  const hidden = "Error occured while running the function fail";

  test.each([
    ["no onError", undefined, { error: hidden, ignored: true, handled: false }],
    ["onError ignoring it", () => undefined, { error: hidden, ignored: true, handled: true }],
    [
      "onError throwing",
      () => Promise.reject(failures.crash),
      { error: hidden, ignored: true, handled: true },
    ],
    [
      "onError propagating",
      () => failures.propagate,
      { error: { code: "+5" }, ignored: false, handled: true },
    ],
  ])("an unexpected error with %s", async (_, onError, envelope) => {
    const response = await post(shop({ onError }), "fail", '["crash"]');
    expect([response.status, await response.json()]).toEqual([500, envelope]);
  });

  test("propagated values and refusals reach the client", async () => {
    const { fail } = createClient(api, { baseUrl: await serve(shop()) });
    expect(await failureOf(fail("propagate"))).toMatchObject({
      name: "PropagatedError",
      value: { code: 5n },
    });
    expect(await failureOf(fail("refuse"))).toMatchObject({
      status: 409,
      message: expect.stringContaining("Sold out."),
    });
  });

  test("the logger learns of a result that breaks the contract", async () => {
    const entries = [];
    await post(shop({ logger: (entry) => entries.push(entry) }), "fail", '["wrong"]');
    expect(entries).toMatchObject([{ procedure: "Shop.fail", status: 500, args: ["wrong"] }]);
    expect(entries[0].error.message).toMatch(/^Shop.fail: result: expected an integer/);
  });
});

test("each request gets its own context, under a base path", async () => {
  const context = async (request) => request.headers.get("x-user");
  const baseUrl = `${await serve(shop({ context, basePath: "v2/" }))}/v2`;
  const pingAs = (user) => createClient(api, { baseUrl, headers: { "x-user": user } }).ping();
  expect(await Promise.all([pingAs("ann"), pingAs("bo")])).toEqual(["pong ann", "pong bo"]);
});

test("a missing function or a clash of routes is found at start-up", () => {
  expect(() => implement(api, { ping: () => "" })).toThrow(/add a function for order, store/);
  const named = (name) =>
    implement(defineApi(name, { get: procedure([], fs.unit) }, { route: "/{method}" }), {
      get() {},
    });
  expect(() => createHandler([named("A"), named("B")])).toThrow(
    "A.get and B.get both answer GET /get",
  );
});
