import { createClient, defineApi, procedure } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import * as z from "zod/mini";

const baseUrl = "http://localhost";

/** A function that sends a value through a client to a handler, and gives what comes back. */
export function echoOf(schema, { binary = undefined, multipart = false } = {}) {
  const api = defineApi("Api", { echo: procedure([schema], schema) }, { binary });
  const fetch = createHandler([implement(api, { echo: (value) => value })]);
  return createClient(api, { baseUrl, fetch, multipart }).echo;
}

/** What a client makes of this response body. */
export function received(schema, body, binary?) {
  const api = defineApi("Api", { get: procedure([], schema) }, { binary });
  return createClient(api, { baseUrl, fetch: async () => new Response(body) }).get();
}

/** The JSON that a client sends for this value. */
export async function sent(schema, value) {
  let body;
  const fetch = async (request) => {
    body = await request.text();
    return Response.json(null);
  };
  const api = defineApi("Api", { put: procedure([schema], z.null()) });
  await createClient(api, { baseUrl, fetch }).put(value);
  return body.slice(1, -1);
}
