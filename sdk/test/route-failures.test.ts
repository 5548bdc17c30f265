import { createClient, defineApi, fs, procedure, reply, route } from "@aesop/sdk";
import ky from "ky";
import ky2 from "ky2";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { failureOf, serve } from "./support/serve";

const page = () => new Response("<h1>Hello</h1>", { headers: { "content-type": "text/html" } });
const redirect = (location) => new Response(null, { status: 302, headers: { location } });

async function callerOf(definition, answer, options = {}) {
  const api = defineApi("Api", { call: route({ method: "GET", path: "/data", ...definition }) });
  return createClient(api, { baseUrl: await serve(answer), ...options }).call;
}

/** A server that sends each call of the route to an address, where it has another answer. */
const redirectingTo = (location, answer) => (request) =>
  new URL(request.url).pathname === "/data" ? redirect(location) : answer();

describe("a redirect", () => {
  const responses = {
    nothing: undefined,
    text: reply.text(),
    html: reply.html(),
    download: reply.attachment(),
    redirect: reply.redirect(),
    events: reply.events(fs.int32),
  };

  test.each(Object.entries(responses))(
    "to a sign-in page is a failure where %s is expected",
    async (_name, response) => {
      const call = await callerOf(
        { response },
        redirectingTo("/Account/Login?ReturnUrl=%2Fdata", page),
      );
      expect((await failureOf(call())).name).toMatch(/^(Contract|Http)Error$/);
    },
  );

  test("to a file, or to the next page, is none", async () => {
    const download = await callerOf(
      { response: reply.file() },
      redirectingTo("/store/login.txt", () => new Response("a")),
    );
    expect(await (await download()).text()).toBe("a");
    const next = await callerOf({ response: reply.html() }, redirectingTo("/next", page));
    expect(await next()).toBe("<h1>Hello</h1>");
  });
});

test.each([
  { response: reply.attachment() },
  { response: reply.file(), accept: "application/pdf" },
])("an app's fallback page is no download, %#", async (definition) => {
  const fallback = () =>
    new Response("<!doctype html>", { headers: { "content-type": "text/html" } });
  expect((await failureOf((await callerOf(definition, fallback))())).name).toBe("ContractError");
});

test.each([
  ["Name is taken", "text/plain", "Name is taken"],
  ['"Name is taken"', "application/json", "Name is taken"],
  ['{"error":{"message":"Name is taken"}}', "application/json", "Name is taken"],
  ["<html>Bad gateway</html>", "text/html", undefined],
])("the body %s gives its reason, typed or not", async (body, type, reason) => {
  for (const errors of [{}, { 409: z.string() }]) {
    const call = await callerOf(
      { errors },
      () => new Response(body, { status: 409, headers: { "content-type": type } }),
    );
    expect(await failureOf(call())).toMatchObject({ status: 409, reason });
  }
});

describe.each([
  ["ky 1", ky],
  ["ky 2", ky2],
])("with %s", (_name, instance) => {
  const response = z.unknown();
  const describeRequest = ({ url, headers }) =>
    Response.json([new URL(url).search, headers.get("accept"), headers.get("content-type")]);

  test("a long Retry-After gives that 503 at once, and a short one is waited for", async () => {
    const busy = (seconds) =>
      new Response(null, { status: 503, headers: { "retry-after": seconds } });
    const never = await callerOf({}, () => busy("3600"), { ky: instance });
    expect(await failureOf(never())).toMatchObject({ name: "HttpError", status: 503 });
    const answers = [busy("0"), busy("soon"), Response.json(1)];
    const soon = await callerOf({ response }, () => answers.shift(), { ky: instance });
    expect(await soon()).toBe(1);
  });

  test.each(["beforeRequest", "afterResponse"])(
    "an error in %s comes through as it is, once",
    async (hook) => {
      const [error, runs] = [new TypeError("Mine."), []];
      const fail = () => Promise.reject((runs.push(hook), error));
      const call = await callerOf({}, () => Response.json(1), {
        ky: instance.create({ hooks: { [hook]: [fail] } }),
      });
      expect(await failureOf(call())).toBe(error);
      expect(runs).toEqual([hook]);
    },
  );

  test("queries are merged, and the caller's media types win", async () => {
    const definition = { method: "POST", query: { page: fs.int32 }, body: fs.int32, response };
    const api = defineApi("Api", { call: route({ path: "/data", ...definition }) });
    const baseUrl = `${await serve(describeRequest)}?key=k`;
    const own = instance.create({
      searchParams: { v: "2", page: "0" },
      headers: { accept: "application/a+json" },
    });
    const { call } = createClient(api, {
      baseUrl,
      ky: own,
      headers: { "Content-Type": "application/b+json" },
    });
    expect(await call({ query: { page: 1 }, body: 1 })).toEqual([
      "?key=k&v=2&page=1",
      "application/a+json",
      "application/b+json",
    ]);
  });

  test("the instance's prefix serves as the base address", async () => {
    const prefix = `${await serve(({ url }) => Response.json(new URL(url).pathname))}/v1`;
    const api = defineApi("Api", { where: procedure([], z.string()) });
    const own = instance.create(instance === ky ? { prefixUrl: prefix } : { prefix });
    expect(await createClient(api, { ky: own }).where()).toBe("/v1/Api/where");
  });
});

test("a signal needs no throwIfAborted, and no reason", async () => {
  const call = await callerOf({ response: fs.int32 }, () => Response.json(1));
  const controller = new AbortController();
  const signal = Object.defineProperties(controller.signal, {
    throwIfAborted: { value: undefined },
    reason: { value: undefined },
  });
  expect(await call.with({ signal })()).toBe(1);
  controller.abort();
  expect((await failureOf(call.with({ signal })())).name).toBe("AbortError");
});
