import assert from "node:assert/strict";
import { untouched } from "../trial.js";

export default {
  repo: "Bjorn-Strom/Holiday",
  commit: "e67677cd7b3754b7b5e78da944d1aea19821c48b",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["ITodosApi.getTodos"],
  scenarios: {
    async "an added todo is answered and listed last"({ ITodosApi, make }) {
      const before = await ITodosApi.getTodos();
      const todo = make("Todo", { Description: "Pack the tent" });
      const answer = await ITodosApi.addTodo(todo);
      const after = await ITodosApi.getTodos();
      untouched(
        after.filter(({ Description }) => Description !== todo.Description),
        before,
      );
      assert.deepEqual(answer, todo);
      assert.deepEqual(after.at(-1), todo);
    },
    async "a deleted todo is gone, and its id is the answer"({ ITodosApi }) {
      const [todo, ...others] = await ITodosApi.getTodos();
      const answer = await ITodosApi.deleteTodo(todo.Id);
      const after = await ITodosApi.getTodos();
      untouched(
        after.filter(({ Id }) => Id !== todo.Id),
        others,
      );
      assert.deepEqual(after, others);
      assert.equal(answer, todo.Id);
    },
    async "a todo cannot be deleted twice"({ ITodosApi }) {
      const [todo] = await ITodosApi.getTodos();
      await ITodosApi.deleteTodo(todo.Id);
      await assert.rejects(ITodosApi.deleteTodo(todo.Id));
    },
  },
};
