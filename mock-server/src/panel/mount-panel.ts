import type { Mock } from "../mock.js";
import { callsSection } from "./view/calls.js";
import { conditionsSection } from "./view/conditions.js";
import { dataSection } from "./view/data.js";
import { element } from "./view/dom.js";
import { faultsSection } from "./view/faults.js";
import { styles } from "./view/styles.js";

/** Settings of `mountPanel`. */
export interface PanelOptions {
  /** Runs when the panel has changed what calls will answer. Refetch your queries here. */
  readonly onChange?: (change: "faults" | "actor" | "data") => unknown;
}

/** Adds a small panel to the page that steers a mock. Returns the function that removes it. */
export function mountPanel(mock: Mock, { onChange }: PanelOptions = {}): () => void {
  const sections = [
    conditionsSection(mock, (change) => void onChange?.(change)),
    faultsSection(mock, () => void onChange?.("faults")),
    dataSection(mock, () => void onChange?.("data")),
    callsSection(mock),
  ];
  const panel = element(
    "div",
    { className: "panel", hidden: true },
    ...sections.map(({ node }) => node),
  );
  const toggle = element("button", { className: "toggle", ariaExpanded: "false" }, "Mock");

  function refresh(): void {
    if (!panel.hidden) sections.forEach((section) => section.refresh());
  }
  function show(isOpen: boolean): void {
    panel.hidden = !isOpen;
    toggle.ariaExpanded = String(isOpen);
    toggle.focus();
    refresh();
  }

  const frame = element("aside", { ariaLabel: "Mock backend" }, toggle, panel);
  toggle.addEventListener("click", () => show(Boolean(panel.hidden)));
  frame.addEventListener("keydown", ({ key }) => key === "Escape" && show(false));

  const host = document.createElement("aesop-mock-panel");
  const root = host.attachShadow({ mode: "open" });
  // Unlike a style element, this passes a strict Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  root.append(frame);
  document.body.append(host);

  const unsubscribe = mock.subscribe(refresh);
  return () => {
    unsubscribe();
    host.remove();
  };
}
