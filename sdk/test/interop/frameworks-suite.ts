// Routes against ASP.NET Core, Giraffe and Falco: live in `test:interop`, replayed in `npm test`.
import { createClient, defineApi, fs, reply, resource, route, systemTextJson } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { failureOf } from "../support/serve";

const Chore = z.object({ Id: fs.int32, Title: z.string() });
const chore = { Id: 1, Title: "Tea & é" };
const saidChore = '{ Id = 1 Title = "Tea & é" }';
const form = "application/x-www-form-urlencoded";
const camel = systemTextJson({ names: "camel" });

async function all(events) {
  const seen = [];
  for await (const event of await events) seen.push(event);
  return seen;
}

export function frameworksSuite(options) {
  /** Calls a route whose server answers with what it received. */
  const caller = (definition, json = camel) =>
    createClient(
      defineApi("Api", { call: route({ response: reply.text(), ...definition }) }, { json }),
      options,
    ).call;
  const said = async (definition, input?, json?) =>
    (await caller(definition, json)(input)).replace(/;?\s+/g, " ");

  describe.each([
    ["giraffe", camel],
    ["falco", systemTextJson()],
  ])("%s", (name, json) => {
    test("binds JSON, a form, a query and a path", async () => {
      const post = { method: "POST", body: Chore };
      expect(await said({ ...post, path: `/${name}/json` }, { body: chore }, json)).toBe(saidChore);
      expect(
        await said({ ...post, path: `/${name}/form`, contentType: form }, { body: chore }, json),
      ).toBe(saidChore);
      expect(
        await said({ method: "GET", path: `/${name}/query`, query: Chore }, { query: chore }, json),
      ).toBe(saidChore);
      const params = { id: -7, name: "é ?#" };
      expect(
        await said({ method: "GET", path: `/${name}/items/{id:int}/{name}` }, { params }),
      ).toBe('(-7, "é ?#")');
    });

    test("gives its text as the reason of a failure", async () => {
      const error = await failureOf(said({ method: "GET", path: `/${name}/refuse` }));
      expect(error).toMatchObject({ status: 400, reason: "A title is needed." });
    });
  });

  test("Falco decodes a form's text twice, as it does a browser's", async () => {
    const post = { method: "POST", body: Chore, contentType: form };
    const body = { Id: 1, Title: "1+1" };
    expect(await said({ ...post, path: "/giraffe/form" }, { body })).toContain("1+1");
    expect(await said({ ...post, path: "/falco/form" }, { body })).toContain("1 1");
  });

  describe("ASP.NET Core", () => {
    test.each([
      ["/items/{id:int}", { id: 7 }, '[("id", "7")]'],
      ["/files/{*path}", { path: "a b/c.txt" }, '[("path", "a b/c.txt")]'],
      [
        "/reports/{name}.{ext}",
        { name: "q1.2026", ext: "csv" },
        '[("ext", "csv") ("name", "q1.2026")]',
      ],
      ["/pages/{page?}", {}, "[]"],
    ])("reads the path %s", async (path, params, expected) => {
      expect(await said({ method: "GET", path: `/minimal${path}` }, { params })).toBe(expected);
    });

    test("reads forms, nested queries, headers, raw bodies and other media types", async () => {
      expect(
        await said(
          { method: "POST", path: "/mvc/form", body: Chore, contentType: form },
          { body: chore },
        ),
      ).toBe(saidChore);
      const nested = {
        method: "GET",
        path: "/mvc/nested",
        query: { filter: Chore },
        headers: { "X-Tenant": z.string() },
      };
      expect(
        await said(nested, { query: { filter: chore }, headers: { "X-Tenant": "north" } }),
      ).toBe(`(${saidChore}, "north")`);
      const patch = {
        method: "PATCH",
        path: "/mvc/chores",
        body: Chore,
        contentType: "application/merge-patch+json",
      };
      expect(await said(patch, { body: chore })).toBe(saidChore);
      const body = new File([new Uint8Array([0, 255])], "a.png", { type: "image/png" });
      expect(await said({ method: "PUT", path: "/minimal/raw", body: z.file() }, { body })).toBe(
        '("image/png", [|0uy 255uy|])',
      );
    });

    test("answers HEAD and OPTIONS with typed headers, and a PUT with either status", async () => {
      const count = { path: "/minimal/count", response: undefined };
      const head = caller({
        ...count,
        method: "HEAD",
        responseHeaders: { "X-Total-Count": fs.int64, "Last-Modified": z.date() },
      });
      expect((await head()).headers).toEqual({
        "X-Total-Count": 9007199254740993n,
        "Last-Modified": new Date("2026-03-01T08:30:00Z"),
      });
      const allow = caller({
        ...count,
        method: "OPTIONS",
        responseHeaders: { Allow: z.array(z.string()) },
      });
      expect((await allow()).headers.Allow).toEqual(["HEAD", "OPTIONS"]);
      const put = caller({
        method: "PUT",
        path: "/minimal/upsert/{id:int}",
        response: undefined,
        responses: { 201: Chore, 204: z.null() },
      });
      expect(await put({ params: { id: 1 } })).toEqual({ status: 204 });
      expect(await put({ params: { id: 2 } })).toEqual({
        status: 201,
        body: { Id: 2, Title: "New" },
      });
    });

    test("takes a resource's PUT with the id in its body", async () => {
      const chores = resource("/mvc/chores", Chore, { update: { withId: true, status: 204 } });
      const client = createClient(defineApi("Chores", chores, { json: camel }), options);
      expect(await client.update({ params: { id: 1 }, body: chore })).toBeUndefined();
    });

    test("has its validation paths put in the contract's spelling, and the right part", async () => {
      const join = {
        method: "POST",
        path: "/mvc/members",
        body: z.object({ userName: z.string(), age: fs.int32 }),
      };
      const pathsOf = async (call) =>
        (await failureOf(call)).issues.map(({ path }) => path.join(".")).sort();
      expect(await pathsOf(said(join, { body: { userName: "a", age: 0 } }))).toEqual([
        "0.body.age",
        "0.body.userName",
      ]);
      const list = { method: "GET", path: "/mvc/members", query: { Page: fs.int32 } };
      expect(await pathsOf(said(list, { query: { Page: 99 } }))).toEqual(["0.query.Page"]);
    });

    test.each([
      ["/minimal/refuse", "A title is needed."],
      ["/giraffe/missing", "No such chore."],
    ])("gives the JSON string of %s as the reason", async (path, reason) =>
      expect((await failureOf(said({ method: "GET", path }))).reason).toBe(reason),
    );

    test.each([undefined, reply.attachment(), reply.text(), Chore])(
      "never has its sign-in page taken for answer %#",
      async (response) => {
        const error = await failureOf(
          caller({ method: "POST", path: "/giraffe/secure", response })(),
        );
        expect(error.message).toMatch(/redirected to .*Account\/Login.*sign-in/);
      },
    );

    test("ends a stream cleanly, and is asked once", async () => {
      const run = caller({
        method: "POST",
        path: "/minimal/events",
        response: reply.events(Chore),
      });
      expect(await all(run())).toEqual([{ Id: 1, Title: "Run" }]);
      const finite = { finite: true };
      const words = caller({
        method: "GET",
        path: "/minimal/words",
        response: reply.events(reply.text(), finite),
      });
      expect(await all(words())).toEqual(["Good", "day\nto you"]);
      const named = caller({
        method: "GET",
        path: "/minimal/named",
        response: reply.events({ added: Chore, removed: fs.int32 }, finite),
      });
      expect(await all(named())).toEqual([
        { event: "added", data: { Id: 1, Title: "A" } },
        { event: "removed", data: 1 },
      ]);
    });
  });
}
