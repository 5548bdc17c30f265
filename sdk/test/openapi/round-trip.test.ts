import { createClient, defineApi, fs, reply, route } from "@aesop/sdk";
import { toOpenApi } from "@aesop/sdk/codegen";
import { createHandler, implement } from "@aesop/sdk/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { generateFromDocument, load } from "../codegen/helpers";
import { schemaAndValue } from "../support/arbitrary-schema";

async function readBack(api) {
  const { code, notices } = await generateFromDocument(toOpenApi([api]));
  expect(notices).toEqual([]);
  return (await load(code)).apis[0];
}

const Order = fs.record("Order", {
  Id: fs.int64,
  Price: fs.decimal,
  Placed: fs.dateTime,
  Wait: fs.timeSpan,
  Size: z.enum(["Small", "Large"]),
  Seal: fs.bytes,
  Weight: z.number(),
  Note: z.optional(z.string()),
  Mail: z.nullable(z.email()),
  Count: z._default(fs.int32, 3),
});
const order = {
  Id: 9007199254740993n,
  Price: "1.50",
  Placed: new Date(0),
  Wait: 90_000,
  Size: "Large",
  Seal: Uint8Array.of(1),
  Weight: 0.5,
  Mail: null,
  Count: 3,
};

const api = defineApi("Orders", {
  put: route({
    method: "PUT",
    path: "/orders/{id:int}/{*rest}",
    query: { ids: z.array(fs.int32), page: z._default(fs.int32, 1) },
    formats: { ids: "," },
    headers: { "If-Match": z.string() },
    body: Order,
    response: Order,
    responseHeaders: { ETag: z.optional(z.string()) },
  }),
  watch: route({ method: "GET", path: "/events", response: reply.events(Order) }),
});

test("an export keeps defaults and formats", () => {
  const { components, paths } = toOpenApi([api]);
  expect(components.schemas.Order.properties).toMatchObject({
    Id: { format: "int64" },
    Placed: { format: "date-time" },
    Note: { type: "string" },
    Count: { format: "int32", default: 3 },
  });
  expect(Object.values(paths)[0].put.parameters[3]).toMatchObject({
    name: "page",
    schema: { default: 1 },
  });
});

test("routes that are exported and read back send the same requests", async () => {
  const requests = [];
  const handler = createHandler([
    implement(api, {
      put: ({ body }) => ({ body, headers: { ETag: "2" } }),
      async *watch() {
        yield order;
      },
    }),
  ]);
  async function fetch(request) {
    requests.push([
      request.method,
      request.url,
      [...request.headers],
      await request.clone().text(),
    ]);
    return handler(request);
  }
  const [own, other] = [api, await readBack(api)].map((each) =>
    createClient(each, { baseUrl: "http://api.test", fetch }),
  );
  const input = {
    params: { id: 7, rest: "a/b" },
    query: { ids: [1, 2] },
    headers: { "If-Match": "1" },
    body: order,
  };
  expect(await other.put(input)).toEqual(await own.put(input));
  expect(requests[1]).toEqual(requests[0]);
  const events = (await other.watch())[Symbol.asyncIterator]();
  expect((await events.next()).value).toEqual(order);
  await events.return();
});

test("random values pass through a contract that was read back, unchanged", () =>
  fc.assert(
    fc.asyncProperty(schemaAndValue, async ({ schema, value }) => {
      const body = z.object({ value: schema });
      const original = defineApi("Api", {
        get: route({ method: "GET", path: "/value", response: body }),
        put: route({ method: "PUT", path: "/value", body }),
      });
      let received;
      const fetch = createHandler([
        implement(original, {
          get: () => ({ value }),
          put: (input) => void (received = input.body),
        }),
      ]);
      const client = createClient(await readBack(original), { baseUrl: "http://api.test", fetch });
      await client.put({ body: await client.get() });
      expect(received).toEqual({ value });
    }),
    { seed: 3, numRuns: 60 },
  ));
