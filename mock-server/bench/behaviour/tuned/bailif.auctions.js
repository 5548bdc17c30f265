import assert from "node:assert/strict";
import { ok } from "../trial.js";

export default {
  repo: "MNie/Bailif.Auctions",
  commit: "0333226f0e27abe793c8561ef7cdbaef8649cda0",
  inputs: ["src/Shared/Shared.fs"],
  quiet: ["IAuctionsApi.init", "IAuctionsApi.filtered"],
  scenarios: {
    async "an empty filter gives the auctions of the start page"({ IAuctionsApi }) {
      const atStart = ok(await IAuctionsApi.init());
      assert.deepEqual(ok(await IAuctionsApi.filtered("")), atStart);
    },
  },
};
