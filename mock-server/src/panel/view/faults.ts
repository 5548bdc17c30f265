import type { Fault } from "../../faults/fault.js";
import type { Mock } from "../../mock.js";
import { dropDown, element, labelled, type Section } from "./dom.js";

const choices: Record<string, Fault> = {
  "500": { fail: 500 },
  "500, once": { fail: 500, times: 1 },
  "401": { fail: 401 },
  "403": { fail: 403 },
  "404": { fail: 404 },
  "error value": { fail: "error" },
  "no network": { fail: "network" },
  "no answer": { fail: "hang" },
  "cut short": { fail: "malformed" },
  empty: { data: "empty" },
  large: { data: "large" },
};

/** Faults for single APIs and procedures. */
export function faultsSection(mock: Mock, onChange: () => void): Section {
  const { faults, apis } = mock;
  const names = apis.flatMap(({ name, procedures }) => [
    name,
    ...Object.keys(procedures).map((method) => `${name}.${method}`),
  ]);
  const target = dropDown([...names, "*"]);
  const kind = dropDown(Object.keys(choices));
  const list = element("ul");
  let shown = "";

  function add(): void {
    const { delay } = faults.list()[target.value] ?? {};
    faults.set(target.value, { ...(delay !== undefined && { delay }), ...choices[kind.value] });
    onChange();
  }

  function item(name: string, fault: Fault): HTMLElement {
    const onclick = (): void => {
      faults.clear(name);
      target.focus();
      onChange();
    };
    const text = `${name}: ${Object.entries(fault)
      .map((setting) => setting.join(" "))
      .join(", ")}`;
    return element(
      "li",
      {},
      element("span", {}, text),
      element("button", { onclick, ariaLabel: `Remove the fault of ${name}` }, "Remove"),
    );
  }

  const controls = element(
    "div",
    { className: "row" },
    labelled("Target", target),
    labelled("Fault", kind),
    element("button", { onclick: add }, "Add fault"),
  );
  return {
    node: element("div", {}, controls, list),
    refresh() {
      const active = Object.entries(faults.list()).filter(
        ([, fault]) => Object.keys(fault).length > 0,
      );
      // Rebuilding on every call would take the focus from its buttons.
      if (JSON.stringify(active) === shown) return;
      shown = JSON.stringify(active);
      list.replaceChildren(...active.map(([name, fault]) => item(name, fault)));
    },
  };
}
