import type { HttpRoute } from "./http-route.js";
import type { GivingFor, Infer, InferAll, Schema, Typed } from "./schema.js";

/** Queries to refresh: a sibling's name, one endpoint of any API, or a whole API. */
export type Invalidation<Sibling extends string = string> =
  | Sibling
  | { readonly apiName: string; readonly name: string }
  | { readonly name: string; readonly procedures: object };

/** Whoever makes a call. */
export interface User {
  readonly id?: string;
  readonly roles: readonly string[];
  readonly claims?: Readonly<Record<string, unknown>>;
}

/** What F# cannot say about an endpoint. */
export interface EndpointOptions<Sibling extends string = string> {
  /** The call changes nothing, so it is safe to retry. */
  readonly read?: boolean;
  /** The queries that a successful mutation refreshes. By default, all of its own API's. */
  readonly invalidates?: readonly Invalidation<Sibling>[];
  /** The caller needs one of these roles. With an empty list, any signed-in user will do. */
  readonly roles?: readonly string[];
  /** The caller must be signed in and pass this test. A route's path parameters come as text. */
  readonly policy?: (user: User, params: Readonly<Record<string, string>>) => boolean;
}

/** Something that can be called: `Args` go in, and `Result` or a `Failure` comes out. */
export interface Endpoint<
  Args extends unknown[] = unknown[],
  Result = unknown,
  Failure = unknown,
> extends EndpointOptions {
  readonly args: readonly Schema[];
  readonly result: Schema;
  /** The value that the server propagates when the call throws. */
  readonly error?: Schema;
  /** Present on a route, and absent on a procedure. */
  readonly http?: HttpRoute;
  /** Carries the types; never present at run time. */
  readonly "~types"?: { args: Args; result: Result; failure: Failure };
}

/** The arguments of an endpoint. */
export type ArgsOf<E extends Endpoint> = NonNullable<E["~types"]>["args"];

/** The arguments that a caller gives to an endpoint. */
export type GivenTo<E extends Endpoint> = "~given" extends keyof E
  ? Extract<E["~given"], unknown[]>
  : ArgsOf<E>;

/** The result of an endpoint. */
export type ResultOf<E extends Endpoint> = NonNullable<E["~types"]>["result"];

/** The value that an endpoint's server can propagate. */
export type FailureOf<E extends Endpoint> = NonNullable<E["~types"]>["failure"];

/** The arguments that a server gets for an endpoint. A route's come with every part filled in. */
export type ServerArgs<E extends Endpoint> = E extends { readonly http: HttpRoute }
  ? Filled<Required<ArgsOf<E>>>
  : ArgsOf<E>;

type Filled<Args> = Args extends [infer Input] ? [input: Required<Input>] : [];

/** What a server may return for an endpoint: its result, or for an HTML route a template. */
export type ServedBy<E extends Endpoint> = E extends {
  readonly "~served"?: infer Served;
  readonly http: HttpRoute;
}
  ? Served
  : ResultOf<E>;

/** Stands for `unit` in the place of a result. */
export interface UnitSchema {
  readonly _zod: { readonly def: { readonly type: "null" } };
}

/** Declares one function of a Fable.Remoting API: a schema per curried argument, and the result. */
export function procedure<const Args extends readonly Typed[], Result extends Typed, E = unknown>(
  args: Args,
  result: Result,
  options?: EndpointOptions & { readonly error?: Schema<E> },
): Endpoint<
  Args extends readonly [UnitSchema] ? [] : InferAll<Args>,
  Result extends UnitSchema ? void : Infer<Result>,
  E
> &
  GivingFor<Args> {
  const schemas = args as readonly Typed[] as readonly Schema[];
  const takesOnlyUnit = schemas.length === 1 && schemas[0]?._zod.def.type === "null";
  return {
    ...options,
    args: takesOnlyUnit ? [] : schemas,
    result: result as Typed as Schema,
  };
}
