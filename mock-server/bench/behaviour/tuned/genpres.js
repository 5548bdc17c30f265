import assert from "node:assert/strict";
import { ok } from "../trial.js";

const unchosen = { Generic: null, Form: null, Route: null, PatientCategory: null };

const run = async (IServerApi, kind, value) => ok(await IServerApi.processCommand({ kind, value }));

export default {
  repo: "informedica/GenPRES",
  commit: "31fd5cdec692849ae22dd4e8d86000f9b524deb1",
  inputs: ["src/Informedica.GenPRES.Shared/Informedica.GenPRES.Shared.fsproj"],
  quiet: ["IServerApi.processCommand", "IServerApi.testApi"],
  scenarios: {
    async "the formulary keeps the medicine chosen from its list"({ IServerApi, make }) {
      const blank = make("Formulary", {
        ...unchosen,
        Indication: null,
        DoseType: null,
        Patient: null,
      });
      const all = await run(IServerApi, "FormularyCmd", blank);
      assert.equal(all.kind, "FormularyResp");
      const Generic = all.value.Generics.at(-1);
      const chosen = await run(IServerApi, "FormularyCmd", { ...all.value, Generic });
      assert.deepEqual([chosen.kind, chosen.value.Generic], ["FormularyResp", Generic]);
    },
    async "choosing a parenteral medicine narrows the list to it"({ IServerApi, make }) {
      const all = await run(IServerApi, "ParenteraliaCmd", make("Parenteralia", unchosen));
      assert.equal(all.kind, "ParentaraliaResp");
      const Generic = all.value.Generics.at(-1);
      const chosen = await run(IServerApi, "ParenteraliaCmd", { ...all.value, Generic });
      assert.deepEqual(chosen.value.Generics, [Generic]);
    },
    async "a filtered treatment plan comes back for the same patient"({ IServerApi, make }) {
      const plan = make("TreatmentPlan", { Selected: null, Filtered: [], Scenarios: [] });
      const command = { kind: "FilterTreatmentPlan", value: plan };
      const { kind, value: answer } = await run(IServerApi, "TreatmentPlanCmd", command);
      assert.deepEqual([kind, answer.kind], ["TreatmentPlanResp", "TreatmentPlanFiltered"]);
      assert.deepEqual(answer.value.Patient, plan.Patient);
    },
  },
};
