import { parse, serialize } from "cookie";
import type { User } from "../contract/endpoint.js";
import { propagate } from "./failures.js";

/** Settings of a cookie. It is `HttpOnly` and `SameSite=Lax` for the whole site by default. */
export interface CookieOptions {
  /** Seconds until it expires. */
  readonly maxAge?: number;
  readonly path?: string;
  readonly domain?: string;
  readonly httpOnly?: boolean;
  /** By default, whether the request came over HTTPS. */
  readonly secure?: boolean;
  readonly sameSite?: "lax" | "strict" | "none";
}

/** What a function is told about its call, after its own arguments. */
export interface Call<Context = unknown, Failure = unknown> {
  /** What the handler's `context` option made for this request. */
  readonly context: Context;
  /** Whom the handler's `auth` option found. */
  readonly user: User | null;
  readonly request: Request;
  readonly cookies: Readonly<Record<string, string | undefined>>;
  /** The id of the last event that a reconnecting client saw. */
  readonly lastEventId: string | undefined;
  /** Aborts when the caller goes away. */
  readonly signal: AbortSignal;
  /** Headers to add to the response. */
  readonly responseHeaders: Headers;
  /** Sets a cookie, or removes it if the value is `null`. */
  readonly setCookie: (name: string, value: string | null, options?: CookieOptions) => void;
  /** Gives a success another status. */
  readonly setStatus: (status: number) => void;
  /** `propagate`, checked against the contract's errors. Throw what it returns. */
  fail(this: void, value: Failure): Error;
}

/** What a call leaves for the handler. It is filled in as the call goes on. */
export interface CallState {
  args?: unknown[];
  result?: unknown;
  error?: unknown;
  status?: number;
  headers?: Headers;
  /** Aborts the call's signal, once something has asked for that. */
  controller?: AbortController;
  /** Removes what was stored for the call. */
  cleanUp?: () => Promise<void>;
}

/** The cookies of a request. */
export function cookiesOf(request: Request): Record<string, string | undefined> {
  return parse(request.headers.get("cookie") ?? "");
}

/** The controller of a call's signal. A stream aborts it when its reader leaves. */
export function controllerOf(request: Request, state: CallState): AbortController {
  if (state.controller) return state.controller;
  const controller = new AbortController();
  const abort = (): void => controller.abort(request.signal.reason);
  if (request.signal.aborted) abort();
  else request.signal.addEventListener("abort", abort);
  return (state.controller = controller);
}

/** A call. Its parts are made when they are asked for, as most calls need none. */
export class HandlerCall<Context> implements Call<Context> {
  readonly fail = propagate;

  constructor(
    readonly request: Request,
    readonly context: Context,
    readonly user: User | null,
    private readonly state: CallState,
  ) {}

  get cookies(): Call["cookies"] {
    return cookiesOf(this.request);
  }

  get lastEventId(): string | undefined {
    const header = this.request.headers.get("last-event-id");
    if (header === null) return undefined;
    return new TextDecoder().decode(Uint8Array.from(header, (byte) => byte.charCodeAt(0)));
  }

  get signal(): AbortSignal {
    return controllerOf(this.request, this.state).signal;
  }

  get responseHeaders(): Headers {
    return (this.state.headers ??= new Headers());
  }

  get setCookie(): Call["setCookie"] {
    return (name, value, options) => {
      const secure = this.request.url.startsWith("https:");
      const usual = { path: "/", httpOnly: true, sameSite: "lax" as const, secure };
      const settings = { ...usual, ...options, ...(value === null && { maxAge: 0 }) };
      this.responseHeaders.append("set-cookie", serialize(name, value ?? "", settings));
    };
  }

  get setStatus(): Call["setStatus"] {
    return (status) => {
      if (!Number.isInteger(status) || status < 200 || status > 399) {
        throw new RangeError(
          `A success needs a status from 200 to 399, not ${status}. Use refuse().`,
        );
      }
      this.state.status = status;
    };
  }
}
