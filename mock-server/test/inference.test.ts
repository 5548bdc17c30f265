import { defineCollection, override } from "@aesop/mock-server";
import { fs, procedure } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "./support/mocked";

const text = z.string();
const Todo = fs.record("Todo", { id: fs.int32, title: text, isDone: z.boolean() });
const getTodos = procedure([], z.array(Todo));

describe("collections", () => {
  test("what is added is listed, what is changed stays so, and what is deleted is gone", async () => {
    const { client } = mocked({
      getTodos,
      addTodo: procedure([text], Todo),
      updateTodo: procedure([Todo], Todo),
      toggleTodo: procedure([fs.int32], fs.unit),
      setTodoTitle: procedure([fs.int32, text], z.boolean()),
      getTodo: procedure([fs.int32], fs.option(Todo)),
      delete: procedure([fs.int32], fs.unit),
      countTodos: procedure([], fs.int64),
    });
    const added = await client.addTodo("Water the plants");
    expect(added).toEqual({ id: 13, title: "Water the plants", isDone: false });
    expect((await client.getTodos()).at(-1)).toEqual(added);

    await client.updateTodo({ ...added, title: "Feed the cat" });
    await client.toggleTodo(13);
    expect(await client.getTodo(13)).toEqual({ id: 13, title: "Feed the cat", isDone: true });
    expect(await client.setTodoTitle(13, "Rest")).toBe(true);
    expect((await client.getTodo(13)).title).toBe("Rest");
    expect(await client.countTodos()).toBe(13n);

    await client.delete(13);
    expect(await client.getTodo(13)).toBeNull();
    expect((await client.addTodo("Again")).id).toBe(14);
  });

  test("a miss is None, Error, false, a named case or 404, as the type allows", async () => {
    const { client } = mocked({
      getTodos,
      findTodo: procedure([fs.int32], fs.result(fs.option(Todo), text)),
      loadTodo: procedure([fs.int32], fs.result(Todo, z.enum(["Denied", "NotFound"]))),
      removeTodo: procedure([fs.int32], z.boolean()),
      deleteTodoById: procedure(
        [fs.int32],
        z.enum(["TodoDoesNotExist", "TodoDeleted", "DatabaseError"]),
      ),
      getTodo: procedure([fs.int32], Todo),
    });
    expect(await client.findTodo(99)).toEqual({ ok: true, value: null });
    expect(await client.loadTodo(99)).toEqual({ ok: false, error: "NotFound" });
    expect([await client.removeTodo(1), await client.removeTodo(1)]).toEqual([true, false]);
    expect(await client.deleteTodoById(2)).toBe("TodoDeleted");
    expect(await client.deleteTodoById(2)).toBe("TodoDoesNotExist");
    await expect(client.getTodo(99)).rejects.toMatchObject({ status: 404 });
  });

  test("tokens, wrappers, tuples and single-case ids are seen through", async () => {
    const CustomerId = fs.singleCase("CustomerId", fs.guid);
    const Customer = fs.record("Customer", { Id: CustomerId, Name: text, Note: fs.option(text) });
    const secure = (Body) => z.object({ Token: text, Body });
    const token = fs.singleCase("AuthToken", text);
    const { client } = mocked({
      allCustomers: procedure([token], fs.result(z.array(Customer), text)),
      saveCustomer: procedure([secure(Customer)], CustomerId),
      updateCustomer: procedure(
        [z.object({ Id: CustomerId, Name: fs.option(text), Note: fs.option(text) })],
        Customer,
      ),
      deleteCustomer: procedure([z.tuple([text, CustomerId])], fs.unit),
    });
    const blank = "00000000-0000-0000-0000-000000000000";
    const Id = await client.saveCustomer({
      Token: "t",
      Body: { Id: blank, Name: "Ann", Note: null },
    });
    expect(Id).not.toBe(blank);
    await client.saveCustomer({ Token: "t", Body: { Id, Name: "Anna", Note: "Rich" } });
    const patched = await client.updateCustomer({ Id, Name: "Annie", Note: null });
    expect(patched).toEqual({ Id, Name: "Annie", Note: "Rich" });
    expect((await client.allCustomers("t")).value).toHaveLength(13);
    await client.deleteCustomer(["t", Id]);
    expect((await client.allCustomers("t")).value).toHaveLength(12);
  });

  test("records with no id are found by a field, or by all of them", async () => {
    const Student = fs.record("Student", { Name: text, Age: fs.int32 });
    const { client } = mocked({
      allStudents: procedure([], z.array(Student)),
      studentByName: procedure([text], fs.option(Student)),
      addStudent: procedure([text, fs.int32], z.array(Student)),
      removeStudent: procedure([Student], fs.unit),
    });
    expect(await client.addStudent("Zed", 20)).toContainEqual({ Name: "Zed", Age: 20 });
    expect(await client.studentByName("Zed")).toEqual({ Name: "Zed", Age: 20 });
    await client.removeStudent({ Name: "Zed", Age: 20 });
    expect(await client.studentByName("Zed")).toBeNull();
  });

  test("a search ignores case and accents, and a page sorts, cuts and counts", async () => {
    const rows = ["Émile", "bob", "Emilia", "Zoé", "Al"].map((title) => ({ title }));
    const Page = z.object({
      items: z.array(Todo),
      total: fs.int32,
      totalPages: fs.int32,
      hasMore: z.boolean(),
    });
    const { client } = mocked(
      {
        searchTodos: procedure([text], z.array(Todo)),
        getTodos: procedure([z.object({ page: fs.int32, pageSize: fs.int32, sortBy: text })], Page),
        listTodos: procedure(
          [z.object({ skip: fs.int32, take: fs.int32 })],
          z.tuple([z.array(Todo), fs.int32]),
        ),
      },
      { collections: [defineCollection(Todo, { rows })] },
    );
    const titles = (todos) => todos.map(({ title }) => title);
    expect(titles(await client.searchTodos("EMIL"))).toEqual(["Émile", "Emilia"]);
    const { items, ...figures } = await client.getTodos({ page: 2, pageSize: 2, sortBy: "title" });
    expect([titles(items), figures]).toEqual([
      ["Émile", "Emilia"],
      { total: 5, totalPages: 3, hasMore: true },
    ]);
    const [last, total] = await client.listTodos({ skip: 4, take: 9 });
    expect([titles(last), total]).toEqual([["Al"], 5]);
  });

  test("a reference points at a record that exists, and lists can be cut by it", async () => {
    const Person = fs.record("Person", { id: fs.guid, name: text, email: text });
    const PersonSummary = fs.record("PersonSummary", { id: fs.guid, name: text });
    const Order = fs.record("Order", { id: fs.int32, personId: fs.guid });
    const { client } = mocked({
      getPeople: procedure([], z.array(PersonSummary)),
      getPerson: procedure([fs.guid], Person),
      getOrders: procedure([], z.array(Order)),
      getOrdersByPerson: procedure([fs.guid], z.array(Order)),
    });
    const [people, orders] = [await client.getPeople(), await client.getOrders()];
    for (const { personId } of orders) {
      const { id, name } = await client.getPerson(personId);
      expect(people).toContainEqual({ id, name });
      expect(await client.getOrdersByPerson(id)).toEqual(
        orders.filter((order) => order.personId === id),
      );
    }
    expect(orders).toHaveLength(12);
  });
});

test("a getter and its setter share a value, and a counter counts", async () => {
  const Settings = fs.record("Settings", { theme: text });
  const { client } = mocked({
    getSettings: procedure([], Settings),
    saveSettings: procedure([Settings], fs.result(fs.unit, text)),
    count: procedure([], fs.int32),
    increment: procedure([], fs.unit),
  });
  await client.saveSettings({ theme: "dark" });
  await Promise.all([client.increment(), client.increment()]);
  expect([await client.getSettings(), await client.count()]).toEqual([{ theme: "dark" }, 2]);
});

test.each([
  ["archiveTodo", [fs.int32], [1]],
  ["deleteComment", [fs.int32], [1]],
  ["deleteTodoAttachment", [fs.int32], [1]],
  ["deleteTodo", [fs.int32, fs.int32], [1, 2]],
  ["addTodoToFavourites", [Todo], [{ id: 0, title: "x", isDone: false }]],
  ["addTodo", [fs.singleCase("ListName", text), Todo], ["a", { id: 0, title: "x", isDone: false }]],
])("%s is unclear, so it changes nothing", async (name, schemas, args) => {
  const { client } = mocked({ getTodos, [name]: procedure(schemas, fs.result(fs.unit, text)) });
  const before = await client.getTodos();
  expect(await client[name](...args)).toEqual({ ok: true, value: null });
  expect(await client.getTodos()).toEqual(before);
});

test("anything else is a success that depends on the seed and arguments alone", async () => {
  const endpoints = {
    forecast: procedure([text], z.object({ city: text, at: fs.dateTime })),
    login: procedure([text], fs.union({ PasswordIncorrect: [], LoggedIn: [text] })),
  };
  const [first, second] = [mocked(endpoints).client, mocked(endpoints).client];
  const paris = await first.forecast("Paris");
  expect(await second.forecast("Rome")).not.toEqual(paris);
  expect(await second.forecast("Paris")).toEqual(paris);
  for (const name of "abcdef") expect((await first.login(name)).kind).toBe("LoggedIn");
});

test("an override has the store and the inferred behaviour, until a reset", async () => {
  const { api, mock, client } = mocked({ getTodos, addTodo: procedure([text], Todo) });
  mock.use(
    override(api, {
      getTodos: async ({ inferred }) => (await inferred()).slice(-1),
      addTodo: (title, { store }) => store.collection(Todo).insert({ title, isDone: true }),
    }),
  );
  await client.addTodo("Done already");
  expect(await client.getTodos()).toEqual([{ id: 13, title: "Done already", isDone: true }]);
  await mock.reset();
  expect(await client.getTodos()).toHaveLength(12);
});
