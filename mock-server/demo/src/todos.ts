import { defineCollection } from "@aesop/mock-server";
import { NewTodo, Todo, todosApi } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import { Bin } from "./bin.js";
import { announcing } from "./changes.js";
import { checked } from "./checked.js";

/** The todos that the app starts with. */
export const todoList = defineCollection(Todo, {
  rows: [
    { title: "Welcome the new starters", isDone: true },
    { title: "Check everyone's phone numbers", isDone: false },
    { title: "Book a room for the team lunch", isDone: false },
    { title: "Order two more desks", isDone: false },
  ],
});

/** The todos that were deleted lately. */
export const deletedTodos = new Bin("todos", Todo);

/** Ticking is inferred from the contract. */
export const todos = announcing(todosApi, {
  // By id, so that a todo that is brought back takes its old place.
  getTodos: ({ store }) => store.collection(Todo).find({ orderBy: "id" }),
  addTodo: ({ title }, { store }) =>
    store.collection(Todo).insert({ ...checked(NewTodo, { title: title.trim() }), isDone: false }),
  async deleteTodo(id, { store, jobs }) {
    if (!(await deletedTodos.take(store, id, jobs.now)))
      throw refuse(404, "There is no such Todo.");
  },
  async restoreTodo(id, { store }) {
    await deletedTodos.restore(store, id);
  },
});
