import type { Api, Endpoint, Placement } from "@aesop/sdk";
import {
  brokenRules,
  encodeJson,
  encodePlainJson,
  hasFiles,
  inputOf,
  procedurePath,
  routePath,
} from "@aesop/sdk/internal";
import { freshScope } from "../behaviour/mock-call.js";
import { generatorOf, noHint } from "../fake/generator.js";
import { Seeds, type SeedSettings } from "../store/seeds.js";
import type { CollectionDefinition } from "../store/table.js";
import type { Inference } from "./inference.js";
import { planMock } from "./plan.js";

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
}

function exampleArguments(
  endpoint: Endpoint & Placement,
  inference: Inference,
  seeds: Seeds,
  position: number,
): unknown[] {
  const makeArguments = (): unknown[] => {
    const scope = freshScope(endpoint, [], seeds);
    return endpoint.args.map((schema) => generatorOf(schema, noHint)(scope));
  };
  const args = makeArguments();
  if (inference.table) inference.aim?.(args, seeds.of(inference.table).entryAt(position));
  const isValid = endpoint.args.every(
    (schema, index) => brokenRules(schema, args[index]).length === 0,
  );
  return isValid ? args : makeArguments();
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
  const input = args[0] as { body?: unknown } | undefined;
  const { body } = inputOf(endpoint);
  const exampleBody = body && !hasFiles(body) ? encodePlainJson(body, input?.body) : null;
  return {
    verb: http.method,
    path: http.path,
    exampleBody,
    examplePath: routePath(endpoint, input),
  };
}

/** Lists what a mock would do for each endpoint. The examples work one after another. */
export function describeRoutes(
  apis: readonly Api[],
  declared: readonly CollectionDefinition[],
  settings: SeedSettings,
): RouteDescription[] {
  const plan = planMock(apis, declared);
  const seeds = new Seeds(plan.tables, settings);
  const positions = new Map(plan.tables.map((table) => [table, seeds.of(table).count]));

  return apis.flatMap((api) =>
    Object.values(api.procedures).map((endpoint) => {
      const inference = plan.inferenceFor(endpoint);
      const { behaviour, detail, table } = inference;
      // Reads use the first record, and each write one of its own from the end.
      const isWrite = table && ["update", "save", "delete"].includes(behaviour);
      const position = isWrite ? Math.max(1, positions.get(table) ?? 1) : 1;
      if (isWrite) positions.set(table, position - 1);

      const args = exampleArguments(endpoint, inference, seeds, position);
      const { verb, path, ...example } = describeRequest(api, endpoint, args);
      return { api: api.name, method: endpoint.name, verb, path, behaviour, detail, ...example };
    }),
  );
}
