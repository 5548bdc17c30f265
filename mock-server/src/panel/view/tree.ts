import { box, element } from "./dom.js";

const openLevels = 2;

/** JSON as a tree. A branch is drawn when it is first opened. */
export function tree(name: string, value: unknown, level = 0): HTMLElement {
  const label = element("span", { className: "key" }, name);
  if (typeof value !== "object" || value === null)
    return box(
      "leaf",
      label,
      " ",
      element("span", { className: typeof value }, JSON.stringify(value)),
    );

  const entries = Object.entries(value);
  const size = Array.isArray(value) ? `[${entries.length}]` : `{${entries.length}}`;
  const node = element(
    "details",
    {},
    element("summary", {}, label, " ", element("span", { className: "muted" }, size)),
  );
  function fill(): void {
    // The parts of a long list start closed.
    if (node.open && node.childElementCount === 1)
      node.append(
        box(
          "branch",
          ...entries.map(([key, part]) => tree(key, part, level + (entries.length > 3 ? 2 : 1))),
        ),
      );
  }
  node.open = level < openLevels;
  node.addEventListener("toggle", fill);
  fill();
  return node;
}
