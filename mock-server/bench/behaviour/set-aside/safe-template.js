import assert from "node:assert/strict";
import { untouched } from "../trial.js";

export default {
  repo: "SAFE-Stack/SAFE-template",
  commit: "57254663126f8981958c6781706c5d99db385e05",
  inputs: ["Content/default/src/Shared/Shared.fsproj"],
  quiet: ["ITodosApi.getTodos"],
  scenarios: {
    async "an added todo is listed under its own id"({ ITodosApi, make }) {
      const todo = make("Todo", { Description: "Water the ferns" });
      const before = await ITodosApi.getTodos();
      await ITodosApi.addTodo(todo);
      const after = await ITodosApi.getTodos();
      untouched(
        after.filter(({ Description }) => Description !== todo.Description),
        before,
      );
      assert.deepEqual(
        after.find(({ Id }) => Id === todo.Id),
        todo,
      );
    },
    async "adding answers with the whole list, the new todo last"({ ITodosApi, make }) {
      const todo = make("Todo", { Description: "Water the ferns" });
      const before = await ITodosApi.getTodos();
      assert.deepEqual(await ITodosApi.addTodo(todo), [...before, todo]);
    },
  },
};
