// Each contract's plan is kept beside it, so a changed rule shows as a difference. See docs/rules.md.
import { expect, test } from "vitest";
import { apisOf, contractFiles } from "./corpus";
import { readablePlan } from "./readable-plan";

test.each(contractFiles)("the plan of %s", async (file) => {
  await expect(readablePlan(await apisOf(file))).toMatchFileSnapshot(`contracts/${file}.plan`);
});
