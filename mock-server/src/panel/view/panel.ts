// This folder imports no package, so a server can hand its files to a browser as they are.
import { callsView } from "./calls.js";
import { conditionsView } from "./conditions.js";
import { dataView } from "./data.js";
import { dock } from "./dock.js";
import { adoptStyles, box, button, element } from "./dom.js";
import { faultsView } from "./faults.js";
import type { Context, Inspector, MockState } from "./inspector.js";
import { methodsView } from "./methods.js";
import { styles } from "./styles.js";
import { createTabs } from "./tabs.js";

/** The app that a panel lies over. */
interface App {
  readonly notify: Context["notify"];
  readonly close: () => void;
  readonly linkTo: (state: MockState) => string;
}

/** A panel. It follows its mock only while it is shown. */
export interface Panel {
  readonly node: HTMLElement;
  readonly show: (isShown: boolean) => void;
  readonly focus: () => void;
}

const refreshEvery = 500;

function appControls(
  node: HTMLElement,
  { inspector, act }: Context,
  { close, linkTo }: App,
): HTMLElement {
  async function copyLink(): Promise<string> {
    const link = linkTo(await inspector.state());
    // A page that is not secure has no clipboard, and then the link can be copied by hand.
    const [copying] = await Promise.allSettled([
      Promise.resolve().then(() => navigator.clipboard.writeText(link)),
    ]);
    return `${copying.status === "fulfilled" ? "Copied" : "Copy this link"}: ${link}`;
  }
  const { edge, mover } = dock(node);
  node.prepend(edge);
  node.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  return box(
    "buttons window",
    button("Copy link", () => act(copyLink)),
    mover,
    button("✕", close, { ariaLabel: "Close the panel" }),
  );
}

/** Makes a panel: over an app, or else as a page of its own. */
export async function createPanel(
  inspector: Inspector,
  root: ShadowRoot,
  app?: App,
): Promise<Panel> {
  const status = element("output");
  let timer: ReturnType<typeof setInterval> | undefined;
  let refreshing: Promise<void> | undefined;
  let isBroken = false;

  function tell(message: string, isError = false): void {
    status.value = message;
    status.className = isError ? "failed" : "";
  }
  async function draw(): Promise<void> {
    try {
      const state = await inspector.state();
      await Promise.all([conditions.refresh?.(state), tabs.current()?.refresh?.(state)]);
      if (isBroken) tell("");
      isBroken = false;
    } catch (error) {
      tell((error as Error).message, (isBroken = true));
    }
  }
  // One at a time, so that an old answer never lands on a newer one.
  const refresh = (): Promise<void> =>
    (refreshing ??= draw().finally(() => (refreshing = undefined)));
  async function act(action: () => Promise<string | void>): Promise<void> {
    try {
      tell((await action()) ?? "");
    } catch (error) {
      tell((error as Error).message, true);
    }
    await refreshing;
    await refresh();
  }

  const context: Context = {
    inspector,
    choices: await inspector.choices(),
    act: (action) => void act(action),
    notify: app?.notify ?? (() => undefined),
  };
  const conditions = conditionsView(context);
  const views = { Calls: callsView, Faults: faultsView, Data: dataView, Methods: methodsView };
  const tabs = createTabs(
    new Map(Object.entries(views).map(([name, make]) => [name, make(context)])),
    () => context.act(() => Promise.resolve()),
  );
  const top = box("top", tabs.list, conditions.node);
  const node = box("panel", top, tabs.content, status);
  if (app) top.append(appControls(node, context, app));
  adoptStyles(root, styles);

  return {
    node,
    focus: tabs.focus,
    show(isShown) {
      node.hidden = !isShown;
      clearInterval(timer);
      if (!isShown) return;
      timer = setInterval(() => void refresh(), refreshEvery);
      void refresh();
    },
  };
}
