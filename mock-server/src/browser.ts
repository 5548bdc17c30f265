export { indexedDbStore } from "./hosts/browser/indexed-db-store.js";
export { startMock } from "./hosts/browser/start-mock.js";
export type { RunningMock, StartOptions } from "./hosts/browser/start-mock.js";
export { mountPanel } from "./panel/mount-panel.js";
export type { PanelOptions } from "./panel/mount-panel.js";
