import { box, element, filterField, onChanged, scroller } from "./dom.js";
import type { Context, MethodSummary, View } from "./inspector.js";

function item({ name, route, behaviour, detail, reason }: MethodSummary): HTMLElement {
  const badge = element(
    "span",
    { className: `badge ${behaviour === "fake" ? "pending" : "good"}` },
    behaviour,
  );
  return box(
    "method",
    box("", box("name", name), box("muted", route)),
    box("", box("", badge, " ", detail), box("muted", reason)),
  );
}

/** What the mock does for each method, and why. */
export function methodsView({ inspector, act }: Context): View {
  const filter = filterField("Filter methods", () => act(() => Promise.resolve()));
  const count = element("span", { className: "muted" });
  const list = scroller("Methods");
  const draw = onChanged(({ total, methods }: { total: number; methods: MethodSummary[] }) => {
    count.textContent =
      total > methods.length ? `The first ${methods.length} of ${total}` : `${total} found`;
    list.replaceChildren(...methods.map(item));
  });
  return {
    node: box("column", box("bar", filter, count), list),
    refresh: async () => draw(await inspector.methods(filter.value)),
  };
}
