import { fs, procedure } from "@aesop/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod/mini";
import { failureOf, serve } from "../../sdk/test/support/serve";
import { mocked } from "./support/mocked";

const Todo = fs.record("Todo", { id: fs.int32, title: z.string() });
const endpoints = {
  getTodos: procedure([], z.array(Todo)),
  addTodo: procedure([z.string()], fs.result(Todo, z.string())),
};

test.each([
  [503, "HttpError"],
  ["network", "NetworkError"],
  ["hang", "TimeoutError"],
  ["malformed", "ContractError"],
])("the fault %s gives a %s once, and changes nothing", async (fail, name) => {
  const { api, mock, client } = mocked(endpoints);
  await mock.ready();
  mock.faults.set(api.procedures.addTodo, { fail, times: 1 });
  const timeout = fail === "hang" ? 200 : false;
  expect((await failureOf(client.addTodo.with({ timeout })("lost"))).name).toBe(name);
  expect(await client.addTodo("kept")).toEqual({ ok: true, value: { id: 13, title: "kept" } });
});

test("a fault can be an Error result, and the log shows each call", async () => {
  const { api, mock, client } = mocked(endpoints);
  mock.faults.set("IApi.addTodo", { fail: "error", error: "Full" });
  await client.getTodos();
  expect(await client.addTodo("x")).toEqual({ ok: false, error: "Full" });
  expect(mock.calls(api.procedures.addTodo)).toMatchObject([
    { args: ["x"], status: 200, result: { ok: false } },
  ]);
  expect(mock.calls()).toHaveLength(2);
});

test("a delay holds the answer back", async () => {
  const { mock, client } = mocked(endpoints, { delay: 5000 });
  await mock.ready();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const answer = client.getTodos();
  await vi.waitUntil(() => mock.calls()[0]?.args, { interval: 1 });
  await vi.advanceTimersByTimeAsync(4000);
  expect(mock.calls()[0].status).toBeUndefined();
  await vi.advanceTimersByTimeAsync(1000);
  expect(await answer).toHaveLength(12);
});

test("a rate fails about that share of calls, the same ones for a seed", async () => {
  const outcomes = async () => {
    const { client } = mocked(endpoints, { scenario: "flaky" });
    const statuses = [];
    for (let call = 0; call < 100; call++)
      statuses.push(
        await client.getTodos().then(
          () => 200,
          ({ status }) => status,
        ),
      );
    return statuses;
  };
  const first = await outcomes();
  expect(Math.abs(first.filter((status) => status === 503).length - 30)).toBeLessThan(15);
  expect(await outcomes()).toEqual(first);
});

test("scenarios switch while running, and leave the data alone", async () => {
  const { mock, client } = mocked(endpoints, {
    scenarios: { down: { "IApi.getTodos": { fail: 418 } } },
  });
  const lengths = [];
  for (const scenario of ["empty", "large", null]) {
    mock.faults.scenario = scenario;
    lengths.push(new Set((await client.getTodos()).map(({ id }) => id)).size);
  }
  expect(lengths).toEqual([0, 10_000, 12]);
  mock.faults.scenario = "down";
  await expect(client.getTodos()).rejects.toMatchObject({ status: 418 });
  expect(() => mock.faults.set("IApi.nothing", {})).toThrow(/IApi\.getTodos/);
  expect(() => mock.faults.set("*", { fail: 200 })).toThrow(/400 to 599/);
});

test("chosen procedures pass through to a real backend", async () => {
  const proxy = await serve(() => Response.json([{ id: 7, title: "real" }]));
  const { client } = mocked(endpoints, { proxy, passthrough: ["IApi.getTodos"] });
  expect(await client.getTodos()).toEqual([{ id: 7, title: "real" }]);
  expect((await client.addTodo("mocked")).value.id).toBe(13);
});

test("a large answer to a call with a page size is one page of a large total", async () => {
  const page = z.object({ items: z.array(Todo), total: fs.int32 });
  const getTodos = procedure([z.object({ page: fs.int32, pageSize: fs.int32 })], page);
  const { client } = mocked({ getTodos }, { scenario: "large" });
  const { items, total } = await client.getTodos({ page: 1, pageSize: 25 });
  expect([items.length, total]).toEqual([25, 10_000]);
});

test("a write aimed at a row of a large answer reaches that record or none", async () => {
  const deleteTodo = procedure([fs.int32], z.boolean());
  const { mock, client } = mocked({ ...endpoints, deleteTodo });
  const stored = await client.getTodos();
  mock.faults.scenario = "large";
  const shown = await client.getTodos();
  expect(shown.slice(0, 12)).toEqual(stored);
  const added = (await client.addTodo("New")).value;

  for (const row of [shown[12], shown[13], shown.at(-1)]) await client.deleteTodo(row.id);
  await client.deleteTodo(shown[2].id);
  mock.faults.scenario = null;
  expect(await client.getTodos()).toEqual([...stored.toSpliced(2, 1), added]);
});

test("a record that is saved while lists look empty keeps its children", async () => {
  const Board = fs.record("Board", { id: fs.int32, name: z.string(), labels: z.array(z.string()) });
  const { mock, client } = mocked({
    getBoards: procedure([], z.array(Board)),
    getBoard: procedure([fs.int32], Board),
    updateBoard: procedure([Board], Board),
  });
  const board = (await client.getBoards()).find(({ labels }) => labels.length > 0);
  mock.faults.scenario = "empty";
  await client.updateBoard({ ...(await client.getBoard(board.id)), name: "Renamed" });
  mock.faults.scenario = null;
  expect(await client.getBoard(board.id)).toEqual({ ...board, name: "Renamed" });
});

test("a large answer raises only the numbers that count its items", async () => {
  const [int, Items] = [fs.int32, z.array(z.string())];
  const Statement = z.object({
    Items,
    AccountId: int,
    Discount: int,
    TotalPrice: int,
    ItemCount: int,
    TotalLines: int,
  });
  const { mock, client } = mocked({ getStatement: procedure([], Statement) });
  const usual = await client.getStatement();
  mock.faults.scenario = "large";
  const large = await client.getStatement();
  expect(large).toEqual({ ...usual, Items: large.Items, ItemCount: 10_000, TotalLines: 10_000 });
  expect(large.Items).toHaveLength(10_000);
});

test.each(["size", "maxResults", "pageSize"])(
  "a large answer keeps to %s, as any other does",
  async (name) => {
    const Bell = fs.record("Bell", { Id: fs.int32, Name: z.string() });
    const { mock, client } = mocked({
      getBells: procedure([z.object({ [name]: fs.int32 })], z.array(Bell)),
    });
    expect(await client.getBells({ [name]: 5 })).toHaveLength(5);
    mock.faults.scenario = "large";
    expect(await client.getBells({ [name]: 5 })).toHaveLength(5);
  },
);
