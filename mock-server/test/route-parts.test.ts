import { createMock, memoryStore } from "@aesop/mock-server";
import {
  createClient,
  defineApi,
  fs,
  fsharpSystemTextJson,
  reply,
  resource,
  route,
} from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";

const { int32: int } = fs;
const Note = fs.record("Note", { Id: int, Title: z.string(), Mood: z.enum(["Calm"]) });
const path = "/notes/{id:int}";
const baseUrl = "http://localhost";

function mocked(routes, options?) {
  const api = defineApi("Notes", routes, options);
  const mock = createMock([api], { count: 7 });
  return { api, mock, client: createClient(api, { baseUrl, fetch: mock.fetch }) };
}

test("the mock speaks the API's style, at any spelling of a path", async () => {
  const json = fsharpSystemTextJson({ names: "camel" });
  const { mock, client } = mocked(
    resource("/notes", Note, { update: { withId: true, status: 204 } }),
    { json },
  );
  expect(
    await client.update({ params: { id: 1 }, body: { Id: 1, Title: "New", Mood: "Calm" } }),
  ).toBeUndefined();
  for (const spelling of ["/notes/1", "/Notes/1", "/notes/1/"]) {
    expect(await (await mock.fetch(spelling)).text()).toBe(
      '{"id":1,"title":"New","mood":{"Case":"Calm"}}',
    );
  }
});

test("headers and statuses agree with the data", async () => {
  const Draft = z.object({ Title: z.string() });
  const { client } = mocked({
    list: route({
      method: "GET",
      path: "/notes",
      query: { limit: int },
      headers: { "X-Tenant": z.string() },
      response: z.array(Note),
      responseHeaders: { "X-Total-Count": int, "X-Served-By": z.string() },
    }),
    add: route({
      method: "POST",
      path: "/notes",
      body: Draft,
      responses: { 200: Note, 201: Note },
      responseHeaders: { Location: z.string() },
    }),
    get: route({ method: "GET", path, response: Note, responseHeaders: { ETag: z.string() } }),
    put: route({ method: "PUT", path, body: Draft, responses: { 201: Note, 204: z.null() } }),
    exists: route({ method: "HEAD", path, errors: { default: z.object({ Message: z.string() }) } }),
  });
  expect(await client.add({ body: { Title: "New" } })).toMatchObject({
    status: 201,
    headers: { Location: "/notes/8" },
    body: { Id: 8 },
  });
  const { headers, body } = await client.list({
    query: { limit: 3 },
    headers: { "X-Tenant": "t" },
  });
  expect([headers["X-Total-Count"], body.length]).toEqual([8, 3]);

  const params = { id: 8 };
  const tag = async () => (await client.get({ params })).headers.ETag;
  const before = await tag();
  expect(await tag()).toBe(before);
  expect(await client.put({ params, body: { Title: "Newer" } })).toEqual({ status: 204 });
  expect(await tag()).not.toBe(before);
  await expect(client.exists({ params })).resolves.toBeUndefined();
  await expect(client.exists({ params: { id: 99 } })).rejects.toMatchObject({ status: 404 });
});

test("a fault's error has a status in the declared range, and an emptied list keeps its headers", async () => {
  const list = route({
    method: "GET",
    path: "/notes",
    response: z.array(Note),
    responseHeaders: { ETag: z.string() },
    errors: { "4XX": z.string() },
  });
  const { api, mock, client } = mocked({ list });
  mock.faults.set(api.procedures.list, { data: "empty" });
  expect(await client.list()).toEqual({ headers: { ETag: expect.any(String) }, body: [] });
  mock.faults.set(api.procedures.list, { fail: "error" });
  await expect(client.list()).rejects.toMatchObject({ value: { status: 400 } });
});

test("a stream that is not read ends, and has each of its names", async () => {
  const response = reply.events({ note: Note, word: reply.text() }, { id: "Id" });
  const { client } = mocked({ chat: route({ method: "POST", path: "/chat", response }) });
  const events = [];
  for await (const { event, data } of await client.chat()) events.push(data.Id ?? event);
  expect(events).toEqual([1, "word", 3, "word", 5]);
});

test("fake data fits loose records and intersections", async () => {
  const Both = z.intersection(
    z.looseObject({ a: int }),
    z.object({ b: z.string(), c: z.optional(z.never()) }),
  );
  const { client } = mocked({ get: route({ method: "GET", path: "/both", response: Both }) });
  expect(await client.get()).toEqual({ a: expect.any(Number), b: expect.any(String) });
});

test("stored data outlives a change of a field's key", async () => {
  const store = memoryStore();
  const notesWith = (Title) => {
    const api = defineApi("Notes", resource("/notes", fs.record("Note", { Id: int, Title })));
    return createClient(api, { baseUrl, fetch: createMock([api], { store }).fetch });
  };
  const { Id: id } = await notesWith(fs.option(z.string())).create({ body: { Title: "Kept" } });
  const renamed = notesWith(fs.jsonName("heading", fs.option(z.string())));
  expect((await renamed.show({ params: { id } })).Title).toBe("Kept");
});
