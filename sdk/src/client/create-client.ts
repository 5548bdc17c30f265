import type { Api, Endpoints } from "../contract/api.js";
import type { Endpoint, FailureOf, GivenTo, ResultOf } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";
import { procedureCaller, type Caller } from "./call-procedure.js";
import type { CallableRoute } from "./call-route.js";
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

/** A route as a plain function, which can also give its address for a link. */
export interface RouteFunction<
  Args extends unknown[],
  Result,
  Failure = unknown,
> extends ClientFunction<Args, Result, Failure> {
  with(options: CallOptions): RouteFunction<Args, Result, Failure>;
  url(...input: LinkArgs<Omit<NonNullable<Args[0]>, "body" | "headers">>): string;
}

type LinkArgs<Input> = object extends Input ? [input?: Input] : [input: Input];

/** The key under which a client keeps its contract. It cannot clash with a method's name. */
export const contractKey: unique symbol = Symbol.for("aesop.contract");

type FunctionOf<E extends Endpoint> = E extends { http: HttpRoute }
  ? RouteFunction<GivenTo<E>, ResultOf<E>, FailureOf<E>>
  : ClientFunction<GivenTo<E>, ResultOf<E>, FailureOf<E>>;

/** A function for each endpoint of an API. */
export type Client<E extends Endpoints> = { readonly [Name in keyof E]: FunctionOf<E[Name]> } & {
  readonly [contractKey]: Api<E>;
};

function bind(name: string, call: Caller, options: CallOptions): ClientFunction<never, unknown> {
  const { url } = call;
  return Object.assign((...args: unknown[]) => call(args, options), {
    with: (extra: CallOptions) => bind(name, call, mergeOptions(options, extra)),
    isError: (error: unknown): error is PropagatedError =>
      error instanceof PropagatedError && error.procedure === name,
    ...(url && { url: (input: unknown) => url(input, options) }),
  });
}

/** Makes a typed, promise-based client for an API. */
export function createClient<E extends Endpoints>(
  api: Api<E>,
  options: ClientOptions = {},
): Client<E> {
  const functions = Object.entries<Endpoint>(api.procedures).map(([method, endpoint]) => {
    // A route brings its own caller, so that a client of procedures alone carries none of that code.
    const createCaller =
      (endpoint.http as CallableRoute | undefined)?.createCaller ?? procedureCaller;
    return [method, bind(`${api.name}.${method}`, createCaller(api, method, endpoint), options)];
  });
  return Object.fromEntries([...functions, [contractKey, api]]) as Client<E>;
}
