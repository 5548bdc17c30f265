import type { Schema } from "../../contract/schema.js";
import { guardDepth, Mismatch } from "../mismatch.js";
import { ExactNumber, plainJson } from "./json.js";
import { emptyTree, type TextTree } from "./text-tree.js";

/** One field of a query or a form. */
export type Field = [name: string, value: string | File];

/** The most fields that a query or a form may have. */
export const maxFields = 10_000;

/** Whether an encoded value is one piece of text. */
export function isLeaf(json: unknown): json is string | number | boolean | ExactNumber {
  return json instanceof ExactNumber || (typeof json !== "object" && json !== undefined);
}

function flatten(json: unknown, name: string): Field[] {
  if (json === null || json === undefined) return [];
  if (json instanceof Blob) return [[name, json as File]];
  if (isLeaf(json)) return [[name, String(json)]];
  if (Array.isArray(json)) {
    return json.flatMap((item, index) =>
      flatten(item, isLeaf(item) || item instanceof Blob ? name : `${name}[${index}]`),
    );
  }
  return Object.entries(json).flatMap(([key, value]) =>
    flatten(value, name ? `${name}.${key}` : key),
  );
}

/** A record as fields, named as ASP.NET Core binds them: `tags`, `address.city`, `lines[0].price`. */
export function encodeFields(schema: Schema, value: unknown): Field[] {
  return guardDepth(() => flatten(plainJson()(schema).encode(value), ""));
}

/** The steps of a field's name. */
export function splitFieldName(name: string): string[] {
  return name.split(/[.[\]]+/).filter(Boolean);
}

/** Gathers fields into a tree. */
export function treeOfFields(fields: Iterable<Readonly<Field>>, maxDepth: number): TextTree {
  const root = emptyTree();
  let count = 0;
  for (const [name, value] of fields) {
    const steps = splitFieldName(name);
    if (++count > maxFields) throw new Mismatch(`there are more than ${maxFields} fields`);
    if (steps.length > maxDepth)
      throw new Mismatch(`a field nests deeper than the limit of ${maxDepth} levels`);
    let tree = root;
    for (const step of steps) {
      const child = tree.children.get(step) ?? emptyTree();
      tree.children.set(step, child);
      tree = child;
    }
    tree.values.push(value);
  }
  return root;
}
