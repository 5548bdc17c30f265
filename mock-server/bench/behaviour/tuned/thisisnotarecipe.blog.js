import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const soup = {
  Title: "Nettle soup",
  Author: [],
  Ingredients: [],
  Steps: [],
  Categories: [],
  Tags: [],
};

export default {
  repo: "doginasweater/thisisnotarecipe.blog",
  commit: "bc33aabd5b93e4924412f0cf1643c8bdbe052c86",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["ITodosApi.getTodos", "IRecipeApi.getRecipes", "IRecipeApi.getRecipe"],
  scenarios: {
    async "a listed recipe opens by its id, and an unknown id finds none"({ IRecipeApi }) {
      const listed = (await IRecipeApi.getRecipes()).at(-1);
      assert.deepEqual(await IRecipeApi.getRecipe(listed.Id), listed);
      assert.equal(await IRecipeApi.getRecipe("5b1f0c52-7d0e-4a53-9c1b-2f6f3a8e4d17"), null);
    },
    async "an added recipe is listed and opens by its id"({ IRecipeApi, make }) {
      const before = await IRecipeApi.getRecipes();
      const added = await IRecipeApi.addRecipe(make("Recipe", soup));
      const after = await IRecipeApi.getRecipes();
      untouched(
        after.filter(({ Title }) => Title !== soup.Title),
        before,
      );
      assert.equal(after.find(({ Id }) => Id === added.Id)?.Title, soup.Title);
      assert.equal((await IRecipeApi.getRecipe(added.Id))?.Title, soup.Title);
    },
    async "an added todo is listed"({ ITodosApi, make }) {
      const before = await ITodosApi.getTodos();
      const added = await ITodosApi.addTodo(make("Todo", { Description: "Buy saffron" }));
      const after = await ITodosApi.getTodos();
      untouched(
        after.filter(({ Description }) => Description !== "Buy saffron"),
        before,
      );
      assert.equal(after.find(({ Id }) => Id === added.Id)?.Description, "Buy saffron");
    },
  },
};
