import type { Api, Endpoint, Placement } from "@aesop/sdk";
import {
  bodyKindOf,
  encodeJson,
  encodePlainJson,
  inputOf,
  procedurePath,
  routeHeaders,
  routePath,
  tried,
  type HttpRoute,
} from "@aesop/sdk/internal";
import { Failure } from "../data/failure.js";
import type { SeedSettings } from "../data/fakes.js";
import { Records } from "../data/records.js";
import { describeOperation } from "../plan/describe.js";
import type { Operation } from "../plan/operation/operation.js";
import { execute } from "../run/execute.js";
import { memoryStore } from "../store/memory.js";
import { Backend, type BackendSetup } from "./backend.js";
import { exampleArguments } from "./examples.js";

/** One route of a mock, and what it does. */
export interface RouteDescription {
  readonly api: string;
  readonly method: string;
  readonly verb: string;
  readonly path: string;
  readonly behaviour: string;
  readonly detail?: string;
  /** The JSON text of a request that a fresh mock accepts; `null` for a route with no JSON body. */
  readonly exampleBody: string | null;
  /** For a route, the path and query that go with the example. */
  readonly examplePath?: string;
  /** The headers that go with it, if the route declares any. */
  readonly exampleHeaders?: Readonly<Record<string, string>>;
}

type Input = { readonly body?: unknown; readonly query?: Readonly<Record<string, unknown>> };

/** An item of a delimited list cannot hold the delimiter, as fake text often does. */
function withoutDelimiters(
  { formats = {} }: HttpRoute,
  input: Input | undefined,
): Input | undefined {
  const fields = Object.entries(input?.query ?? {}).map(([name, value]): [string, unknown] => {
    const format = formats[name];
    if (!format || format === "brackets" || !Array.isArray(value)) return [name, value];
    return [
      name,
      value.map((item: unknown) => (typeof item === "string" ? item.replaceAll(format, "") : item)),
    ];
  });
  return input?.query ? { ...input, query: Object.fromEntries(fields) } : input;
}

function describeRequest(
  api: Api,
  endpoint: Endpoint & Placement,
  args: unknown[],
): Omit<RouteDescription, "api" | "method" | "behaviour"> {
  const { http } = endpoint;
  if (!http) {
    const items = endpoint.args.map((schema, index) => encodeJson(schema, args[index]));
    return {
      verb: "POST",
      path: procedurePath(api, endpoint.name),
      exampleBody: `[${items.join()}]`,
    };
  }
  const input = withoutDelimiters(http, args[0] as Input | undefined);
  const { body } = inputOf(endpoint);
  const isJson = body && bodyKindOf(http, body) === "json";
  // A document may put a file deep in JSON, and then no example can be written.
  const exampleBody =
    (isJson ? tried(() => encodePlainJson(body, input?.body, api.json)) : null) ?? null;
  return {
    verb: http.method,
    path: http.path,
    exampleBody,
    examplePath: routePath(endpoint, input),
    exampleHeaders: routeHeaders(endpoint, input),
  };
}

/** Arguments that the data accepts. A delete is done too, so that no later example is about its record. */
function rehearse({ database }: Backend, operation: Operation): Promise<unknown[]> {
  return database.write(async (transaction, seeds) => {
    const records = new Records(transaction, seeds);
    const args = await exampleArguments(records, operation);
    if (operation.action.kind !== "remove" || operation.action.isMany) return args;
    await execute(records, operation, args, { tokens: [] }, { isShown: () => true }).catch(
      (error: unknown) => {
        if (!(error instanceof Failure)) throw error;
      },
    );
    return args;
  });
}

/** Lists what a mock would do for each endpoint. The examples work one after another. */
export async function describeRoutes(
  apis: readonly Api[],
  setup: BackendSetup,
  settings: SeedSettings,
): Promise<{ routes: RouteDescription[]; backend: Backend }> {
  const backend = new Backend(apis, setup, memoryStore(), Promise.resolve(settings));
  const routes: RouteDescription[] = [];
  for (const api of apis) {
    for (const endpoint of Object.values(api.procedures)) {
      const operation = backend.operationOf(endpoint);
      const { behaviour } = operation;
      const detail = behaviour === "fake" ? undefined : describeOperation(operation);
      const { verb, path, ...example } = describeRequest(
        api,
        endpoint,
        await rehearse(backend, operation),
      );
      routes.push({
        api: api.name,
        method: endpoint.name,
        verb,
        path,
        behaviour,
        detail,
        ...example,
      });
    }
  }
  return { routes, backend };
}
