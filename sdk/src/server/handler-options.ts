import type { Auth } from "./access.js";

/** One answered request, as the logger sees it. */
export interface LogEntry {
  /** Such as `IPersonsApi.getAll`; absent when no endpoint matched. */
  readonly procedure?: string;
  readonly request: Request;
  readonly status: number;
  readonly milliseconds: number;
  /** The decoded arguments, if the call got that far. They may hold secrets. */
  readonly args?: unknown[];
  readonly result?: unknown;
  /** What was thrown, whether or not the caller was told. */
  readonly error?: unknown;
}

/** Settings of a handler. */
export interface HandlerOptions<Context> {
  /** Makes the `context` of each call, before the body is read. */
  readonly context?: (request: Request) => Context | Promise<Context>;
  /** Finds the caller. A contract with `roles` or a `policy` needs it. */
  readonly auth?: Auth;
  /** Sees each unexpected error. Return `propagate(…)` or `refuse(…)` to tell the caller. */
  readonly onError?: (error: unknown, info: { procedure: string; request: Request }) => unknown;
  /** Gets an entry for each request. Without this or `onError`, errors go to the console. */
  readonly logger?: (entry: LogEntry) => void;
  /** A prefix in front of every route, such as `"/backend"`. */
  readonly basePath?: string;
  /** Matches a route's path as ASP.NET Core does: in any letter case, and with or without a last slash. */
  readonly loosePaths?: boolean;
  /** Larger bodies get 413. Default 10 MiB. */
  readonly maxBodyBytes?: number;
  /** JSON that nests deeper gets 400. Default 64, as upstream. */
  readonly maxDepth?: number;
  /** Reads `null` as `""` where the contract says `string`. */
  readonly nullAsEmptyString?: boolean;
}
