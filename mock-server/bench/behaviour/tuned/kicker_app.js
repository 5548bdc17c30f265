import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const cup = { Title: "Winter cup", StartDate: new Date("2031-01-18T12:00:00Z") };

const open = async (IApi, id) => ok(await IApi.getTournamentPreparationById(id));

export default {
  repo: "dberkenheide/kicker_app",
  commit: "b0fcc13dc92389036ac34194f7be81a5a130f7fd",
  inputs: ["src/Shared/Result.fs", "src/Shared/Dtos.fs", "src/Shared/Apis.fs"],
  quiet: ["IApi.getAllTournaments", "IApi.getAllPlayers", "IApi.getTournamentPreparationById"],
  scenarios: {
    async "a listed tournament opens by its id"({ IApi }) {
      const listed = (await IApi.getAllTournaments()).at(-1);
      const opened = await open(IApi, listed.Id);
      assert.deepEqual([opened.Id, opened.Title], [listed.Id, listed.Title]);
    },
    async "an unknown tournament is an error"({ IApi }) {
      const ids = (await IApi.getAllTournaments()).map(({ Id }) => Id);
      const answer = await IApi.getTournamentPreparationById(Math.max(...ids) + 1000);
      assert.equal(answer.ok, false);
    },
    async "a created tournament is in the drop-down list"({ IApi }) {
      const before = await IApi.getAllTournaments();
      const created = await IApi.createNewTournament(cup);
      const after = await IApi.getAllTournaments();
      untouched(
        after.filter(({ Title }) => Title !== cup.Title),
        before,
      );
      assert.equal(after.find(({ Id }) => Id === created.Id)?.Title, cup.Title);
    },
    async "a created tournament opens with its title and no teams"({ IApi }) {
      const { Id } = await IApi.createNewTournament(cup);
      const opened = await open(IApi, Id);
      assert.equal(opened.Title, cup.Title);
      assert.deepEqual(opened.Teams, []);
    },
    async "a renamed tournament shows in the drop-down list"({ IApi }) {
      const [listed, ...others] = await IApi.getAllTournaments();
      const opened = await open(IApi, listed.Id);
      await IApi.saveTournamentPreparation({ ...opened, Id: listed.Id, Title: "Spring cup" });
      const after = await IApi.getAllTournaments();
      const renamed = after.find(({ Id }) => Id === listed.Id);
      untouched(
        after.filter(({ Id }) => Id !== listed.Id),
        others,
      );
      untouched(renamed?.State, listed.State);
      assert.equal(renamed.Title, "Spring cup");
    },
    async "saved teams replace the tournament's teams"({ IApi }) {
      const players = await IApi.getAllPlayers();
      const [{ Id }, other] = await IApi.getAllTournaments();
      const otherBefore = await open(IApi, other.Id);
      const Teams = [{ Name: "Spinners", PlayerOne: players[0].PlayerId, PlayerTwo: null }];
      await IApi.saveTournamentPreparation({ ...(await open(IApi, Id)), Id, Teams });
      untouched(await IApi.getAllPlayers(), players);
      untouched(await open(IApi, other.Id), otherBefore);
      assert.deepEqual((await open(IApi, Id)).Teams, Teams);
    },
    async "whoever signs in is among the players"({ IApi }) {
      const { UserName } = ok(await IApi.login({ UserName: "MQU", Password: "open-sesame" }));
      const players = await IApi.getAllPlayers();
      assert.ok(players.some(({ Abbreviation }) => Abbreviation === UserName));
    },
  },
};
