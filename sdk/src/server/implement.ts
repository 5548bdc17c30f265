import type { Api, Endpoints, EndpointsOf } from "../contract/api.js";
import type { ArgsOf, ResultOf } from "../contract/endpoint.js";

/** What a function is told about its call, after its own arguments. */
export interface Call<Context = unknown> {
  /** What the handler's `context` option made for this request. */
  readonly context: Context;
  readonly request: Request;
  /** Aborts when the caller goes away. */
  readonly signal: AbortSignal;
  /** Headers to add to the response. */
  readonly responseHeaders: Headers;
}

type Functions<E extends Endpoints, Context> = {
  readonly [Name in keyof E]: (
    ...args: [...ArgsOf<E[Name]>, call: Call<Context>]
  ) => ResultOf<E[Name]> | PromiseLike<ResultOf<E[Name]>>;
};

/** A function for each endpoint of an API. */
export type Implementation<A extends Api, Context = unknown> = Functions<EndpointsOf<A>, Context>;

/** An API joined to its functions, ready for `createHandler`. */
export interface Service<Context = unknown> {
  readonly api: Api;
  readonly run: (method: string, args: unknown[], call: Call<Context>) => unknown;
}

/** Joins an API to the functions that answer it. */
export function implement<E extends Endpoints, Context = unknown>(
  api: Api<E>,
  functions: Functions<NoInfer<E>, Context>,
): Service<Context> {
  const byName = functions as unknown as Record<string, (...args: unknown[]) => unknown>;
  const missing = Object.keys(api.procedures).filter((name) => typeof byName[name] !== "function");
  if (missing.length > 0) {
    throw new TypeError(`${api.name}: add a function for ${missing.join(", ")}.`);
  }
  return { api, run: (method, args, call) => byName[method]?.(...args, call) };
}
