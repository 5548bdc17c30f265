import assert from "node:assert/strict";
import { ok } from "../trial.js";

const noChoice = { Generic: null, Indication: null, Route: null, Patient: null };
const lastGeneric = async (api) => ok(await api.GetGenerics()).at(-1);

export default {
  repo: "halcwb/GenPedForm",
  commit: "7fab845a738affec0ff5e10543c9cd853c11e335",
  inputs: ["src/Informedica.Formulary.Shared/Types.fs", "src/Informedica.Formulary.Shared/Api.fs"],
  quiet: [
    "GetVersions",
    "GetGenerics",
    "GetProducts",
    "GetIndications",
    "GetRoutes",
    "GetPatients",
    "GetMarkdown",
    "GetCategorized",
    "GetCategorizedAsString",
    "GetFrequencies",
  ].map((name) => `IServerApi.${name}`),
  scenarios: {
    async "each choice leads to further choices, down to the patients"({ IServerApi }) {
      const generic = await lastGeneric(IServerApi);
      const [indication] = ok(await IServerApi.GetIndications(generic));
      const [route] = ok(await IServerApi.GetRoutes(generic, indication));
      assert.ok(ok(await IServerApi.GetPatients(generic, indication, route)).length > 0);
    },
    async "the categories of a listed generic are about that generic alone"({ IServerApi }) {
      const generic = await lastGeneric(IServerApi);
      const categorized = ok(await IServerApi.GetCategorized(generic));
      assert.deepEqual(
        categorized.map(({ Generic }) => Generic),
        [generic],
      );
    },
    async "a generic's indications are those in its categories"({ IServerApi }) {
      const generic = await lastGeneric(IServerApi);
      const [{ Shapes }] = ok(await IServerApi.GetCategorized(generic));
      const nested = Shapes.flatMap(({ Routes }) => Routes).flatMap(
        ({ Indications }) => Indications,
      );
      const listed = ok(await IServerApi.GetIndications(generic));
      assert.deepEqual(new Set(listed), new Set(nested.map(({ Indication }) => Indication)));
    },
    async "the dosing text names the chosen generic"({ IServerApi }) {
      const Generic = await lastGeneric(IServerApi);
      const text = ok(await IServerApi.GetMarkdown({ ...noChoice, Generic }));
      assert.ok(text.includes(Generic));
    },
  },
};
