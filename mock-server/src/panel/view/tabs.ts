import { button, element } from "./dom.js";
import type { View } from "./inspector.js";
import { recall, remember } from "./memory.js";

/** A row of tabs, and the place in which the chosen view is shown. */
export interface Tabs {
  readonly list: HTMLElement;
  readonly content: HTMLElement;
  readonly current: () => View | undefined;
  readonly focus: () => void;
}

const steps = new Map([
  ["ArrowLeft", -1],
  ["ArrowRight", 1],
]);

/** Tabs that open with the view that was last chosen. */
export function createTabs(views: ReadonlyMap<string, View>, onChoose: () => void): Tabs {
  const names = [...views.keys()];
  const content = element("div", { className: "column", role: "tabpanel" });
  let chosen = Math.max(0, names.indexOf(recall("layout")?.tab ?? ""));
  const current = (): View | undefined => views.get(names[chosen] ?? "");
  const focus = (): void => tabs[chosen]?.focus();

  function draw(): void {
    tabs.forEach((tab, index) =>
      Object.assign(tab, {
        ariaSelected: String(index === chosen),
        tabIndex: index === chosen ? 0 : -1,
      }),
    );
    content.ariaLabel = names[chosen] ?? null;
    content.replaceChildren(current()?.node ?? "");
  }
  function choose(index: number): void {
    chosen = (index + names.length) % names.length;
    remember("layout", { ...recall("layout"), tab: names[chosen] });
    draw();
    focus();
    onChoose();
  }

  const tabs = names.map((name, index) => button(name, () => choose(index), { role: "tab" }));
  const list = element("div", { className: "tabs", role: "tablist" }, ...tabs);
  list.addEventListener("keydown", ({ key }) => {
    const step = steps.get(key);
    if (step) choose(chosen + step);
  });
  draw();
  return { list, content, current, focus };
}
