// Values as the named fields of a query, a form, a path or headers.
import type { HttpRoute } from "../../contract/http-route.js";
import { isObject } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import { guardDepth, Mismatch, within } from "../mismatch.js";
import { ExactNumber } from "./exact-json.js";
import { stepsOf } from "./field-names.js";
import { plainJson } from "./json.js";
import { textStyle } from "./style.js";
import { decodeTree, emptyTree, type TextTree } from "./text-tree.js";

/** One field of a query or a form. */
export type Field = [name: string, value: string | File];

/** How fields are read. */
export interface FieldOptions {
  readonly formats?: HttpRoute["formats"];
  /** Whether an empty value is text. In a page's form it is an input that was left alone. */
  readonly keepsBlanks: boolean;
  readonly maxDepth: number;
}

/** The most fields that a query or a form may have. */
export const maxFields = 10_000;

/** Whether an encoded value is one piece of text. */
export function isLeaf(json: unknown): json is string | number | boolean | ExactNumber {
  return json instanceof ExactNumber || (typeof json !== "object" && json !== undefined);
}

function flatten(json: unknown, name: string, format?: string): Field[] {
  if (json === null || json === undefined) return [];
  if (json instanceof Blob) return [[name, json as File]];
  if (isLeaf(json)) return [[name, String(json)]];
  if (!Array.isArray(json)) {
    return Object.entries(json).flatMap(([key, value]) =>
      flatten(value, format === "brackets" ? `${name}[${key}]` : `${name}.${key}`, format),
    );
  }
  if (format?.length === 1 && json.length > 0 && json.every(isLeaf))
    return [[name, json.join(format)]];
  return json.flatMap((item, index) =>
    flatten(item, isLeaf(item) || item instanceof Blob ? name : `${name}[${index}]`, format),
  );
}

/** An encoded value as far as text can tell it from others: with no types, and nothing for what is empty. */
function outline(json: unknown): unknown {
  if (json === null || json === undefined || json instanceof Blob) return json ?? undefined;
  if (isLeaf(json)) return String(json);
  if (Array.isArray(json) && json.length === 1 && isLeaf(json[0])) return String(json[0]);
  const parts = Object.entries(json).map(([key, part]) => [
    key,
    outline(part) ?? (Array.isArray(json) ? null : undefined),
  ]);
  const present = parts.filter(([, part]) => part !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

/** Throws where the outline of what would be read differs from that of what was meant. */
function checkSame(meant: unknown, read: unknown): void {
  if (meant === read) return;
  if (!isObject(meant) || !isObject(read) || meant instanceof Blob)
    throw new Mismatch("as text this would be read as another value; send it in a JSON body");
  for (const key of new Set([...Object.keys(meant), ...Object.keys(read)])) {
    try {
      checkSame(meant[key], read[key]);
    } catch (error) {
      throw within(error, /^\d+$/.test(key) ? Number(key) : key);
    }
  }
}

/**
 * A record as fields, named as ASP.NET Core binds them: `tags`, `address.city`, `lines[0].price`.
 * A value that they cannot tell from another, such as a list with a `null` in it, is refused.
 */
export function encodeFields(
  schema: Schema,
  value: unknown,
  formats: HttpRoute["formats"] = {},
): Field[] {
  return guardDepth(() => {
    const { encode } = plainJson(textStyle)(schema);
    const json = encode(value);
    const fields = Object.entries({ ...(json as object) }).flatMap(([name, part]) =>
      flatten(part, name, Object.hasOwn(formats, name) ? formats[name] : undefined),
    );
    const read = decodeFields(schema, fields, { formats, keepsBlanks: true, maxDepth: Infinity });
    checkSame(outline(json) ?? {}, outline(encode(read)) ?? {});
    return fields;
  });
}

function treeOfFields(
  schema: Schema,
  fields: Iterable<Readonly<Field>>,
  { formats = {}, maxDepth }: FieldOptions,
): TextTree {
  const root = emptyTree();
  let count = 0;
  for (const [name, value] of fields) {
    const steps = stepsOf(name, schema, maxDepth);
    if (steps.length > maxDepth)
      throw new Mismatch(`a field nests deeper than the limit of ${maxDepth} levels`);
    const [first = ""] = steps;
    const format = steps.length === 1 && Object.hasOwn(formats, first) ? formats[first] : undefined;
    const values =
      format?.length === 1 && typeof value === "string"
        ? value === ""
          ? []
          : value.split(format)
        : [value];
    if ((count += values.length || 1) > maxFields)
      throw new Mismatch(`there are more than ${maxFields} fields`);
    let tree = root;
    for (const step of steps) {
      const child = tree.children.get(step) ?? emptyTree();
      tree.children.set(step, child);
      tree = child;
    }
    tree.values.push(...values);
  }
  return root;
}

/** The value that some fields stand for. */
export function decodeFields(
  schema: Schema,
  fields: Iterable<Readonly<Field>>,
  options: FieldOptions,
): unknown {
  return decodeTree(schema, treeOfFields(schema, fields, options), options.keepsBlanks);
}
