export { mockInTests } from "./hosts/node/mock-in-tests.js";
export type { TestHooks } from "./hosts/node/mock-in-tests.js";
export { serveMock } from "./hosts/node/serve-mock.js";
export type { MockServer, ServeOptions } from "./hosts/node/serve-mock.js";
export { sqliteStore } from "./hosts/node/sqlite-store.js";
export { postgresStore } from "./hosts/node/postgres-store.js";
export { azureBackend } from "./hosts/node/azure-backend.js";
