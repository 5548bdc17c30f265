export { createHandler } from "./create-handler.js";
export type { Handler } from "./create-handler.js";
export { propagate, refuse } from "./failures.js";
export type { HandlerOptions, LogEntry } from "./handler-options.js";
export { implement } from "./implement.js";
export type { Auth } from "./access.js";
export type { Call, CookieOptions } from "./call.js";
export type { Implementation, Service } from "./implement.js";
