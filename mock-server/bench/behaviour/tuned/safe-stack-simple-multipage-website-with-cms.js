import assert from "node:assert/strict";
import { untouched } from "../trial.js";

/** A page's texts, without the messages and the marks that the server sets. */
const textsOf = (values) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => /^V\d/.test(name)));

export default {
  repo: "MiroslavHustak/SAFE-Stack-simple-multipage-website-with-CMS",
  commit: "61141cc82ba541dffd59537073e033c2ab420193",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IGetApi.getOldKontaktValues",
    "IGetApi.getDeserialisedKontaktValues",
    "IGetApi.getOldLinkValues",
    "IGetApi.getDeserialisedLinkAndLinkNameValues",
    "IGetApi.getDeserialisedCenikValues",
  ],
  scenarios: {
    async "signing in answers with that user"({ IGetApi }) {
      const answer = await IGetApi.login({ Username: "marguerite", Password: "open-sesame" });
      assert.deepEqual(answer, { kind: "LoggedIn", value: { Username: "marguerite" } });
    },
    async "sent prices show on the price page"({ IGetApi, make }) {
      const ignored = make("CenikValuesShared");
      const before = await IGetApi.getDeserialisedCenikValues(ignored);
      await IGetApi.sendCenikValues({ ...before, V001: "1234" });
      const after = await IGetApi.getDeserialisedCenikValues(ignored);
      untouched(textsOf({ ...after, V001: before.V001 }), textsOf(before));
      assert.equal(after.V001, "1234");
    },
    async "the editor's previous prices are the last ones sent"({ IGetApi, make }) {
      await IGetApi.sendCenikValues(make("CenikValuesShared", { V001: "1234" }));
      const previous = await IGetApi.getOldCenikValues(make("CenikValuesShared"));
      assert.equal(previous.V001, "1234");
    },
    async "sent contact details show on the contact page"({ IGetApi, make }) {
      const ignored = make("KontaktValuesShared");
      const before = await IGetApi.getDeserialisedKontaktValues(ignored);
      await IGetApi.sendKontaktValues({ ...before, V002: "7 Mill Lane" });
      const after = await IGetApi.getDeserialisedKontaktValues(ignored);
      untouched(textsOf({ ...after, V002: before.V002 }), textsOf(before));
      assert.equal(after.V002, "7 Mill Lane");
    },
    async "sent links are answered and show on the site"({ IGetApi, make }) {
      const links = make("LinkValuesShared", { V001: "https://example.com/diet", V001n: "Diet" });
      const answer = await IGetApi.sendLinkAndLinkNameValues(links);
      const shown = await IGetApi.getDeserialisedLinkAndLinkNameValues(make("LinkValuesShared"));
      assert.deepEqual(textsOf(answer), textsOf(links));
      assert.deepEqual(textsOf(shown), textsOf(links));
    },
  },
};
