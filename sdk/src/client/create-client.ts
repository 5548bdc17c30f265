import type { Api, Endpoints } from "../contract/api.js";
import type { ArgsOf, Endpoint, FailureOf, ResultOf } from "../contract/endpoint.js";
import { procedureCaller, type Caller } from "./call-procedure.js";
import { PropagatedError } from "./errors.js";
import { mergeOptions, type CallOptions, type ClientOptions } from "./options.js";

/** One endpoint as a plain function. It can be detached, and it ignores extra arguments. */
export interface ClientFunction<Args extends unknown[], Result, Failure = unknown> {
  (...args: Args): Promise<Result>;
  /** The same function with other options, such as a signal. */
  with(options: CallOptions): ClientFunction<Args, Result, Failure>;
  /** Whether an error was propagated by this endpoint, and so holds its typed `value`. */
  isError(error: unknown): error is PropagatedError<Failure>;
}

/** The key under which a client keeps its contract. It cannot clash with a method's name. */
export const contractKey: unique symbol = Symbol.for("aesop.contract");

type FunctionOf<E extends Endpoint> = ClientFunction<ArgsOf<E>, ResultOf<E>, FailureOf<E>>;

/** A function for each endpoint of an API. */
export type Client<E extends Endpoints> = { readonly [Name in keyof E]: FunctionOf<E[Name]> } & {
  readonly [contractKey]: Api<E>;
};

function bind(name: string, call: Caller, options: CallOptions): ClientFunction<never, unknown> {
  return Object.assign((...args: unknown[]) => call(args, options), {
    with: (extra: CallOptions) => bind(name, call, mergeOptions(options, extra)),
    isError: (error: unknown): error is PropagatedError =>
      error instanceof PropagatedError && error.procedure === name,
  });
}

/** Makes a typed, promise-based client for an API. */
export function createClient<E extends Endpoints>(
  api: Api<E>,
  options: ClientOptions = {},
): Client<E> {
  const functions = Object.entries<Endpoint>(api.procedures).map(([method, endpoint]) => [
    method,
    bind(`${api.name}.${method}`, procedureCaller(api, method, endpoint), options),
  ]);
  return Object.fromEntries([...functions, [contractKey, api]]) as Client<E>;
}
