import type { Fault, Scenario } from "@aesop/mock-server";

const spared: Fault = { delay: 0, fail: undefined, data: undefined };

/** A scenario is there to show a screen in some state, so the frame around the screen keeps working. */
const onScreens = (fault: Fault): Scenario => ({
  "*": fault,
  "ISessionApi.current": spared,
  Live: spared,
});

/** These take the place of the mock's own scenarios, which would also hit the frame. */
export const scenarios: Record<string, Scenario> = {
  slow: onScreens({ delay: [1500, 3000] }),
  loading: onScreens({ fail: "hang" }),
  failing: onScreens({ fail: 500 }),
  flaky: onScreens({ fail: 503, rate: 0.3 }),
  offline: onScreens({ fail: "network" }),
  empty: onScreens({ data: "empty" }),
  large: onScreens({ data: "large" }),
};
