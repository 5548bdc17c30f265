import * as z from "zod/mini";
import { routeCaller, type CallableRoute } from "../client/call-route.js";
import type { Endpoint, EndpointOptions, UnitSchema } from "../contract/endpoint.js";
import type { Html } from "../contract/html.js";
import { splitPath, type HttpMethod, type HttpRoute, type Reply } from "../contract/http-route.js";
import { fieldsOf } from "../contract/route-input.js";
import type { Infer, Schema } from "../contract/schema.js";

/** An object schema, or just its fields. */
export type Fields = Schema | Readonly<Record<string, Schema>>;

/** The schemas of a route's error bodies, by status. */
export type ErrorSchemas = Readonly<Record<number, Schema>>;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type OptionalNames<F> = {
  [Name in keyof F]: F[Name] extends { _zod: { optout: "optional" } } ? Name : never;
}[keyof F];

/** The value that some `Fields` describe. */
export type ValueOf<F> = F extends Schema
  ? Infer<F>
  : Flat<
      { -readonly [Name in Exclude<keyof F, OptionalNames<F>>]: ValueOf<F[Name]> } & {
        -readonly [Name in OptionalNames<F>]?: ValueOf<F[Name]>;
      }
    >;

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;

/** A path's parameters. Those with no schema are strings. */
export type ParamsOf<Path, Typed> = Flat<
  Typed & Record<Exclude<ParamNames<Path>, keyof Typed>, string>
>;

type Input<Params, Query, Body> = Flat<
  ([keyof Params] extends [never] ? unknown : { params: Params }) &
    ([keyof Query] extends [never]
      ? unknown
      : object extends Query
        ? { query?: Query }
        : { query: Query }) &
    ([Body] extends [never] ? unknown : { body: Body })
>;

type ArgsFor<I> = [keyof I] extends [never] ? [] : object extends I ? [input?: I] : [input: I];

/** The arguments of a route: one object with the parts that it has, or none. */
export type RouteArgs<Params, Query, Body> = ArgsFor<Input<Params, Query, Body>>;

/** What a route's server can propagate. */
export type FailureFor<Errors> = {
  [Status in keyof Errors]: { status: Status; body: ValueOf<Errors[Status]> };
}[keyof Errors];

type TypesOf<Response> = Response extends Reply
  ? NonNullable<Response["~types"]>
  : Response extends UnitSchema
    ? { result: void; served: void }
    : { result: ValueOf<Response>; served: ValueOf<Response> };

/** An endpoint with a verb and a path of its own. */
export interface Route<
  Args extends unknown[] = unknown[],
  Result = unknown,
  Failure = unknown,
  Served = Result,
> extends Endpoint<Args, Result, Failure> {
  readonly http: HttpRoute;
  /** Carries the type; never present at run time. */
  readonly "~served"?: Served;
}

interface RouteDefinition<Path, Params, Query, Body, Response, Errors> extends EndpointOptions {
  readonly method: HttpMethod;
  /** Such as `/users/{username}`. */
  readonly path: Path;
  readonly params?: Params;
  readonly query?: Query;
  /** Sent as JSON, or as a multipart form if it has a `z.file()`. */
  readonly body?: Body;
  /** A schema for JSON, or one of `reply`. Without it, the route answers 204. */
  readonly response?: Response;
  /** The status of a success, if it is not the usual one. */
  readonly status?: number;
  readonly errors?: Errors;
  /** Also answers in XML, under a root element of this name. */
  readonly xml?: string;
  /** Also answers forms and htmx, with this fragment. */
  readonly html?: (result: NoInfer<TypesOf<Response>["result"]>) => Html;
}

/** Some `Fields` as one schema. */
export function toSchema(fields: Fields): Schema {
  return "_zod" in fields ? (fields as Schema) : z.object(fields);
}

function paramsSchema(path: string, declared: Fields = {}): Schema | undefined {
  if (!path.startsWith("/")) throw new TypeError(`The path "${path}" must start with a slash.`);
  const names = splitPath(path).flatMap(({ param }) => param ?? []);
  const typed = fieldsOf(toSchema(declared));
  const stray = Object.keys(typed).find((name) => !names.includes(name));
  if (stray) throw new TypeError(`${path}: the parameter "${stray}" needs {${stray}} in the path.`);
  if (new Set(names).size < names.length)
    throw new TypeError(`${path}: give each parameter its own name.`);
  if (names.length === 0) return undefined;
  return z.object(Object.fromEntries(names.map((name) => [name, typed[name] ?? z.string()])));
}

const mayBeLeftOut = (schema: Schema): boolean => schema._zod.optin === "optional";

function argumentSchemas(params?: Schema, query?: Schema, body?: Schema): Schema[] {
  const needsQuery = !Object.values(fieldsOf(query)).every(mayBeLeftOut);
  const parts = {
    ...(params && { params }),
    ...(query && { query: needsQuery ? query : z.optional(query) }),
    ...(body && { body }),
  };
  if (Object.keys(parts).length === 0) return [];
  return [Object.values(parts).every(mayBeLeftOut) ? z.optional(z.object(parts)) : z.object(parts)];
}

/** Declares a REST route, such as one of Giraffe, Saturn or Falco. */
export function route<
  const Path extends string,
  Params extends Fields = Record<never, never>,
  Query extends Fields = Record<never, never>,
  Body extends Schema = never,
  Response extends Schema | Reply = z.ZodMiniNull,
  Errors extends ErrorSchemas = Record<never, never>,
>(
  definition: RouteDefinition<Path, Params, Query, Body, Response, Errors>,
): Route<
  RouteArgs<ParamsOf<Path, ValueOf<Params>>, ValueOf<Query>, ValueOf<Body>>,
  TypesOf<Response>["result"],
  FailureFor<Errors>,
  TypesOf<Response>["served"]
> {
  const {
    method,
    path,
    params,
    query,
    body,
    response = z.null(),
    status,
    errors = {},
    xml,
    html,
    ...options
  } = definition;
  if (method === "GET" && body)
    throw new TypeError(`GET ${path} cannot have a body. Use \`query\`.`);
  const given: Schema | Reply = response;
  const [reply, result] = "_zod" in given ? [undefined, given] : [given, given.schema];
  const kind = reply?.kind ?? (result._zod.def.type === "null" ? "empty" : "json");
  const http: CallableRoute = {
    method,
    path,
    kind,
    status: status ?? reply?.status ?? (kind === "empty" ? 204 : 200),
    errors,
    idField: reply?.idField,
    xml,
    html,
    createCaller: routeCaller,
  };
  const args = argumentSchemas(paramsSchema(path, params), query && toSchema(query), body);
  return { read: method === "GET", ...options, args, result, http };
}
