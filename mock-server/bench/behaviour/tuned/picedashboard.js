import assert from "node:assert/strict";
import { ok } from "../trial.js";

export default {
  repo: "halcwb/PICEDashboard",
  commit: "fce90e32cd3b80f9e966dcd438f19a22e5b077af",
  inputs: ["src/Shared/Shared.fs", "src/Shared/Api.fs"],
  quiet: ["IServerApi.SayHello", "IServerApi.GetReport", "IServerApi.GetScoresCSV"],
  scenarios: {
    async "the scores have a heading and a line for each patient asked for"({ IServerApi }) {
      const patients = ["7040011", "7040012"];
      const [, ...lines] = ok(await IServerApi.GetScoresCSV(patients)).split("\n");
      assert.equal(lines.length, patients.length);
      patients.forEach((patient, index) => assert.ok(lines[index].includes(patient)));
    },
  },
};
