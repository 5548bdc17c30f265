import { createMock, type Mock } from "@aesop/mock-server";
import { apis, withDemoBehaviour, type DemoOptions } from "./setup.js";

export { openDemoSession } from "./accounts/sessions.js";
export { addExamples } from "./examples.js";
export type { DemoOptions } from "./setup.js";

/** The backend of the Directory app. */
export function createDemoMock(options: DemoOptions = {}): Mock {
  return createMock(apis, withDemoBehaviour(options));
}
