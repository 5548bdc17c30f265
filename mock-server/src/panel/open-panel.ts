// All of the panel but its button. It is loaded when that is first pressed.
import type { Mock } from "../mock/mock.js";
import { linkTo, rememberConditions } from "./conditions.js";
import { inspect } from "./inspect.js";
import type { Context, Inspector } from "./view/inspector.js";
import { remember } from "./view/memory.js";
import { createPanel, type Panel } from "./view/panel.js";

/** An inspector whose settings outlast a reload. */
function remembering(mock: Mock): Inspector {
  const inspector = inspect(mock);
  return {
    ...inspector,
    async setScenario(scenario) {
      await inspector.setScenario(scenario);
      rememberConditions({ scenario });
    },
    async setFault(target, fault) {
      const isRead = await inspector.setFault(target, fault);
      rememberConditions({ faults: mock.faults.list() });
      return isRead;
    },
    async setRole({ role }) {
      await inspector.setRole({ role });
      rememberConditions({ role });
    },
    async reseed(data) {
      await inspector.reseed(data);
      remember("data", data);
    },
  };
}

/** Makes the panel of a mock that is in this page. */
export async function openPanel(
  mock: Mock,
  root: ShadowRoot,
  frame: HTMLElement,
  notify: Context["notify"],
  close: () => void,
): Promise<Panel> {
  const panel = await createPanel(remembering(mock), root, { notify, close, linkTo });
  frame.append(panel.node);
  return panel;
}
