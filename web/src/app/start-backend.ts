import { startMock } from "@aesop/mock-server/browser";
import { createDemoMock } from "@aesop/mock-server/demo";

/** Starts the in-browser backend. `?scenario=failing` opens the app in one of its scenarios. */
export async function startBackend(): Promise<void> {
  const scenario = new URLSearchParams(location.search).get("scenario") ?? undefined;
  const mock = createDemoMock({ delay: [200, 600], scenario });
  // For the browser's console, and for the tests.
  Object.assign(window, { mock });
  await startMock(mock);
}
