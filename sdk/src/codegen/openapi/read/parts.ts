// A schema as the list of all that it is made of through `$ref` and `allOf`.
import { isObject } from "../../../contract/objects.js";
import { maxNesting } from "../../limits.js";
import type { Documents } from "./documents.js";
import { itemsIn, textIn, textsIn, valueIn, withValue, type Node } from "./nodes.js";

/** The keywords that make a type. All others only describe or restrict one. */
const structural = [
  "properties",
  "additionalProperties",
  "items",
  "prefixItems",
  "enum",
  "const",
  "oneOf",
  "anyOf",
  "required",
];

/** Whether a node adds to the structure of a type by itself. */
export function hasStructure(node: Node): boolean {
  return structural.some((key) => {
    const value = valueIn(node, key);
    return key === "required" ? Array.isArray(value) : value !== undefined;
  });
}

/** A keyword's value in the first of some parts that has it. The outermost part comes first. */
export function keyword(parts: readonly Node[], key: string): unknown {
  for (const part of parts) {
    const value = valueIn(part, key);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** The names in a schema's `type`, which may be one or several. */
export function typeNamesOf(parts: readonly Node[]): string[] {
  const typed = parts.find((part) => valueIn(part, "type") !== undefined);
  const single = typed && textIn(typed, "type");
  return single === undefined ? (typed ? textsIn(typed, "type") : []) : [single];
}

/** Whether a part lets a value be `null`, in any version's spelling. */
export function allowsNull(part: Node): boolean {
  const values = valueIn(part, "enum");
  return (
    valueIn(part, "nullable") === true ||
    valueIn(part, "x-nullable") === true ||
    typeNamesOf([part]).includes("null") ||
    valueIn(part, "const") === null ||
    (Array.isArray(values) && values.includes(null))
  );
}

/** The parts of some schemas. With `follows`, those behind `$ref`s too; else the references stay among them. */
export function partsOf(nodes: readonly Node[], documents: Documents, follows: boolean): Node[] {
  const parts: Node[] = [];
  const seen = new Set<unknown>();
  const visit = (node: Node, depth: number, isBase: boolean): void => {
    if (!isObject(node.value) || seen.has(node.value) || depth > maxNesting) return;
    seen.add(node.value);
    // A base lists its subtypes, and each of them is the base and more.
    const listsSubtypes = isBase && valueIn(node, "discriminator") !== undefined;
    parts.push(
      listsSubtypes
        ? withValue(node, {
            ...node.value,
            oneOf: undefined,
            anyOf: undefined,
            discriminator: undefined,
          })
        : node,
    );
    const reference = follows ? textIn(node, "$ref") : undefined;
    const target = reference === undefined ? undefined : documents.target(node, reference);
    if (target) visit(target, depth + 1, isBase);
    // Later parts refine earlier ones, and so count first.
    for (const part of itemsIn(node, "allOf").reverse()) visit(part, depth + 1, true);
  };
  for (const node of nodes) visit(node, 0, false);
  return parts;
}
