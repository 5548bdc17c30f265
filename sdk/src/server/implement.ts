import type { Api, Endpoints, EndpointsOf } from "../contract/api.js";
import type { FailureOf, ServedBy, ServerArgs } from "../contract/endpoint.js";
import type { Call } from "./call.js";

type Functions<E extends Endpoints, Context> = {
  readonly [Name in keyof E]: (
    ...args: [...ServerArgs<E[Name]>, call: Call<Context, FailureOf<E[Name]>>]
  ) => ServedBy<E[Name]> | PromiseLike<ServedBy<E[Name]>>;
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
  // Inferring anything from these would widen a returned `ok: true` to `boolean`.
  functions: NoInfer<Functions<E, Context>>,
): Service<Context>;
/** The same, for functions that name their context as `Call<Context>`. */
export function implement<E extends Endpoints, Context>(
  api: Api<E>,
  functions: Functions<NoInfer<E>, Context>,
): Service<Context>;
export function implement(api: Api, functions: object): Service {
  const byName = functions as Record<string, (...args: unknown[]) => unknown>;
  const missing = Object.keys(api.procedures).filter((name) => typeof byName[name] !== "function");
  if (missing.length > 0) {
    throw new TypeError(`${api.name}: add a function for ${missing.join(", ")}.`);
  }
  return { api, run: (method, args, call) => byName[method]?.(...args, call) };
}
