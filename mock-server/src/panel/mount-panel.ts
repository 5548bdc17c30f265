import type { Mock } from "../mock/mock.js";
import { rememberConditions, restoreConditions } from "./conditions.js";
import { adoptStyles, element } from "./view/dom.js";
import type { Context } from "./view/inspector.js";
import { recall, remember } from "./view/memory.js";
import type { Panel } from "./view/panel.js";

/** Settings of `mountPanel`. */
export interface PanelOptions {
  /** Runs when the panel has changed what calls will answer. Refetch your queries here. */
  readonly onChange?: (change: "faults" | "actor" | "data") => unknown;
  /** Runs in place of `onChange` when just one method or collection is concerned, and is told its name. */
  readonly onNarrowChange?: (change: "faults" | "data", target: string) => unknown;
}

const buttonStyles = `
:host { all: initial; }
.toggle {
  position: fixed; right: 12px; bottom: 12px; z-index: 2147483000; height: 32px; padding: 0 14px;
  border: 1px solid #64748b; border-radius: 16px; background: #1e293b; color: #f1f5f9;
  font: 600 13px system-ui, sans-serif; cursor: pointer;
}
.toggle.active { border-color: #92400e; background: #fbbf24; color: #1c1917; }
`;

/** What is making calls go differently, in a few words each. */
function troublesOf({ faults }: Mock): string[] {
  const count = Object.values(faults.list()).filter(
    (fault) => Object.keys(fault).length > 0,
  ).length;
  return [
    faults.scenario ?? [],
    count === 0 ? [] : count === 1 ? "1 fault" : `${count} faults`,
  ].flat();
}

/** Adds a button to the page that opens a panel for a mock. Returns the function that removes both. */
export function mountPanel(
  mock: Mock,
  { onChange, onNarrowChange }: PanelOptions = {},
): () => void {
  const notify: Context["notify"] = (change, target) => {
    if (onNarrowChange && target !== undefined && change !== "actor")
      onNarrowChange(change, target);
    else onChange?.(change);
  };
  restoreConditions(mock, () => notify("data"));

  const toggle = element("button", { className: "toggle", ariaExpanded: "false" });
  const frame = element("aside", { ariaLabel: "Mock backend" }, toggle);
  const host = document.createElement("aesop-mock-panel");
  const root = host.attachShadow({ mode: "open" });
  adoptStyles(root, buttonStyles);
  root.append(frame);
  document.body.append(host);

  let panel: Promise<Panel> | undefined;
  async function show(isOpen: boolean, takesFocus = true): Promise<void> {
    remember("open", isOpen);
    panel ??= import("./open-panel.js").then(({ openPanel }) =>
      openPanel(mock, root, frame, notify, () => void show(false)),
    );
    const shown = await panel;
    toggle.ariaExpanded = String(isOpen);
    toggle.hidden = isOpen;
    shown.show(isOpen && host.isConnected);
    if (takesFocus) (isOpen ? shown : toggle).focus();
  }
  function refresh(): void {
    const troubles = troublesOf(mock);
    toggle.textContent = ["Mock", ...troubles].join(" · ");
    toggle.classList.toggle("active", troubles.length > 0);
    // A fault that was set for one call must not come back with a reload.
    if (recall("conditions")?.faults) rememberConditions({ faults: mock.faults.list() });
  }

  toggle.addEventListener("click", () => void show(true));
  if (recall("open")) void show(true, false);
  refresh();
  const unsubscribe = mock.subscribe(refresh);
  return () => {
    unsubscribe();
    host.remove();
    void panel?.then((shown) => shown.show(false));
    // The next panel, such as that of another story, is for another mock.
    remember("conditions", undefined);
    remember("data", undefined);
  };
}
