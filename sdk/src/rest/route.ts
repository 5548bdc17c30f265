import * as z from "zod/mini";
import { routeCaller, type CallableRoute } from "../client/call-route.js";
import type { Endpoint, EndpointOptions } from "../contract/endpoint.js";
import type { Html } from "../contract/html.js";
import type { FieldFormat, HttpMethod, HttpRoute, Reply, Success } from "../contract/http-route.js";
import { fieldsOf } from "../contract/route-input.js";
import type { Giving, Schema } from "../contract/schema.js";
import { argumentSchemas, headersSchema, paramsSchema, toSchema } from "./route-input.js";
import type {
  ErrorSchemas,
  FailureFor,
  Fields,
  GivenArgs,
  GivenOf,
  None,
  Outcome,
  ParamsOf,
  Responses,
  RouteArgs,
  TypesOf,
  ValueOf,
} from "./route-types.js";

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

interface RouteDefinition<
  Path,
  Params,
  Query,
  Body,
  Response,
  Errors,
  Headers,
  Several,
  ResponseHeaders,
> extends EndpointOptions {
  readonly method: HttpMethod;
  /** Such as `/users/{username}`, `/reports/{id:int}.csv` or `/files/{*path}`. */
  readonly path: Path;
  readonly params?: Params;
  readonly query?: Query;
  readonly headers?: Headers;
  /** Sent as JSON; as a multipart form if it has a `z.file()`; as it is if it is one. */
  readonly body?: Body;
  /** The media type of the body, such as `application/x-www-form-urlencoded` or `text/csv`. */
  readonly contentType?: string;
  /** For a field of the query or of a form: the delimiter of a list, or `"brackets"` for `filter[name]`. */
  readonly formats?: Readonly<Record<string, FieldFormat>>;
  /** A schema for JSON, or one of `reply`. Without it, the route answers 204. */
  readonly response?: Response;
  /** The status of a success, if it is not the usual one. */
  readonly status?: number;
  /** In place of `response`, one for each status. The result is then `{ status, body }`. */
  readonly responses?: Several;
  /** With these the result is `{ headers, body }`. */
  readonly responseHeaders?: ResponseHeaders;
  /** The media type of the answer, such as `application/vnd.shop+json` or `text/csv`. */
  readonly accept?: string;
  readonly errors?: Errors;
  /** Another route has the same verb and path, and is the one that a handler or a mock serves. */
  readonly shadowed?: boolean;
  /** Also answers in XML, under a root element of this name. */
  readonly xml?: string;
  /** Also answers forms and htmx, with this fragment. */
  readonly html?: (result: NoInfer<TypesOf<Response>["result"]>) => Html;
}

type AnyDefinition = RouteDefinition<
  string,
  Fields,
  Fields,
  Schema,
  Schema | Reply,
  ErrorSchemas,
  Fields,
  Responses,
  Fields
>;

function successOf(response: Schema | Reply): Success & Omit<Reply, "kind"> {
  if (!("_zod" in response)) return response;
  return { schema: response, kind: response._zod.def.type === "null" ? "empty" : "json" };
}

function flawOf({
  method,
  body,
  query,
  formats = {},
  response,
  responses,
  status,
}: AnyDefinition): string | undefined {
  if (body && (method === "GET" || method === "HEAD")) return "cannot have a body. Use `query`";
  const kinds = Object.values(responses ?? { 200: response ?? z.null() }).map(
    (each) => successOf(each).kind,
  );
  if (method === "HEAD" && kinds.some((kind) => kind !== "empty"))
    return "has no body in its answer. Use `responseHeaders`";
  const stray = Object.keys(formats).find(
    (name) => ![query && toSchema(query), body].some((part) => name in fieldsOf(part)),
  );
  if (stray) return `has a format for "${stray}", which is no field of its query or its body`;
  if (!responses) return undefined;
  if (response ?? status)
    return "has `responses`, which takes the place of `response` and `status`";
  const isSuccess = (each: string): boolean => /^[23]\d\d$/.test(each);
  if (kinds.length === 0 || !Object.keys(responses).every(isSuccess))
    return "needs statuses from 200 to 399 in `responses`. Put others in `errors`";
  return kinds.includes("events") ? "has events, which go in `response`" : undefined;
}

function declare(definition: AnyDefinition): Route {
  const {
    method,
    path,
    params,
    query,
    headers,
    body,
    contentType,
    formats,
    response,
    status,
    responses,
    responseHeaders,
    accept,
    errors = {},
    xml,
    html,
    shadowed,
    ...options
  } = definition;
  const flaw = flawOf(definition);
  if (flaw) throw new TypeError(`${method} ${path} ${flaw}.`);
  const several = Object.entries(responses ?? {}).map(
    ([each, given]) => [Number(each), successOf(given)] as const,
  );
  const [firstStatus, first = successOf(response ?? z.null())] = several[0] ?? [];
  const { kind, schema: result, idField, stream } = first;
  const http: CallableRoute = {
    method,
    path,
    kind,
    errors,
    contentType,
    accept,
    formats,
    idField,
    stream,
    xml,
    html,
    isShadowed: shadowed,
    status:
      firstStatus ?? status ?? first.status ?? (kind === "empty" && method !== "HEAD" ? 204 : 200),
    responses: responses && Object.fromEntries(several),
    responseHeaders: headersSchema(path, responseHeaders),
    createCaller: routeCaller,
  };
  const args = argumentSchemas({
    params: paramsSchema(path, params),
    query: query && toSchema(query),
    headers: headersSchema(path, headers),
    body,
  });
  return { read: /^(GET|HEAD|OPTIONS)$/.test(method), ...options, args, result, http };
}

/** Declares a REST route, such as one of Giraffe, Saturn or Falco. */
export function route<
  const Path extends string,
  Params extends Fields = None,
  Query extends Fields = None,
  Body extends Schema = never,
  Response extends Schema | Reply = z.ZodMiniNull,
  Errors extends ErrorSchemas = None,
  Headers extends Fields = None,
  Several extends Responses = None,
  ResponseHeaders extends Fields = None,
>(
  definition: RouteDefinition<
    Path,
    Params,
    Query,
    Body,
    Response,
    Errors,
    Headers,
    Several,
    ResponseHeaders
  >,
): Route<
  RouteArgs<ParamsOf<Path, ValueOf<Params>>, ValueOf<Query>, ValueOf<Body>, ValueOf<Headers>>,
  Outcome<Response, Several, ResponseHeaders, "result">,
  FailureFor<Errors>,
  Outcome<Response, Several, ResponseHeaders, "served">
> &
  Giving<
    RouteArgs<ParamsOf<Path, ValueOf<Params>>, ValueOf<Query>, ValueOf<Body>, ValueOf<Headers>>,
    GivenArgs<ParamsOf<Path, GivenOf<Params>>, GivenOf<Query>, GivenOf<Body>, GivenOf<Headers>>
  > {
  return declare(definition) as never;
}
