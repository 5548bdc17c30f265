import assert from "node:assert/strict";

export default {
  repo: "CompositionalIT/SAFE-Dojo",
  commit: "78e18e7197355cfad2c38d1aac7a8d42144a94c0",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IDojoApi.GetDistance", "IDojoApi.GetCrimes"],
  scenarios: {
    async "a distance carries the postcode that was asked for"({ IDojoApi }) {
      for (const postcode of ["SW1A 1AA", "M1 1AE"]) {
        assert.equal((await IDojoApi.GetDistance(postcode)).Postcode, postcode);
      }
    },
  },
};
