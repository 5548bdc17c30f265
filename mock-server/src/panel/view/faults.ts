import type { Fault, Scenario } from "../../mock/faults/fault.js";
import { box, button, dropDown, element, labelled, onChanged, scroller } from "./dom.js";
import type { Context, View } from "./inspector.js";

const kinds = new Map<string, Fault>([
  ["500", { fail: 500 }],
  ["500, once", { fail: 500, times: 1 }],
  ["401", { fail: 401 }],
  ["403", { fail: 403 }],
  ["404", { fail: 404 }],
  ["error value", { fail: "error" }],
  ["no network", { fail: "network" }],
  ["no answer", { fail: "hang" }],
  ["cut short", { fail: "malformed" }],
  ["empty", { data: "empty" }],
  ["large", { data: "large" }],
]);

/** Sets or removes a fault. Only that of a read makes the app load again, since that may wipe a form. */
export async function setFault(
  { inspector, notify }: Context,
  target: string,
  fault: Fault | null,
): Promise<string> {
  const { delay } = (await inspector.state()).faults[target] ?? {};
  const isRead = await inspector.setFault(
    target,
    fault && { ...(delay !== undefined && { delay }), ...fault },
  );
  if (isRead) notify("faults", target);
  const name = target === "*" ? "every call" : target;
  return fault ? `A fault is set for ${name}.` : `The fault for ${name} is removed.`;
}

/** Faults for all calls, an API or a method. */
export function faultsView(context: Context): View {
  const { choices, act } = context;
  const target = dropDown(choices.targets);
  const kind = dropDown([...kinds.keys()]);
  const add = button(
    "Add fault",
    () => act(() => setFault(context, target.value, kinds.get(kind.value) ?? null)),
    { className: "primary" },
  );
  const list = scroller("Faults");

  function item([name, fault]: [string, Fault]): HTMLElement {
    const remove = (): void => {
      target.focus();
      act(() => setFault(context, name, null));
    };
    const settings = Object.entries(fault).map((setting) => setting.join(" "));
    return box(
      "item",
      element("span", { className: "name" }, name),
      element("span", { className: "badge pending" }, settings.join(", ")),
      button("Remove", remove, { ariaLabel: `Remove the fault of ${name}` }),
    );
  }
  const draw = onChanged((faults: Scenario) => {
    const items = Object.entries(faults)
      .filter(([, fault]) => Object.keys(fault).length > 0)
      .map(item);
    const none = element(
      "p",
      { className: "muted" },
      "No faults are set. A fault applies from the next call on; * stands for every call.",
    );
    list.replaceChildren(...(items.length > 0 ? items : [none]));
  });

  return {
    node: box("column", box("bar", labelled("Target", target), labelled("Fault", kind), add), list),
    refresh: ({ faults }) => draw(faults),
  };
}
