import type { KyInstance } from "ky";

/** An instance of another version of ky, whose types are not ours. */
interface OtherKy {
  (url: string, options: never): Promise<Response>;
  extend(defaults: never): unknown;
}

/** How a client reaches its server. `.with()` can change any of these for one call. */
export interface ClientOptions {
  /** The server, with or without a path. By default, the page's own origin. */
  readonly baseUrl?: string | URL;
  /** Headers for every request, or a function that is asked for them before each. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Pass `"include"` to send cookies to another origin. */
  readonly credentials?: RequestCredentials;
  /** Sends the requests in place of the global `fetch`. */
  readonly fetch?: (request: Request) => Promise<Response>;
  /** An instance of ky 1 or 2, for its hooks and defaults. Its `retry` and `timeout` are not used. */
  readonly ky?: KyInstance | OtherKy;
  /** Milliseconds for a whole call, retries and body included. Default 30,000; none for files. */
  readonly timeout?: number | false;
  /** Further tries for a `read` call after a network failure, 502, 503 or 504. Default 2. */
  readonly retries?: number;
  /** Runs once for all calls that get a 401 together; then each is sent once more. */
  readonly refreshToken?: () => unknown;
  /** Reads `null` as `""` where the contract says `string`. */
  readonly nullAsEmptyString?: boolean;
  /** Sends `byte[]` arguments raw, not as base64. Needs Fable.Remoting.Server 5.41 or later. */
  readonly multipart?: boolean;
}

/** Sends a request while watching its bytes. */
export type ProgressTracker = (
  request: Request,
  body: BodyInit | undefined,
  fetch: ClientOptions["fetch"],
) => Promise<Response>;

/** Options for one call. Its headers are added to the client's. */
export interface CallOptions extends ClientOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Sees the status and headers of the response, whatever they are. */
  readonly onResponse?: (response: Pick<Response, "status" | "headers">) => void;
  /** Reports how much has been sent and received. Make it with `trackProgress`. */
  readonly progress?: ProgressTracker;
}

/** Lays each of some sets of headers over those before it. */
export async function layHeaders(...sources: ClientOptions["headers"][]): Promise<Headers> {
  const all = new Headers();
  for (const source of sources) {
    new Headers(typeof source === "function" ? await source() : source).forEach((value, name) =>
      all.set(name, value),
    );
  }
  return all;
}

/** Lays one set of options over another. */
export function mergeOptions(base: CallOptions, extra: CallOptions): CallOptions {
  // Named, since spreading skips a getter such as an AbortController's.
  const merged = { ...base, ...extra, signal: extra.signal ?? base.signal };
  const headers = base.headers && extra.headers && (() => layHeaders(base.headers, extra.headers));
  return { ...merged, headers: headers ?? extra.headers ?? base.headers };
}
