export { annotate, defineApi } from "./contract/api.js";
export type { Api, ApiOptions, Endpoints, JsonStyle, Placement } from "./contract/api.js";
export { procedure } from "./contract/endpoint.js";
export type {
  ArgsOf,
  Endpoint,
  EndpointOptions,
  FailureOf,
  ResultOf,
  User,
} from "./contract/endpoint.js";
export * as fs from "./fs/index.js";
export type { Infer, Schema } from "./contract/schema.js";
export { createClient } from "./client/create-client.js";
export type { Client, ClientFunction, RouteFunction } from "./client/create-client.js";
export {
  AesopError,
  ContractError,
  HttpError,
  InvalidArgumentsError,
  NetworkError,
  PropagatedError,
  TimeoutError,
} from "./client/errors.js";
export type { CallOptions, ClientOptions, ProgressTracker } from "./client/options.js";
export { dateDetails, withKind, withOffset } from "./wire/dates.js";
export type { DateKind } from "./wire/dates.js";
export type { Issue } from "./wire/mismatch.js";
export { messagePack } from "./wire/msgpack/message-pack.js";
export {
  fsharpSystemTextJson,
  newtonsoftJson,
  systemTextJson,
  thothJson,
} from "./wire/styles/styles.js";
export { html, trustedHtml } from "./contract/html.js";
export type { Html } from "./contract/html.js";
export * as reply from "./contract/reply.js";
export { trackProgress } from "./client/progress.js";
export type { Progress } from "./client/progress.js";
export { resource } from "./rest/resource.js";
export type { Resource } from "./rest/resource.js";
export { route } from "./rest/route.js";
export type { Route } from "./rest/route.js";
