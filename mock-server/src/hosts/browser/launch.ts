// What the Vite plugin runs before an app's own code. Not a public API.
import { apisIn } from "@aesop/sdk/internal";
import { createMock } from "../../mock/create-mock.js";
import type { MockOptions } from "../../mock/mock.js";
import { mountPanel, type PanelOptions } from "../../panel/mount-panel.js";
import { indexedDbStore } from "./indexed-db-store.js";
import { startMock } from "./start-mock.js";

/** The app knows nothing of the panel, so it is told in ways that any app follows. */
const reactions: PanelOptions = {
  onChange: () => location.reload(),
  onNarrowChange(change) {
    // Query libraries refetch when a page comes back into view, which keeps what has been typed.
    if (change === "faults")
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
    else location.reload();
  },
};

/** Starts the mock and the panel for the exports of a contract's module and of a mock's. */
export async function launch(exports: Record<string, unknown>): Promise<void> {
  try {
    const options = (exports.mockOptions ?? {}) as MockOptions;
    const mock = createMock(apisIn(exports), {
      ...options,
      store: options.store ?? indexedDbStore(),
    });
    await startMock(mock);
    mountPanel(mock, reactions);
  } catch (error) {
    document.body.textContent = `The mock could not start. ${(error as Error).message}`;
    throw error;
  }
}
