import { createClient, defineApi, fs, html, reply, route } from "@aesop/sdk";
import { createHandler, implement, refuse } from "@aesop/sdk/server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { schemaAndValue } from "./support/arbitrary-schema";
import { exact } from "./support/exact";
import { failureOf } from "./support/serve";
import { served } from "./support/served";

const text = z.string();

describe("paths and queries", () => {
  const query = {
    tags: z.optional(z.array(text)),
    since: z.optional(fs.dateOnly),
    top: z.optional(fs.int64),
  };
  const endpoints = {
    show: route({
      method: "GET",
      path: "/users/{username}",
      query,
      response: z.object({ username: text, ...query }),
    }),
    me: route({ method: "GET", path: "/users/me", response: reply.text() }),
    remove: route({ method: "DELETE", path: "/users/{id}", params: { id: fs.int32 } }),
  };
  const functions = {
    show: ({ params, query }) => ({ ...params, ...query }),
    me: () => "me",
    remove() {},
  };

  test("any text survives as a parameter, and a query keeps its types", async () => {
    const { client } = await served(endpoints, functions);
    const sent = { tags: ["a&b=c", "é +"], since: "2026-03-01", top: 2n ** 60n };
    for (const username of ["a/b?c#d", "100%", "Zoë 山田", "%2e%2e"]) {
      expect(await client.show({ params: { username }, query: sent })).toEqual({
        username,
        ...sent,
      });
    }
    expect(await client.me()).toBe("me");
    await expect(client.show({ params: { username: ".." } })).rejects.toThrow(
      /params\.username: expected text/,
    );
  });

  test("url() builds a link", () => {
    const client = createClient(defineApi("Api", endpoints));
    expect(client.show.url({ params: { username: "a/b" }, query: { tags: ["x", "y"] } })).toBe(
      "/users/a%2Fb?tags=x&tags=y",
    );
    expect(client.me.with({ baseUrl: "http://localhost/v1/" }).url()).toBe(
      "http://localhost/v1/users/me",
    );
  });

  test("400 names the parameter, 405 lists the verbs, and HEAD has no body", async () => {
    const { request } = await served(endpoints, functions);
    const bad = await request("/users/ann", { method: "DELETE" });
    expect(await bad.json()).toMatchObject({
      status: 400,
      issues: [{ path: [0, "params", "id"] }],
    });
    const wrongVerb = await request("/users/1", { method: "PUT" });
    expect([wrongVerb.status, wrongVerb.headers.get("allow")]).toEqual([405, "GET, HEAD, DELETE"]);
    expect((await request("/users/1", { method: "DELETE" })).status).toBe(204);
    expect((await request("/users/me", { method: "HEAD" })).status).toBe(200);
    for (const path of ["/users/", "/users/1/2", "/users/%E0"])
      expect((await request(path)).status).toBe(404);
  });

  test("a mistake in a declaration is refused at once", () => {
    expect(() => route({ method: "GET", path: "/a/{b}{c}" })).toThrow(/between two parameters/);
    expect(() => route({ method: "GET", path: "/a", params: { b: text } })).toThrow(/needs \{b\}/);
    expect(() => route({ method: "GET", path: "/a", body: text })).toThrow(/cannot have a body/);
  });
});

test("random values of random schemas survive plain JSON", () =>
  fc.assert(
    fc.asyncProperty(schemaAndValue, async ({ schema, value }) => {
      const body = z.object({ value: schema });
      const api = defineApi("Api", {
        echo: route({ method: "POST", path: "/", body, response: body }),
      });
      const fetch = createHandler([implement(api, { echo: (input) => input.body })]);
      const echoed = await createClient(api, { baseUrl: "http://localhost", fetch }).echo({
        body: { value },
      });
      expect(exact(echoed.value)).toEqual(exact(value));
    }),
    { seed: 6, numRuns: 400 },
  ));

test("a declared error is typed, and any other stays an HttpError", async () => {
  const errors = { 409: z.object({ Code: fs.int64, Message: text }) };
  const { client } = await served(
    { buy: route({ method: "POST", path: "/buy", body: text, errors }) },
    {
      buy({ body }, { fail }) {
        if (body === "crash") throw new Error("hunter2");
        throw body === "typed"
          ? fail({ status: 409, body: { Code: 7n, Message: "Sold out." } })
          : refuse(409, "No.");
      },
    },
    { onError() {} },
  );
  const typed = await failureOf(client.buy({ body: "typed" }));
  expect([client.buy.isError(typed), typed.value, typed.message]).toEqual([
    true,
    { status: 409, body: { Code: 7n, Message: "Sold out." } },
    "Api.buy: Sold out.",
  ]);
  expect(await failureOf(client.buy({ body: "other" }))).toMatchObject({
    name: "HttpError",
    status: 409,
  });
  expect((await failureOf(client.buy({ body: "crash" }))).body).not.toContain("hunter2");
});

describe("responses", () => {
  const get = (path, response) => route({ method: "GET", path, response });

  test("HTML escapes all but templates", async () => {
    const { client } = await served(
      { page: get("/page", reply.html()), raw: get("/raw", reply.html()) },
      {
        page: () => html`<p title="${`"'`}">${["<b>", html`<i>i</i>`, null]}</p>`,
        raw: () => "<script>",
      },
    );
    expect(await client.page()).toBe('<p title="&#34;&#39;">&#60;b&#62;<i>i</i></p>');
    expect(await client.raw()).toBe("&#60;script&#62;");
  });

  test("a file keeps its bytes and its name, and cannot run", async () => {
    const file = new File([new Uint8Array([0, 255])], 'Été "最終" (1).svg', {
      type: "image/svg+xml",
    });
    const { client, request } = await served(
      { save: get("/save", reply.attachment()), show: get("/show", reply.file()) },
      { save: () => file, show: () => file },
    );
    const saved = await client.save();
    expect([saved.name, saved.type, ...new Uint8Array(await saved.arrayBuffer())]).toEqual([
      file.name,
      file.type,
      0,
      255,
    ]);
    expect((await request("/save")).headers.get("content-disposition")).toMatch(/^attachment;/);
    const { headers } = await request("/show");
    expect([
      headers.get("content-disposition").split(";")[0],
      headers.get("content-security-policy"),
    ]).toEqual(["inline", "sandbox"]);
  });

  test("redirects, statuses, headers and cookies", async () => {
    const { client, request, baseUrl } = await served(
      { moved: get("/old", reply.redirect(301)), visit: get("/visit", text) },
      {
        moved: () => "/né\r\nx: y",
        visit({ cookies, setCookie, setStatus, responseHeaders }) {
          setStatus(202);
          responseHeaders.set("etag", '"1"');
          setCookie("seen", "a; b");
          setCookie("old", null);
          return cookies.name ?? "";
        },
      },
    );
    expect((await request("/old")).status).toBe(301);
    expect(await client.moved()).toBe(`${baseUrl}/n%C3%A9%0D%0Ax:%20y`);
    let seen;
    expect(
      await client.visit.with({
        headers: { cookie: "name=Zo%C3%AB" },
        onResponse: (response) => (seen = response),
      })(),
    ).toBe("Zoë");
    expect([seen.status, seen.headers.get("etag"), ...seen.headers.getSetCookie()]).toEqual([
      202,
      '"1"',
      "seen=a%3B%20b; Path=/; HttpOnly; SameSite=Lax",
      "old=; Max-Age=0; Path=/; HttpOnly; SameSite=Lax",
    ]);
  });
});

describe("formats", () => {
  const Car = z.object({
    name: text,
    wheels: fs.int32,
    isNew: z.boolean(),
    note: fs.option(text),
    parts: z.array(z.object({ code: text })),
  });
  const car = {
    name: "Zoë <&>",
    wheels: 4,
    isNew: true,
    note: null,
    parts: [{ code: "007" }, { code: "b" }],
  };
  const xml =
    "<Car><name>Zoë &#60;&#38;&#62;</name><wheels>4</wheels><isNew>true</isNew><parts><item><code>007</code></item><item><code>b</code></item></parts></Car>";
  const start = async () => {
    const echo = route({ method: "POST", path: "/car", body: Car, response: Car, xml: "Car" });
    const { request } = await served({ echo }, { echo: ({ body }) => body });
    return (type, body, accept = "*/*") =>
      request("/car", { method: "POST", body, headers: { "content-type": type, accept } });
  };

  test.each([
    ["application/json", JSON.stringify(car)],
    ["application/xml", xml],
    [
      "text/xml",
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n${xml.replaceAll("<item>", "\r\n  <item>")}`,
        "latin1",
      ),
    ],
    [
      "application/xml",
      Buffer.from(`\ufeff${xml.replace("&#60;&#38;&#62;", "<![CDATA[<&>]]>")}`, "utf16le"),
    ],
    [
      "application/x-www-form-urlencoded",
      "Name=Zo%C3%AB+%3C%26%3E&wheels=4&isNew=on&note=&parts[1].code=b&parts[0].code=007",
    ],
  ])("a body in %s gives the same value", async (type, body) => {
    expect(await (await (await start())(type, body)).json()).toEqual(car);
  });

  test("Accept chooses the answer, and what cannot be used is refused", async () => {
    const post = await start();
    const json = JSON.stringify(car);
    expect(
      await (
        await post("application/json", json, "application/json;q=0.5, application/xml")
      ).text(),
    ).toContain(xml);
    expect((await post("application/json", json, "image/png")).status).toBe(406);
    expect((await post("text/plain", json)).status).toBe(415);
    for (const bad of [
      "<Car><name>",
      `<!DOCTYPE a [<!ENTITY b "c">]>${xml}`,
      "<a>".repeat(500) + "</a>".repeat(500),
    ]) {
      expect((await post("application/xml", bad)).status).toBe(400);
    }
  });
});
