export { createQueries } from "./create-queries.js";
export type { QueriesOptions } from "./create-queries.js";
export type {
  EndpointQueries,
  OptimisticCache,
  Paging,
  Queries,
  QueryOptions,
  SkippableOptions,
} from "./types.js";
export { refreshOnEvents } from "./refresh-on-events.js";
export { exactHydration } from "./hydration.js";
