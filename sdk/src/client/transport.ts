import defaultKy, { type KyInstance, type Options as KyOptions } from "ky";
import { concatenate } from "../wire/chunks.js";
import { absoluteUrl, kyDefaults } from "./address.js";
import { NetworkError, TimeoutError, transientStatuses } from "./errors.js";
import { layHeaders, type CallOptions } from "./options.js";
import { sharedRefresh } from "./token-refresh.js";
import { reasonOf, throwIfAborted } from "./wait.js";

/** A request, before the client's options are applied. */
export interface Outgoing {
  readonly method: string;
  /** Starts with a slash, and is already escaped. */
  readonly path: string;
  /** The caller's own win over these. */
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

function unreachable(procedure: string, request: string, cause: unknown): NetworkError {
  const advice = "Is the server running, and does CORS allow this page?";
  return new NetworkError(procedure, `${request} got no complete answer. ${advice}`, cause);
}

/** Also the longest that a `Retry-After` is waited for when a call has no timeout. */
const usualTimeout = 30_000;

async function attempt(
  procedure: string,
  url: string,
  { method, headers, body, isRepeatable, redirect }: Outgoing,
  options: CallOptions,
): Promise<Response> {
  const { ky = defaultKy, retries = 2, timeout, signal, credentials, fetch, progress } = options;
  const defaults = kyDefaults(options);
  const endsAt = Date.now() + (timeout || usualTimeout);
  let retriesLeft = isRepeatable ? retries : 0;
  let retryAt = 0;
  // What `fetch` threw, or `true` for a status that is worth another try. All else is a hook's own.
  let failure: unknown;

  const kyOptions: KyOptions = {
    method,
    body,
    headers:
      options.headers || defaults.headers
        ? await layHeaders(headers, defaults.headers as HeadersInit, options.headers)
        : headers,
    timeout: false,
    // They are in the address already, where ky 1 would put them in place of the route's.
    searchParams: undefined,
    // ky would repeat any GET, and upstream serves procedures with effects by GET.
    retry: {
      limit: retriesLeft,
      methods: isRepeatable ? [method] : [],
      statusCodes: transientStatuses,
      shouldRetry() {
        const cause = failure;
        failure = undefined;
        retriesLeft--;
        // With no verdict, ky waits as long as `Retry-After` says.
        return cause === true && retryAt ? undefined : cause !== undefined;
      },
    },
    throwHttpErrors(status) {
      const mayRetry = transientStatuses.includes(status) && retriesLeft > 0 && retryAt < endsAt;
      failure = mayRetry || undefined;
      return mayRetry;
    },
    async fetch(input, init) {
      const request = input as Request;
      try {
        const response = await (progress
          ? progress(request, body, fetch)
          : fetch
            ? fetch(request)
            : (defaults.fetch ?? globalThis.fetch)(request, init));
        const after = response.headers.get("retry-after");
        retryAt = after ? Date.now() + Number(after) * 1000 || Date.parse(after) || 0 : 0;
        return response;
      } catch (error) {
        failure = unreachable(procedure, `${method} ${url}`, error);
        throw failure;
      }
    },
  };
  // The address is whole, so the instance's prefix must not go before it.
  for (const name of ["prefixUrl", "prefix"])
    if (name in defaults) Object.assign(kyOptions, { [name]: "" });
  // An option that is present but undefined would erase the one on the user's ky instance.
  if (signal) kyOptions.signal = signal;
  if (credentials) kyOptions.credentials = credentials;
  if (redirect) kyOptions.redirect = redirect;
  return (ky as KyInstance)(url, kyOptions);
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
  const { signal, timeout = options.progress ? false : usualTimeout } = options;
  throwIfAborted(signal);
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onAbort: () => void;

  // Rejecting from here ends the call at once, even if `fetch` or a refresh ignores the signal.
  return new Promise<T>((resolve, reject) => {
    const stop = (reason: Error): void => {
      reject(reason);
      controller.abort(reason);
    };
    onAbort = () => stop(reasonOf(signal as AbortSignal));
    signal?.addEventListener("abort", onAbort);
    // Timers fire at once when they are set beyond 32 bits.
    if (timeout !== false && timeout < 2 ** 31) {
      timer = setTimeout(() => {
        const message = `no answer within ${timeout} ms. Raise the timeout?`;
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
