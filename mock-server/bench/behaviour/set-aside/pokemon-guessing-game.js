import assert from "node:assert/strict";

// The names are the game's rules, fixed in the server's code.
export default {
  repo: "Akash-Mair/pokemon-guessing-game",
  commit: "d77cf4f3c7cd2a182b234a7e526257b82c092cc4",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IPokemonApi.CheckPokemon"],
  scenarios: {
    async "each right guess answers with a pokemon of that name"({ IPokemonApi }) {
      const first = await IPokemonApi.CheckPokemon("Pikachu");
      const second = await IPokemonApi.CheckPokemon("Eevee");
      assert.deepEqual([first.Name, second.Name], ["Pikachu", "Eevee"]);
      assert.notEqual(first.Id, second.Id);
    },
  },
};
