// Each JSON style against its real serializer: live in `test:interop`, replayed in `npm test`.
import { createClient, defineApi, reply, route } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { exact } from "../support/exact";
import { styles, styleSamples } from "./styles";

/** These get every type. The others differ from one of them only in names, enums and unions. */
const families = ["aspnet", "fsharp", "newtonsoft", "thoth"];
const structured = /record|union|result|option|tuple|enum|single|spelled|booking|grade/i;

/** An array of bytes is `bytes`. System.Text.Json writes no bigint's digits, and no reader takes an `exn`. */
const isNoFairTry = (style, name) =>
  name === "byte" || name === "exn" || (name === "bigint" && !/^(newtonsoft|thoth)/.test(style));

async function check(style, name, indices, options) {
  const [schema, all] = styleSamples[name];
  const values = indices.map((index) => all[index]);
  const [path, list] = [`/styles/${style}/${name}`, z.array(schema)];
  const api = defineApi(
    "Styles",
    {
      get: route({ method: "GET", path, response: list }),
      send: route({ method: "POST", path, body: list, response: reply.text() }),
    },
    { json: styles[style] },
  );
  const client = createClient(api, options);
  const soft = (promise) => expect.soft(promise.catch(String), name).resolves;
  await soft(client.get().then(exact)).toEqual(exact(values));
  await soft(client.send({ body: values })).toBe(indices.join());

  // The handler must read the serializer's own text too.
  let read;
  const handler = createHandler([
    implement(api, { get: () => values, send: ({ body }) => ((read = body), "") }),
  ]);
  const body = await (
    await options.fetch(
      new Request(options.baseUrl + path, { headers: { accept: "application/json" } }),
    )
  ).text();
  await handler(
    new Request(`http://localhost${path}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    }),
  );
  expect.soft(exact(read), name).toEqual(exact(values));
}

export function stylesSuite(options) {
  test.each(Object.keys(styles))(
    "what the serializer %s carries arrives exactly, both ways",
    async (style) => {
      const listing = await options.fetch(new Request(`${options.baseUrl}/styles/${style}`));
      const carried = Object.entries(await listing.json()).filter(
        ([name, indices]) =>
          indices.length > 0 &&
          !isNoFairTry(style, name) &&
          (families.includes(style) || structured.test(name)),
      );
      expect(carried.length).toBeGreaterThan(families.includes(style) ? 45 : 12);
      for (const [name, indices] of carried) await check(style, name, indices, options);
    },
  );
}
