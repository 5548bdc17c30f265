export { indexedDbStore } from "./browser/indexed-db-store.js";
export { startMock } from "./browser/start-mock.js";
export type { RunningMock, StartOptions } from "./browser/start-mock.js";
export { mountPanel } from "./panel/mount-panel.js";
export type { PanelOptions } from "./panel/mount-panel.js";
