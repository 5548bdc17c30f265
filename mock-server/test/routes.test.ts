import { createMock } from "@aesop/mock-server";
import { createClient, defineApi, fs, procedure, reply, resource, route } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { failureOf } from "../../sdk/test/support/serve";
import { mocked } from "./support/mocked";

const text = z.string();
const Todo = z.object({ id: fs.int32, title: text });

test.each([
  ["names its parent", { todoId: fs.int32 }],
  ["does not", {}],
])("a nested resource is stateful when its record %s", async (_case, parentField) => {
  const Subtask = z.object({ id: fs.guid, text, ...parentField });
  const apis = [
    defineApi(
      "Todos",
      resource("/todos", Todo, { query: { q: z.optional(text), expand: z.optional(z.boolean()) } }),
    ),
    defineApi(
      "Subtasks",
      resource("/todos/{id}/subtasks", Subtask, {
        params: { id: fs.int32 },
        draft: z.object({ text }),
      }),
    ),
  ];
  const { fetch } = createMock(apis);
  const [todos, subtasks] = apis.map((api) =>
    createClient(api, { baseUrl: "http://localhost", fetch }),
  );

  const { id } = await todos.create({ body: { title: "Xylophone" } });
  expect(await todos.index({ query: { q: "xyloph" } })).toEqual([{ id, title: "Xylophone" }]);
  expect(await subtasks.index({ params: { id } })).toEqual([]);
  const created = await subtasks.create({ params: { id }, body: { text: "Tune" } });
  const params = { id, subtaskId: created.id };
  await subtasks.update({ params, body: { text: "Play" } });
  expect(await subtasks.index({ params: { id } })).toEqual([{ ...created, text: "Play" }]);

  await expect(subtasks.show({ params: { ...params, id: 1 } })).rejects.toMatchObject({
    status: 404,
  });
  await subtasks.delete({ params });
  await expect(subtasks.show({ params })).rejects.toMatchObject({ status: 404 });
  await todos.delete({ params: { id } });
  await expect(subtasks.index({ params: { id } })).rejects.toMatchObject({ status: 404 });
});

test("a resource can go by a name, and its misses have the declared body", async () => {
  const Problem = z.object({ Code: fs.int32, Message: text });
  const User = z.object({ username: text, city: text });
  const { client } = mocked(resource("/users", User, { id: "username", errors: { 404: Problem } }));
  const body = { username: "a/b", city: "Lyon" };
  await client.create({ body });
  expect(await client.show({ params: { username: "a/b" } })).toEqual(body);
  await expect(client.create({ body })).rejects.toMatchObject({ status: 409 });
  const miss = await failureOf(client.show({ params: { username: "nobody" } }));
  expect(miss.value).toEqual({
    status: 404,
    body: { Code: 404, Message: "There is no such User." },
  });
});

test("plain routes are inferred from their verbs and paths, or else faked", async () => {
  const params = { id: fs.int32 };
  const { client } = mocked({
    one: route({ method: "GET", path: "/api/todos/{id}", params, response: Todo }),
    patch: route({
      method: "PATCH",
      path: "/api/todos/{id}",
      params,
      body: z.object({ title: z.optional(text) }),
    }),
    archive: route({
      method: "POST",
      path: "/api/todos/{id}/archive",
      params,
      body: z.object({ title: text }),
    }),
    avatar: route({ method: "GET", path: "/avatar", response: reply.file() }),
    changes: route({ method: "GET", path: "/changes", response: reply.events(Todo) }),
  });
  await client.patch({ params: { id: 2 }, body: { title: "New" } });
  await client.archive({ params: { id: 2 }, body: { title: "Ignored" } });
  expect(await client.one({ params: { id: 2 } })).toEqual({ id: 2, title: "New" });
  expect((await client.avatar()).type).toBe("image/png");
  const events = await client.changes();
  expect((await events.next()).value).toEqual({
    id: expect.any(Number),
    title: expect.any(String),
  });
  await events.return();
});

test("the mock has every role until it acts as one, or as nobody", async () => {
  const { mock, client } = mocked({ wipe: procedure([], fs.unit, { roles: ["admin"] }) });
  const statuses = [];
  for (const actor of [undefined, "viewer", null, { roles: ["admin"] }]) {
    mock.actAs(actor);
    statuses.push(
      await client.wipe().then(
        () => 200,
        ({ status }) => status,
      ),
    );
  }
  expect(statuses).toEqual([200, 403, 401, 200]);
});
