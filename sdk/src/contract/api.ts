import type { ArgsOf, Endpoint, EndpointOptions, GivenTo, ResultOf } from "./endpoint.js";
import type { Giving, Schema } from "./schema.js";

/** How a server in binary mode writes its results. The one such format is `messagePack`. */
export interface BinaryFormat {
  readonly contentType: string;
  readonly encode: (schema: Schema, value: unknown) => Uint8Array;
  readonly decode: (schema: Schema, bytes: Uint8Array, nullAsEmptyString: boolean) => unknown;
}

/** How a server's serializer spells JSON. Make one with `systemTextJson` or its kin. */
export interface JsonStyle {
  readonly "~settings": object;
}

/** Settings of a whole API. They must agree with the server's. */
export interface ApiOptions {
  /** A pattern with `{api}` and `{method}`, or a route builder. Default `"/{api}/{method}"`. */
  readonly route?: string | ((api: string, method: string) => string);
  /** Pass `messagePack` when the server uses `Remoting.withBinarySerialization`. */
  readonly binary?: BinaryFormat;
  /** The JSON of its routes, such as `systemTextJson({ names: "camel" })`. Procedures have their own. */
  readonly json?: JsonStyle;
}

/** An API's endpoints by name. */
export type Endpoints = Record<string, Endpoint>;

/** Where `defineApi` has put an endpoint. */
export interface Placement {
  readonly apiName: string;
  readonly name: string;
}

/** A named set of endpoints: the value from which the client, server and mock are all made. */
export interface Api<E extends Endpoints = Endpoints> extends ApiOptions {
  readonly name: string;
  readonly procedures: { readonly [Name in keyof E]: E[Name] & Placement };
  /** Carries the types; never present at run time. */
  readonly "~endpoints"?: E;
}

/** The endpoints of an API, for use in types. */
export type EndpointsOf<A extends Api> = NonNullable<A["~endpoints"]>;

/** Declares an API. `name` is the name of the F# record. */
export function defineApi<E extends Endpoints>(
  name: string,
  endpoints: E,
  options?: ApiOptions,
): Api<E> {
  if (typeof options?.route === "string" && !options.route.includes("{method}")) {
    throw new TypeError(`${name}: the route "${options.route}" needs {method} in it.`);
  }
  const placed = Object.entries(endpoints).map(([method, endpoint]) => [
    method,
    { ...endpoint, apiName: name, name: method },
  ]);
  return { ...options, name, procedures: Object.fromEntries(placed) as Api<E>["procedures"] };
}

type SchemasFor<Args extends unknown[]> = { readonly [K in keyof Args]: Schema<Args[K]> };

type Annotations<E extends Endpoints> = {
  readonly [Name in keyof E]?: EndpointOptions<keyof E & string> & {
    /** The same argument types, with further rules. */
    readonly args?: SchemasFor<ArgsOf<E[Name]>>;
    /** The value that the server propagates when the call throws. */
    readonly error?: Schema;
  };
};

type Annotated<E extends Endpoints, Notes> = {
  [Name in keyof E]: Notes extends Record<Name, { error: Schema<infer Failure> }>
    ? Endpoint<ArgsOf<E[Name]>, ResultOf<E[Name]>, Failure> &
        Giving<ArgsOf<E[Name]>, GivenTo<E[Name]>>
    : E[Name];
};

/** Copies an API and adds what F# cannot say, so that a generated file is never edited. */
export function annotate<E extends Endpoints, const Notes extends Annotations<E>>(
  api: Api<E>,
  annotations: Notes & Record<Exclude<keyof Notes, keyof E>, never>,
  options?: ApiOptions,
): Api<Annotated<E, Notes>> {
  const endpoints: Endpoints = { ...api.procedures };
  for (const [name, notes] of Object.entries<Partial<Endpoint>>(annotations)) {
    const endpoint = endpoints[name];
    if (!endpoint) {
      const known = Object.keys(endpoints).join(", ");
      throw new TypeError(`${api.name} has no "${name}" to annotate. It has: ${known}.`);
    }
    endpoints[name] = { ...endpoint, ...notes };
  }
  return defineApi(api.name, endpoints, { ...api, ...options }) as never;
}

/** The path at which a procedure is served, with its leading slash. */
export function procedurePath(api: Api, method: string): string {
  const { name, route = "/{api}/{method}" } = api;
  const path =
    typeof route === "string"
      ? route.replace(/\{(api|method)\}/g, (_, part) => (part === "api" ? name : method))
      : route(name, method);
  return path.startsWith("/") ? path : `/${path}`;
}
