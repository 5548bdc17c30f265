export { annotate, defineApi } from "./contract/api.js";
export type { Api, ApiOptions } from "./contract/api.js";
export { procedure } from "./contract/endpoint.js";
export type { ArgsOf, Endpoint, EndpointOptions, ResultOf } from "./contract/endpoint.js";
export * as fs from "./contract/fs.js";
export type { Infer, Schema } from "./contract/schema.js";
