import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const soup = { Id: null, Name: "Nettle soup", Description: "Pick, blanch and blend." };
const cook = { Username: "barnaby", Name: "Barnaby Quill", Password: "first-secret" };

export default {
  repo: "landy/cookbook",
  commit: "0eeecda04ad9de1cb9543dbde19ae060ae643190",
  inputs: ["src/Household.Api.Shared/Household.Api.Shared.fsproj"],
  quiet: ["UsersService.GetUsers", "RecipesService.GetRecipe", "RecipesService.GetRecipesList"],
  scenarios: {
    async "a listed recipe opens by its id"({ RecipesService }) {
      const listed = (await RecipesService.GetRecipesList()).at(-1);
      const { Id, Name } = await RecipesService.GetRecipe(listed.Id);
      assert.deepEqual({ Id, Name }, listed);
    },
    async "a recipe saved without an id is listed under the answered one"({ RecipesService }) {
      const before = await RecipesService.GetRecipesList();
      const id = await RecipesService.SaveRecipe(soup);
      const after = await RecipesService.GetRecipesList();
      untouched(
        after.filter(({ Name }) => Name !== soup.Name),
        before,
      );
      assert.equal(after.find(({ Id }) => Id === id)?.Name, soup.Name);
    },
    async "a new recipe opens with its description"({ RecipesService }) {
      const Id = await RecipesService.SaveRecipe(soup);
      assert.deepEqual(await RecipesService.GetRecipe(Id), { ...soup, Id });
    },
    async "a recipe saved with its id is renamed, not added"({ RecipesService }) {
      const [{ Id }, ...others] = await RecipesService.GetRecipesList();
      const answer = await RecipesService.SaveRecipe({ ...soup, Id });
      const after = await RecipesService.GetRecipesList();
      untouched(
        after.filter((recipe) => recipe.Id !== Id),
        others,
      );
      assert.deepEqual(
        after.filter((recipe) => recipe.Id === Id),
        [{ Id, Name: soup.Name }],
      );
      assert.equal(answer, Id);
    },
    async "a saved user is listed"({ UsersService }) {
      const before = await UsersService.GetUsers();
      await UsersService.SaveUser(cook);
      const after = await UsersService.GetUsers();
      untouched(
        after.filter(({ Username }) => Username !== cook.Username),
        before,
      );
      assert.equal(after.find(({ Username }) => Username === cook.Username)?.Name, cook.Name);
    },
    async "saving a known user name replaces that user"({ UsersService }) {
      const [{ Username }, ...others] = await UsersService.GetUsers();
      await UsersService.SaveUser({ ...cook, Username });
      const after = await UsersService.GetUsers();
      untouched(
        after.filter((user) => user.Username !== Username),
        others,
      );
      assert.deepEqual(
        after.filter((user) => user.Username === Username),
        [{ Username, Name: cook.Name }],
      );
    },
    async "a saved user signs in and gets a session in that name"({ UsersService }) {
      await UsersService.SaveUser(cook);
      const session = await UsersService.Login({
        Username: cook.Username,
        Password: cook.Password,
      });
      assert.deepEqual([session.Username, session.Name], [cook.Username, cook.Name]);
    },
  },
};
