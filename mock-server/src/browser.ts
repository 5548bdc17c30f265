export { indexedDbStore } from "./browser/indexed-db-store.js";
export { startMock } from "./browser/start-mock.js";
export type { RunningMock, StartOptions } from "./browser/start-mock.js";
