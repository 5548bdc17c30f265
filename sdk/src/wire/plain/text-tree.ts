import { shapeOf } from "../../contract/inspect.js";
import type { Schema } from "../../contract/schema.js";
import { guardDepth } from "../mismatch.js";
import { plainJson, unionAsPlain } from "./json.js";

/** Values that have no types of their own: a path's parameters, a query, a form or XML. */
export interface TextTree {
  readonly values: (string | File)[];
  readonly children: Map<string, TextTree>;
}

/** A tree with nothing in it. */
export const emptyTree = (): TextTree => ({ values: [], children: new Map() });

const truths = /^(true|on|yes|1)$/i;
const falsehoods = /^(false|off|no|0|)$/i;

function isBlank({ values, children }: TextTree): boolean {
  return children.size === 0 && values.every((value) => value === "");
}

function childNamed({ children }: TextTree, name: string): TextTree | undefined {
  const wanted = name.toLowerCase();
  return children.get(name) ?? [...children].find(([key]) => key.toLowerCase() === wanted)?.[1];
}

function itemsOf({ values, children }: TextTree): TextTree[] {
  const entries = [...children];
  if (entries.every(([key]) => /^\d+$/.test(key)))
    entries.sort(([a], [b]) => Number(a) - Number(b));
  const repeated = values
    .filter((value) => value !== "")
    .map((value) => ({ ...emptyTree(), values: [value] }));
  return [...repeated, ...entries.map(([, child]) => child)];
}

function untyped(tree: TextTree): unknown {
  if (tree.children.size === 0) return tree.values.at(-1);
  return Object.fromEntries([...tree.children].map(([name, child]) => [name, untyped(child)]));
}

/** Gives a tree the structure that a schema expects. The JSON codec then reads and checks it. */
function toJson(schema: Schema, tree = emptyTree(), shape = shapeOf(schema)): unknown {
  // The last one wins, as a ticked checkbox must over the hidden field before it.
  const value = tree.values.at(-1);
  const text = typeof value === "string" ? value : "";
  switch (shape.kind) {
    case "option":
      return isBlank(tree) ? null : toJson(shape.inner, tree);
    case "boolean":
      return truths.test(text) || (falsehoods.test(text) ? false : text);
    case "literal":
      return shape.values.find((candidate) => String(candidate) === text) ?? value;
    case "unit":
      return null;
    case "file":
      return value === "" ? undefined : value;
    case "list":
    case "set":
      return itemsOf(tree).map((item) => toJson(shape.item, item));
    case "tuple":
      return shape.items.map((item, index) =>
        toJson(item, childNamed(tree, `item${index + 1}`) ?? itemsOf(tree)[index]),
      );
    case "record":
      return Object.fromEntries(
        Object.entries(shape.fields).map(([name, field]) => [
          name,
          toJson(field, childNamed(tree, name)),
        ]),
      );
    case "dictionary":
    case "map":
      return Object.fromEntries(
        [...tree.children].map(([key, child]) => [key, toJson(shape.value, child)]),
      );
    case "union": {
      const plain = unionAsPlain(schema, shape);
      if ("_zod" in plain) return toJson(plain, tree);
      if (plain.kind !== "oneOf") return toJson(schema, tree, plain);
      const tag = childNamed(tree, shape.style === "result" ? "ok" : "kind")?.values.at(-1);
      const index =
        shape.style === "result"
          ? Number(tag !== "true")
          : shape.cases.findIndex(({ name }) => name === tag);
      const option = plain.options[index];
      return option ? toJson(option, tree) : untyped(tree);
    }
    default:
      return untyped(tree);
  }
}

/** The value that a tree stands for. */
export function decodeTree(schema: Schema, tree: TextTree): unknown {
  return guardDepth(() => plainJson()(schema).decode(toJson(schema, tree)));
}
