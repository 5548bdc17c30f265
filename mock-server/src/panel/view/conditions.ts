import { rolesOf } from "../../identity.js";
import type { Mock } from "../../mock.js";
import { dropDown, element, labelled, type Section } from "./dom.js";

const [none, usual, nobody] = ["none", "default", "nobody"];
const latencies = [0, 100, 500, 1500, 5000].map((milliseconds) => `${milliseconds} ms`);

/** The scenario, the latency and the role. */
export function conditionsSection(
  mock: Mock,
  onChange: (change: "faults" | "actor") => void,
): Section {
  const { faults } = mock;
  const scenario = dropDown([none, ...faults.scenarios], (name) => {
    faults.scenario = name === none ? null : name;
    onChange("faults");
  });
  const latency = dropDown([usual, ...latencies], (label) => {
    const fault = { ...faults.list()["*"] };
    if (label === usual) delete fault.delay;
    else fault.delay = parseInt(label, 10);
    faults.set("*", fault);
  });
  const role = dropDown([usual, ...rolesOf(mock.apis), nobody], (name) => {
    mock.actAs(name === usual ? undefined : name === nobody ? null : name);
    onChange("actor");
  });

  return {
    node: element(
      "div",
      { className: "row" },
      labelled("Scenario", scenario),
      labelled("Latency", latency),
      labelled("Act as", role),
    ),
    refresh() {
      const { actor } = mock;
      const delay = faults.list()["*"]?.delay;
      scenario.value = faults.scenario ?? none;
      latency.value = typeof delay === "number" ? `${delay} ms` : usual;
      role.value = typeof actor === "string" ? actor : actor === null ? nobody : usual;
    },
  };
}
