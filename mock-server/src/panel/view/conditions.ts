import { box, dropDown, labelled, onChanged } from "./dom.js";
import type { Context, MockState, View } from "./inspector.js";

const [none, usual, nobody] = ["none", "default", "nobody"];
const latencies = [0, 100, 500, 1500, 5000].map((milliseconds) => `${milliseconds} ms`);

/** The scenario, the latency and the role. */
export function conditionsView({ inspector, choices, act, notify }: Context): View {
  const scenario = dropDown([none, ...choices.scenarios], (name) =>
    act(() => inspector.setScenario(name === none ? null : name).then(() => notify("faults"))),
  );
  const latency = dropDown([usual, ...latencies], (label) =>
    act(async () => {
      const fault = { ...(await inspector.state()).faults["*"] };
      if (label === usual) delete fault.delay;
      else fault.delay = parseInt(label, 10);
      await inspector.setFault("*", Object.keys(fault).length > 0 ? fault : null);
    }),
  );
  const role = dropDown([usual, ...choices.roles, nobody], (name) =>
    act(async () => {
      await inspector.setRole({ role: name === usual ? undefined : name === nobody ? null : name });
      notify("actor");
    }),
  );

  return {
    node: box(
      "conditions",
      labelled("Scenario", scenario),
      labelled("Latency", latency),
      labelled("Act as", role),
    ),
    refresh: onChanged((state: MockState) => {
      const delay = state.faults["*"]?.delay;
      scenario.value = state.scenario ?? none;
      latency.value = typeof delay === "number" ? `${delay} ms` : usual;
      role.value = state.role === null ? nobody : (state.role ?? usual);
    }),
  };
}
