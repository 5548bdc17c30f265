export { annotate, defineApi } from "./contract/api.js";
export type { Api, ApiOptions } from "./contract/api.js";
export { procedure } from "./contract/endpoint.js";
export type { ArgsOf, Endpoint, EndpointOptions, ResultOf } from "./contract/endpoint.js";
export * as fs from "./contract/fs.js";
export type { Infer, Schema } from "./contract/schema.js";
export { createClient } from "./client/create-client.js";
export type { Client, ClientFunction } from "./client/create-client.js";
export {
  AesopError,
  ContractError,
  HttpError,
  InvalidArgumentsError,
  NetworkError,
  PropagatedError,
  TimeoutError,
} from "./client/errors.js";
export type { CallOptions, ClientOptions } from "./client/options.js";
export { dateDetails, withKind, withOffset } from "./wire/dates.js";
export type { DateKind } from "./wire/dates.js";
export type { Issue } from "./wire/mismatch.js";
export { messagePack } from "./wire/msgpack/message-pack.js";
