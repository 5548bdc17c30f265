// The path of an operation, as a template that a route can have.
import { parametersOf, plainPath, splitPath } from "../../../contract/path.js";
import type { Field } from "../../model.js";
import { child, itemsIn, textIn, type Node } from "./nodes.js";
import { parameterField, type Parameter } from "./parameters.js";
import type { Schemas } from "./schemas.js";
import { coreOf, fieldsOf, isCore, scalar } from "./types.js";

const loneSurrogate = /\p{Cs}/gu;

/** The path of the first server that one of some nodes names, without a last slash. */
export function prefixOf(holders: readonly Node[]): string {
  const server = holders.map((holder) => itemsIn(holder, "servers")[0]).find(Boolean);
  const url = server
    ? (textIn(server, "url") ?? "")
    : (holders.map((holder) => textIn(holder, "basePath")).find(Boolean) ?? "");
  const filled = url.replace(
    /\{([^{}]*)\}/g,
    (_, name: string) =>
      (server && textIn(child(child(server, "variables"), name), "default")) ?? "",
  );
  const path =
    filled
      .replace(loneSurrogate, "")
      .replace(/^([a-z][a-z\d+.-]*:)?\/\/[^/]*|^[\w-]+(\.[\w-]+)+(:\d+)?(?=\/|$)/i, "")
      .split(/[?#]/)[0] ?? "";
  const segments = path
    .split("/")
    .filter((segment) => segment !== "" && !/^\.\.?$|[{}]/.test(segment));
  return segments.map((segment) => `/${segment}`).join("");
}

function isTemplate(path: string): boolean {
  try {
    const names = splitPath(path)
      .flatMap(parametersOf)
      .map(({ name }) => name);
    return new Set(names).size === names.length && path.search(loneSurrogate) < 0;
  } catch {
    return false;
  }
}

/** A path with each parameter's name made safe, and the document's name for each. */
function templateOf(path: string): { template: string; names: Map<string, string> } {
  const names = new Map<string, string>();
  const template = path.replace(/\{([^{}]*)\}(?=(\{)?)|[{}]/g, (_, inside: string | undefined) => {
    if (inside === undefined) return "";
    const [, stars = "", given = ""] = /^(\**)([^:=?]*)/.exec(inside) ?? [];
    let name = given.replace(/[*/+]/g, "") || "parameter";
    while (names.has(name)) name += "2";
    names.set(name, inside);
    return `{${stars || /[*+]$/.test(given) ? "*" : ""}${name}}`;
  });
  return { template: template.startsWith("/") ? template : `/${template}`, names };
}

/** The template and parameters of an operation's path. */
export function pathOf(
  given: string,
  operation: Node,
  parameters: readonly Parameter[],
  schemas: Schemas,
): { path: string; params: Field[] } {
  const { documents } = schemas;
  const inPath = parameters.filter(({ place }) => place === "path");
  const [bare = ""] = given.replace(loneSurrogate, "").split(/[?#](?![^{]*\})/);
  const { template, names } = templateOf(bare);
  const stray = inPath.filter(({ name }) => ![...names].flat().includes(name));
  // NSwag drops a catch-all parameter from its path.
  const rest =
    schemas.isDotnet && stray.length === 1 && /^\w+$/.test(stray[0]?.name ?? "")
      ? stray.pop()
      : undefined;
  for (const { name, node } of stray)
    documents.notice(node, `The path ${given} has no {${name}}, so this parameter is left out.`);

  const own = textIn(operation, "x-path");
  const isOwnUsable = own !== undefined && isTemplate(own) && plainPath(own) === template;
  let path = isOwnUsable ? own : rest ? `${template.replace(/\/$/, "")}/{*${rest.name}}` : template;
  if (!isTemplate(path)) {
    path = path.replaceAll("{*", "{").replace(/\}\{[^}]*(?=\})/g, "");
    documents.notice(
      operation,
      `The path ${given} cannot be told apart into its parameters, so it is read as ${path}.`,
    );
  }
  const params = splitPath(path)
    .flatMap(parametersOf)
    .flatMap(({ name, isOptional }) => {
      const declared = inPath.find((each) => each.name === name || each.name === names.get(name));
      if (!declared) return [];
      const field = parameterField(name, declared.node, true, schemas);
      const isPlain =
        !fieldsOf(field.type) &&
        !/^(list|map)$/.test(coreOf(field.type).kind) &&
        !isCore(field.type, "unknown") &&
        !isCore(field.type, "file");
      return {
        ...field,
        type: isPlain ? field.type : scalar("string"),
        optional: isOptional ? {} : undefined,
      };
    });
  return { path, params };
}

/** The fields that a path's own query gives every call, as in `/items?action=list`. */
export function fixedQueryOf(given: string, declared: readonly Field[]): Field[] {
  const query = /\?([^#]*)/.exec(given.replace(/\{[^{}]*\}/g, "{}"))?.[1] ?? "";
  const fixed = new Map(
    [...new URLSearchParams(query)].filter(
      ([name, value]) =>
        !`${name}${value}`.includes("{") && !declared.some((field) => field.name === name),
    ),
  );
  return [...fixed].map(([name, value]) => ({
    name,
    type: { kind: "literal", values: [value] },
    doc: [],
    rules: [],
    optional: { fallback: JSON.stringify(value) },
  }));
}
