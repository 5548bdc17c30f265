import assert from "node:assert/strict";
import { ok } from "../trial.js";

export default {
  repo: "OnurGumus/Alarms.Global",
  commit: "a2bca372beb878631e5179d3ab856aac5cf35938",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [],
  scenarios: {
    async "each change of subscription raises the version by one"({ Subscription, make }) {
      const region = make("RegionId");
      ok(await Subscription.Subscribe(null, region));
      const version = ok(await Subscription.Unsubscribe(null, region));
      assert.equal(ok(await Subscription.Subscribe(null, region)), version + 1n);
    },
  },
};
