import { box, button, element, filterField, onChanged, scroller } from "./dom.js";
import { setFault } from "./faults.js";
import type { CallSummary, Context, View } from "./inspector.js";
import { tree } from "./tree.js";

function outcomeOf({ status }: CallSummary): [text: string, className: string] {
  if (status === undefined) return ["pending", "pending"];
  return status === 0
    ? ["no answer", "failed"]
    : [String(status), status < 400 ? "good" : "failed"];
}

/** The latest calls, newest first, and one of them in full. */
export function callsView(context: Context): View {
  const { inspector, choices, act } = context;
  const filter = filterField("Filter calls", () => act(() => Promise.resolve()));
  const list = scroller("Calls");
  const details = scroller("The chosen call", "details");
  const empty = element("p", { className: "muted" }, "No calls to show.");
  const rows = new Map<number, { node: HTMLElement; draw: (call: CallSummary) => void }>();
  let chosen: number | undefined;

  function rowFor({ id, procedure }: CallSummary): {
    node: HTMLElement;
    draw: (call: CallSummary) => void;
  } {
    const [badge, time] = [element("span"), element("span", { className: "muted" })];
    const node = button("", () => act(() => Promise.resolve(void (chosen = id))), {
      className: "item",
    });
    node.append(element("span", { className: "name" }, procedure), badge, time);
    const draw = (call: CallSummary): void => {
      const [text, className] = outcomeOf(call);
      Object.assign(badge, { textContent: text, className: `badge ${className}` });
      time.textContent =
        call.milliseconds === undefined ? "" : `${Math.round(call.milliseconds)} ms`;
      node.ariaCurrent = String(id === chosen);
    };
    return { node, draw };
  }

  const drawDetails = onChanged(([procedure, parts]: [string?, Record<string, unknown>?]) => {
    if (!procedure || !parts)
      return details.replaceChildren(
        element("p", { className: "muted" }, "Choose a call to see its arguments and its answer."),
      );
    const fail = button("Make this call fail", () =>
      act(() => setFault(context, procedure, { fail: 500 })),
    );
    fail.hidden = !choices.targets.includes(procedure);
    const trees = Object.entries(parts).map(([name, part]) => tree(name, part));
    details.replaceChildren(
      box("bar", element("b", { className: "name" }, procedure), fail),
      box("tree", ...trees),
    );
  });

  async function refresh(): Promise<void> {
    const words = filter.value.toLowerCase().split(/\s+/);
    const all = await inspector.calls();
    const calls = all.filter((call) =>
      words.every((word) => `${call.procedure} ${outcomeOf(call)[0]}`.toLowerCase().includes(word)),
    );
    // Rows that stay are left in place, so that they keep the focus.
    for (const [id, { node }] of rows) {
      if (!calls.some((call) => call.id === id) && rows.delete(id)) node.remove();
    }
    let older: HTMLElement | null = null;
    for (const call of calls) {
      const row = rows.get(call.id) ?? rowFor(call);
      if (!rows.has(call.id)) list.insertBefore(row.node, older);
      rows.set(call.id, row);
      row.draw(call);
      older = row.node;
    }
    empty.hidden = calls.length > 0;
    const call = all.find(({ id }) => id === chosen);
    drawDetails(call ? [call.procedure, await inspector.call(call.id)] : []);
  }

  return { node: box("split", box("column", box("bar", filter), empty, list), details), refresh };
}
