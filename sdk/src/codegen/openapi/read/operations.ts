// A document's operations as routes, with an API for each tag.
import type { FieldFormat, HttpMethod } from "../../../contract/http-route.js";
import { isObject } from "../../../contract/objects.js";
import type { RestApi, RestRoute } from "../../rest-model.js";
import { child, itemsIn, membersIn, textIn, textsIn, valueIn, type Node } from "./nodes.js";
import { headerFields, parametersOf, queryOf } from "./parameters.js";
import { fixedQueryOf, pathOf, prefixOf } from "./paths.js";
import { bodyOf } from "./requests.js";
import { answersOf } from "./responses.js";
import type { Schemas } from "./schemas.js";
import { camelName, docOf, pascalName } from "./words.js";

/** An operation before it is read. */
export interface Operation {
  readonly path: string;
  readonly method: HttpMethod;
  readonly item: Node;
  readonly node: Node;
  /** The name of its API. */
  readonly title: string;
}

const verbs = /^(get|post|put|patch|delete|head|options)$/i;

/** All operations, in the document's order. */
export function operationsIn({ documents }: Schemas): Operation[] {
  return membersIn(documents.root, "paths").flatMap(([path, given]) => {
    const item = path.startsWith("x-") ? undefined : documents.follow(given);
    if (item && !isObject(item.value))
      documents.notice(item, "This is no path item, so it is left out.");
    if (!item || !isObject(item.value)) return [];
    return Object.keys(item.value).flatMap((verb) => {
      if (/^(trace|query|connect)$/.test(verb))
        documents.notice(child(item, verb), "A route cannot have this method, so it is left out.");
      const node = verbs.test(verb) ? documents.follow(child(item, verb)) : undefined;
      if (node && !isObject(node.value))
        documents.notice(node, "This is no operation, so it is left out.");
      if (!node || !isObject(node.value)) return [];
      const title = pascalName(textsIn(node, "tags")[0] ?? "") || "Default";
      return { path, method: verb.toUpperCase() as HttpMethod, item, node, title };
    });
  });
}

/** From `operationId`, without a first part that repeats the tag; else such as `getPetsById`. */
function nameOf({ path, method, node, title }: Operation): string {
  const id = textIn(node, "operationId") ?? "";
  const [, scope = "", rest = ""] = /^(.+?)[_./](\p{L}.*)$/u.exec(id) ?? [];
  const isScoped =
    pascalName(scope)
      .toLowerCase()
      .replace(/controller$/, "") === title.toLowerCase();
  const words = path
    .replace(/^(\/(api|v\d+))+(?=\/)/i, "")
    .replace(/\{([^{}:]*)[^{}]*\}/g, " by $1 ");
  const name = camelName(isScoped ? rest : id) || camelName(`${method.toLowerCase()} ${words}`);
  // A client with a `then` would be taken for a promise.
  return name === "then" || /^\d/.test(name) ? camelName(`${method.toLowerCase()} ${name}`) : name;
}

function routeOf(operation: Operation, name: string, schemas: Schemas): RestRoute {
  const { item, node, method } = operation;
  const { documents } = schemas;
  const listed = (key: string): string[] =>
    textsIn(valueIn(node, key) === undefined ? documents.root : node, key);
  const parameters = parametersOf([item, node], schemas);
  const formats = new Map<string, FieldFormat>();
  const { path, params } = pathOf(operation.path, node, parameters, schemas);
  const query = queryOf(parameters, formats, schemas);
  const headers = headerFields(
    parameters.flatMap((each) =>
      each.place === "header" ? [[each.name, each.node] as const] : [],
    ),
    schemas,
  );

  const canHaveBody = method !== "GET" && method !== "HEAD";
  const direction = method === "PATCH" ? "patch" : "request";
  const body = bodyOf(
    {
      operation: node,
      parameters,
      consumes: listed("consumes"),
      direction,
      formats: canHaveBody ? formats : new Map<string, FieldFormat>(),
    },
    schemas,
  );
  if (body && !canHaveBody)
    documents.notice(node, `A browser cannot send a body with ${method}, so it is left out.`);
  return {
    name,
    doc: docOf(node),
    method,
    path: prefixOf([node, item, documents.root]) + path,
    params,
    query: [...fixedQueryOf(operation.path, query), ...query],
    headers,
    formats,
    body: canHaveBody ? body : undefined,
    ...answersOf(node, method, listed("produces"), schemas),
  };
}

/** The APIs of some operations. */
export function apisOf(operations: readonly Operation[], schemas: Schemas): RestApi[] {
  const tags = new Map(
    itemsIn(schemas.documents.root, "tags").map((tag) => [
      pascalName(textIn(tag, "name") ?? ""),
      tag,
    ]),
  );
  const apis = new Map<string, RestApi>();
  const taken = new Set<string>();
  for (const operation of operations) {
    const { title } = operation;
    const tag = tags.get(title);
    const api = apis.get(title) ?? {
      name: camelName(`${title.replace(/api$/i, "") || "default"} api`),
      title,
      path: [],
      doc: tag ? docOf(tag) : [],
      routes: [],
    };
    apis.set(title, api);
    const wanted = nameOf(operation);
    let name = wanted;
    for (let number = 2; taken.has(`${title} ${name}`); number++) name = `${wanted}${number}`;
    taken.add(`${title} ${name}`);
    api.routes.push(routeOf(operation, name, schemas));
  }
  return [...apis.values()];
}
