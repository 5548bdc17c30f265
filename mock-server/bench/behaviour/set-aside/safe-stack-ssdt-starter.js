import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const byId = (todos) => new Map(todos.map((todo) => [todo.Id, todo]));
const without = (todos, id) => byId(todos.filter(({ Id }) => Id !== id));

export default {
  repo: "JordanMarr/safe-stack-ssdt-starter",
  commit: "a75ccabeda902c8affdfc37ffe8e6b38453fee15",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["ITodosApi.getTodos"],
  scenarios: {
    async "an added todo is answered and listed"({ ITodosApi, make }) {
      const todo = make("Todo", { Description: "Oil the hinges", IsDone: false });
      const before = await ITodosApi.getTodos();
      const added = await ITodosApi.addTodo(todo);
      const after = await ITodosApi.getTodos();
      untouched(without(after, added.Id), without(before, added.Id));
      assert.deepEqual(added, todo);
      assert.deepEqual(byId(after).get(todo.Id), todo);
    },
    async "ticking a todo changes that todo alone"({ ITodosApi }) {
      const before = await ITodosApi.getTodos();
      const ticked = { ...before.at(-1), IsDone: !before.at(-1).IsDone };
      await ITodosApi.updateTodo(ticked);
      const after = await ITodosApi.getTodos();
      untouched(without(after, ticked.Id), without(before, ticked.Id));
      assert.deepEqual(byId(after).get(ticked.Id), ticked);
    },
  },
};
