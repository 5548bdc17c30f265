import { NewTodo, Todo, todosApi } from "@aesop/sdk/demo";
import { defineCollection } from "../define-collection.js";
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

/** Listing, ticking and deleting are inferred from the contract. */
export const todos = announcing(todosApi, {
  addTodo: ({ title }, { store }) =>
    store.collection(Todo).insert({ ...checked(NewTodo, { title: title.trim() }), isDone: false }),
});
