import { isDeepStrictEqual } from "node:util";
import { createClient, defineApi, fs, messagePack, procedure, route } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { schemaAndInput } from "./support/arbitrary-zod";
import { failureOf } from "./support/serve";
import { served } from "./support/served";

const baseUrl = "http://localhost";
const json = { "content-type": "application/json" };
const withoutUndefined = (value) => JSON.parse(JSON.stringify(value));

test("a value arrives as zod's own parse gives it, or is refused where zod refuses it", async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(schemaAndInput, async ({ schema, input }) => {
      const api = defineApi("Api", {
        put: route({ method: "PUT", path: "/", body: schema }),
        get: route({ method: "GET", path: "/", response: schema }),
      });
      const received = [];
      const fetch = createHandler([
        implement(api, { put: ({ body }) => void received.push(body), get: () => input }),
      ]);
      const { success, data } = schema.safeParse(input);
      // Where zod would make something else of its own output, no receiver can tell what was meant.
      fc.pre(!success || isDeepStrictEqual(schema.safeParse(data).data, data));
      const sending = createClient(api, { baseUrl, fetch }).put({ body: input });
      if (!success)
        return void expect((await failureOf(sending)).name).toBe("InvalidArgumentsError");

      accepted++;
      await sending;
      await fetch(
        new Request(baseUrl, { method: "PUT", headers: json, body: JSON.stringify(input) }),
      );
      received.push(
        await createClient(api, { baseUrl, fetch: async () => Response.json(input) }).get(),
      );
      expect(received).toStrictEqual(Array(3).fill(withoutUndefined(data)));
    }),
    { seed: 14, numRuns: 1500 },
  );
  expect(accepted).toBeGreaterThan(700);
});

test("a PATCH sends only what it was given", async () => {
  const Task = z.object({
    title: z.string(),
    note: fs.option(z.string()),
    due: z.date().nullable(),
  });
  const bodies = [];
  const api = defineApi("Api", {
    patch: route({ method: "PATCH", path: "/", body: Task.partial() }),
  });
  const fetch = async (request) =>
    bodies.push(await request.text()) && new Response(null, { status: 204 });
  const { patch } = createClient(api, { baseUrl, fetch });
  await patch({ body: { title: "New" } });
  await patch({ body: { note: null, due: null } });
  expect(bodies).toEqual(['{"title":"New"}', '{"note":null,"due":null}']);
});

test("a union keeps dates and long integers apart from text, or says that it cannot", async () => {
  const echoOf = async (...options) => {
    const body = z.union(options);
    const echo = route({ method: "POST", path: "/", body, response: body });
    const { client } = await served({ echo }, { echo: (input) => input.body });
    return (value) => client.echo({ body: value });
  };
  const [id, when] = [await echoOf(z.string(), fs.int64), await echoOf(z.string(), z.date())];
  expect([await id("7"), await id(2n ** 60n)]).toEqual(["7", 2n ** 60n]);
  await expect(when(new Date(0))).rejects.toThrow(/earlier option looks the same/);
});

test("a tagged union names the place of a mismatch", async () => {
  const Pet = z.discriminatedUnion("type", [
    z.object({ type: z.literal("cat"), lives: z.int() }),
    z.object({ type: z.literal("dog"), bark: z.string() }),
  ]);
  const api = defineApi("Api", { pet: route({ method: "GET", path: "/", response: Pet }) });
  const fetch = async () => Response.json({ type: "dog", bark: 3 });
  await expect(createClient(api, { baseUrl, fetch }).pet()).rejects.toThrow(
    "result.bark: expected string",
  );
});

test("a handler refuses the unknown key of a strict object, and a client passes over it", async () => {
  const body = z.strictObject({ id: z.int() });
  const { request, api } = await served(
    { put: route({ method: "PUT", path: "/", body, response: body }) },
    { put: () => ({ id: 1 }) },
  );
  const refusal = await request("/", {
    method: "PUT",
    headers: json,
    body: '{"id":1,"admin":true}',
  });
  expect(await refusal.json()).toMatchObject({
    status: 400,
    issues: [{ path: [0, "body", "admin"] }],
  });
  const fetch = async () => Response.json({ id: 1, added: true });
  expect(await createClient(api, { baseUrl, fetch }).put({ body: { id: 1 } })).toEqual({ id: 1 });
});

test("procedures have defaults, other keys, catch and async rules too", async () => {
  const name = z.string().refine(async (text) => text !== "taken", "is taken");
  const Item = z.looseObject({ name, size: z.int().nullable().default(5) });
  const State = z.enum(["open", "unknown"]).catch("unknown");
  const { client, request } = await served(
    { save: procedure([Item], Item), state: procedure([], State) },
    { save: (item) => item, state: () => "archived" },
  );
  expect(await client.save({ name: "free", more: [1] })).toEqual({
    name: "free",
    size: 5,
    more: [1],
  });
  expect(await client.save({ name: "free", size: null })).toEqual({ name: "free", size: null });
  expect((await failureOf(client.save({ name: "taken" }))).issues).toEqual([
    { path: [0, "name"], message: "is taken" },
  ]);
  expect((await request("/Api/save", { method: "POST", body: '[{"name":"taken"}]' })).status).toBe(
    400,
  );
  expect(await client.state()).toBe("unknown");
});

test("binary mode refuses the other keys that it would lose", () => {
  expect(() => messagePack.encode(z.looseObject({ a: z.int() }), { a: 1, b: 2 })).toThrow(
    /no room/,
  );
});

test("a part with no wire form is refused by name before anything is sent or run", async () => {
  const Order = z.object({ lines: z.array(z.object({ price: z.string().transform(Number) })) });
  const api = defineApi("Shop", {
    order: procedure([], z.optional(Order)),
    ping: procedure([], z.int()),
  });
  const [order, errors] = [vi.fn(), []];
  const handler = createHandler([implement(api, { order, ping: () => 1 })], {
    onError: (error) => void errors.push(error),
  });
  const fetch = vi.fn(handler);
  const client = createClient(api, { baseUrl, fetch });
  const refusal = /^Shop\.order: result\.lines\.price: A zod "pipe" schema has no form on the wire/;
  await expect(client.order()).rejects.toThrow(refusal);
  expect(fetch).not.toHaveBeenCalled();
  expect((await handler(new Request(`${baseUrl}/Shop/order`))).status).toBe(500);
  expect([order.mock.calls, errors[0].message]).toEqual([[], expect.stringMatching(refusal)]);
  expect(await client.ping()).toBe(1);
});
