import defaultKy, { type HTTPError as KyHttpError, type Options as KyOptions } from "ky";
import { concatenate } from "../wire/chunks.js";
import { NetworkError, TimeoutError, transientStatuses } from "./errors.js";
import { requestHeaders, type CallOptions } from "./options.js";
import { sharedRefresh } from "./token-refresh.js";

/** A request, before the client's options are applied. */
export interface Outgoing {
  readonly method: string;
  /** Starts with a slash, and is already escaped. */
  readonly path: string;
  readonly headers: Record<string, string>;
  readonly body?: BodyInit;
  /** Whether sending it twice does no harm. */
  readonly isRepeatable: boolean;
  readonly redirect?: RequestRedirect;
}

/** A response and all of its body. */
export interface Incoming {
  readonly request: string;
  readonly response: Response;
  readonly bytes: Uint8Array;
}

/** The address of a path on the client's server. */
export function urlOf(path: string, { baseUrl, ky }: CallOptions): string {
  let base = baseUrl;
  if (base === undefined) {
    // Extending an instance is the only way to see its options.
    ky?.extend((defaults) => {
      base = defaults.prefixUrl;
      return {};
    });
  }
  return String(base ?? "").replace(/\/+$/, "") + path;
}

function absoluteUrl(procedure: string, path: string, options: CallOptions): string {
  const url = urlOf(path, options);
  const page = (globalThis.location as Location | undefined)?.href;
  try {
    const { host, href } = new URL(url, page);
    // "localhost:5000" parses as a URL whose scheme is "localhost".
    if (host) return href;
  } catch {
    // The error below says more.
  }
  throw new TypeError(
    `${procedure}: "${url}" is not a full address. Pass a baseUrl such as "http://localhost:5000".`,
  );
}

function unreachable(procedure: string, request: string, cause: unknown): NetworkError {
  const advice = "Is the server running, and does its CORS policy allow this page?";
  return new NetworkError(procedure, `${request} got no complete answer. ${advice}`, cause);
}

async function attempt(
  procedure: string,
  url: string,
  { method, headers, body, isRepeatable, redirect }: Outgoing,
  options: CallOptions,
): Promise<Response> {
  const { ky = defaultKy, retries = 2, signal, credentials, fetch, progress } = options;
  const kyOptions: KyOptions = {
    method,
    body,
    headers: options.headers ? await requestHeaders(options, headers) : headers,
    timeout: false,
    // ky would repeat any GET, and upstream serves procedures with effects by GET.
    retry: isRepeatable ? { limit: retries, methods: [method], statusCodes: transientStatuses } : 0,
    throwHttpErrors: (status) => transientStatuses.includes(status),
  };
  if (options.ky) kyOptions.prefixUrl = "";
  // An option that is present but undefined would erase the one on the user's ky instance.
  if (signal) kyOptions.signal = signal;
  if (credentials) kyOptions.credentials = credentials;
  if (redirect) kyOptions.redirect = redirect;
  if (progress) kyOptions.fetch = (request) => progress(request as Request, body, fetch);
  else if (fetch) kyOptions.fetch = (request) => fetch(request as Request);
  try {
    return await ky(url, kyOptions);
  } catch (error) {
    // The user's ky may be another copy of the library, so the name is what counts.
    if ((error as Error | undefined)?.name === "HTTPError") {
      return (error as KyHttpError).response;
    }
    throw unreachable(procedure, `${method} ${url}`, error);
  }
}

/** Sends a request, and once more after a token refresh if it is refused with 401. */
export async function send(
  procedure: string,
  outgoing: Outgoing,
  options: CallOptions,
): Promise<{ request: string; response: Response }> {
  const url = absoluteUrl(procedure, outgoing.path, options);
  const refresh = options.refreshToken && sharedRefresh(options.refreshToken);
  const round = refresh?.round ?? 0;
  let response = await attempt(procedure, url, outgoing, options);
  if (response.status === 401 && refresh) {
    // When the refresh fails, the 401 is what the caller needs to see.
    const [outcome] = await Promise.allSettled([refresh.after(round)]);
    if (outcome.status === "fulfilled") response = await attempt(procedure, url, outgoing, options);
  }
  options.onResponse?.(response);
  return { request: `${outgoing.method} ${url}`, response };
}

async function readBody(response: Response): Promise<Uint8Array> {
  // On Node a reader is much quicker than `arrayBuffer`, which is left for a `fetch` with no streams.
  if (!response.body) return new Uint8Array(await response.arrayBuffer());
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  for (;;) {
    const { done, value } = await reader.read();
    if (done) return concatenate(chunks);
    chunks.push(value);
  }
}

/** Reads the whole body of a response. */
export async function receive(
  procedure: string,
  { request, response }: Omit<Incoming, "bytes">,
): Promise<Incoming> {
  try {
    return { request, response, bytes: await readBody(response) };
  } catch (error) {
    throw unreachable(procedure, request, error);
  }
}

/** Runs some work within the timeout, and until the caller's abort. */
export function withDeadline<T>(
  procedure: string,
  options: CallOptions,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const { signal, timeout = options.progress ? false : 30_000 } = options;
  signal?.throwIfAborted();
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onAbort: () => void;

  // Rejecting from here ends the call at once, even if `fetch` or a refresh ignores the signal.
  return new Promise<T>((resolve, reject) => {
    const stop = (reason: Error): void => {
      reject(reason);
      controller.abort(reason);
    };
    onAbort = () => stop(signal?.reason as Error);
    signal?.addEventListener("abort", onAbort);
    // Timers fire at once when they are set beyond 32 bits.
    if (timeout !== false && timeout < 2 ** 31) {
      timer = setTimeout(() => {
        const message = `no answer within ${timeout} ms. Raise the timeout if the call is slow.`;
        stop(new TimeoutError(procedure, message, new DOMException(message, "TimeoutError")));
      }, timeout);
    }
    work(controller.signal).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  });
}

/** Sends a request and reads all of its answer. */
export function roundTrip(
  procedure: string,
  outgoing: Outgoing,
  options: CallOptions,
): Promise<Incoming> {
  return withDeadline(procedure, options, async (signal) =>
    receive(procedure, await send(procedure, outgoing, { ...options, signal })),
  );
}
