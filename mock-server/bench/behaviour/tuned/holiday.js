import assert from "node:assert/strict";

export default {
  repo: "Bjorn-Strom/Holiday",
  commit: "e67677cd7b3754b7b5e78da944d1aea19821c48b",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["ITodosApi.getTodos"],
  scenarios: {
    async "an added todo is listed"({ ITodosApi, make }) {
      const todo = make("Todo", { Description: "Pack the tent" });
      await ITodosApi.addTodo(todo);
      assert.ok(
        (await ITodosApi.getTodos()).some(({ Description }) => Description === "Pack the tent"),
      );
    },
  },
};
