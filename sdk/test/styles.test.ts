// What the recordings of real serializers cannot show.
import {
  createClient,
  defineApi,
  fs,
  fsharpSystemTextJson,
  route,
  systemTextJson,
} from "@aesop/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod/mini";
import { failureOf, serve } from "./support/serve";
import { served } from "./support/served";

const Todo = z.object({ Id: fs.int32, IsDone: z.boolean() });
const get = route({ method: "GET", path: "/todo", response: Todo });
const put = (body) => route({ method: "PUT", path: "/todo", body, response: body });

test.each([
  ["no style", undefined, 1],
  ["a style", systemTextJson({ names: "camel" }), 0],
])(
  "with %s, an answer in another letter case warns as often as is due",
  async (_name, json, count) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    const baseUrl = await serve(() => Response.json({ id: 1, isDone: true }));
    const client = createClient(defineApi("Todos", { get }, { json }), { baseUrl });
    expect([await client.get(), await client.get()]).toEqual(
      Array(2).fill({ Id: 1, IsDone: true }),
    );
    const advice = expect.stringContaining('{ json: systemTextJson({ names: "camel" }) }');
    expect(warn.mock.calls).toEqual(Array(count).fill([advice]));
  },
);

test("the handler writes results and typed errors in the style", async () => {
  const find = route({ method: "GET", path: "/gone", errors: { 404: Todo } });
  const todo = { Id: 1, IsDone: true };
  const { request } = await served(
    { get, find },
    {
      get: () => todo,
      find(call) {
        throw call.fail({ status: 404, body: todo });
      },
    },
    { json: systemTextJson({ names: "snake" }) },
  );
  for (const path of ["/todo", "/gone"])
    expect(await (await request(path)).text()).toBe('{"id":1,"is_done":true}');
});

test("a loose record keeps its other keys as they are, and none passes for a field", async () => {
  const Loose = z.looseObject({ FirstName: z.optional(z.string()) });
  const { client, request } = await served(
    { put: put(Loose) },
    { put: ({ body }) => body },
    { json: systemTextJson({ names: "snake" }) },
  );
  const body = { FirstName: "a", LastName: "b" };
  expect(await client.put({ body })).toEqual(body);
  expect((await failureOf(client.put({ body: { First_Name: "a" } }))).name).toBe(
    "InvalidArgumentsError",
  );
  expect(
    await (await request("/todo", { method: "PUT", body: new Blob(['{"FirstName":"a"}']) })).text(),
  ).toBe("{}");
});

test("what a serializer cannot carry is refused before anything is sent", async () => {
  const fetch = vi.fn();
  const call = (body, json) =>
    failureOf(
      createClient(defineApi("Api", { put: put(z.array(body)) }, { json }), {
        baseUrl: "http://localhost",
        fetch,
      }).put({ body: [] }),
    );
  const Shape = fs.union({ Dot: [], Disc: [fs.float] });
  expect((await call(z.object({ Shape }), systemTextJson())).message).toMatch(
    /Api.put: body.Shape: .*fsharpSystemTextJson/,
  );
  const Twins = z.object({ Id: fs.int32, ID: fs.int32 });
  expect((await call(Twins, fsharpSystemTextJson({ names: "camel" }))).message).toMatch(
    /the key "id".*fs.jsonName/,
  );
  expect(fetch).not.toHaveBeenCalled();
  expect(() => systemTextJson({ names: "Camel" })).toThrow(/Choose camel/);
});
