import { createClient, defineApi } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import { serve } from "./serve";

/** Serves some endpoints over real HTTP, and gives a client and a plain `fetch` for them. */
export async function served(endpoints, functions, { json = undefined, ...options } = {}) {
  const api = defineApi("Api", endpoints, { json });
  const baseUrl = await serve(createHandler([implement(api, functions)], options));
  const request = (path, init?) => fetch(baseUrl + path, { redirect: "manual", ...init });
  return { api, baseUrl, request, client: createClient(api, { baseUrl }) };
}
