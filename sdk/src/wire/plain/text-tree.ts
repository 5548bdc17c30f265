import { shapeOf } from "../../contract/inspect.js";
import type { Schema } from "../../contract/schema.js";
import type { RecordShape, UnionShape } from "../../contract/shape.js";
import { tried } from "../json/choices.js";
import { guardDepth } from "../mismatch.js";
import { keepsRules } from "../rules.js";
import { stringify } from "./exact-json.js";
import { innermost } from "./field-names.js";
import { plainJson } from "./json.js";
import { textStyle } from "./style.js";
import { unionAsPlain } from "./unions.js";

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

function itemsOf({ values, children }: TextTree, keepsBlanks: boolean): TextTree[] {
  const entries = [...children];
  if (entries.every(([key]) => /^\d+$/.test(key)))
    entries.sort(([a], [b]) => Number(a) - Number(b));
  const repeated = values
    .filter((value) => keepsBlanks || value !== "")
    .map((value) => ({ ...emptyTree(), values: [value] }));
  return [...repeated, ...entries.map(([, child]) => child)];
}

function untyped(tree: TextTree): unknown {
  if (tree.children.size === 0) return tree.values.length > 1 ? tree.values : tree.values[0];
  return Object.fromEntries([...tree.children].map(([name, child]) => [name, untyped(child)]));
}

/** Gives a tree the structure that a schema expects. The JSON codec then reads and checks it. */
class Structuring {
  constructor(private readonly keepsBlanks: boolean) {}

  toJson(schema: Schema, tree = emptyTree(), shape = shapeOf(schema)): unknown {
    // The last one wins, as a ticked checkbox must over the hidden field before it.
    const value = tree.values.at(-1);
    const text = typeof value === "string" ? value : "";
    switch (shape.kind) {
      case "option":
        if (value === undefined && tree.children.size === 0) return undefined;
        return isBlank(tree) && !this.keeps(shape.inner) ? null : this.toJson(shape.inner, tree);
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
        return itemsOf(tree, this.keeps(shape.item)).map((item) => this.toJson(shape.item, item));
      case "tuple":
        return shape.items.map((item, index) =>
          this.toJson(item, childNamed(tree, `item${index + 1}`) ?? itemsOf(tree, false)[index]),
        );
      case "record":
        return this.record(shape, tree);
      case "dictionary":
      case "map":
        return Object.fromEntries(
          [...tree.children].map(([key, child]) => [key, this.toJson(shape.value, child)]),
        );
      case "union":
        return this.union(schema, shape, tree);
      case "oneOf":
        return this.oneOf(shape.options, tree);
      case "unknown":
        return untyped(tree);
      default:
        return tree.children.size > 0 ? untyped(tree) : value;
    }
  }

  /** Whether an empty value counts as one of some type, or of its items. */
  private keeps(schema: Schema): boolean {
    const shape = innermost(schema);
    return this.keepsBlanks && keepsRules("item" in shape ? shape.item : schema, "");
  }

  private record({ fields, rest }: RecordShape, tree: TextTree): unknown {
    const own = Object.entries(fields).map(([name, field]) => ({
      name,
      field,
      child: childNamed(tree, name),
    }));
    const others = [...tree.children].filter(([, child]) =>
      own.every((each) => each.child !== child),
    );
    return Object.fromEntries([
      ...own.map(({ name, field, child }) => [name, this.toJson(field, child)]),
      ...(rest ? others.map(([name, child]) => [name, this.toJson(rest, child)]) : []),
    ]);
  }

  private union(schema: Schema, shape: UnionShape, tree: TextTree): unknown {
    const plain = unionAsPlain(schema, shape);
    if ("_zod" in plain) return this.toJson(plain, tree);
    if (plain.kind !== "oneOf") return this.toJson(schema, tree, plain);
    const tag = childNamed(tree, shape.style === "result" ? "ok" : "kind")?.values.at(-1);
    const index =
      shape.style === "result"
        ? Number(tag !== "true")
        : shape.cases.findIndex(({ name }) => name === tag);
    const option = plain.options[index];
    return option ? this.toJson(option, tree) : untyped(tree);
  }

  /** Text has no types, so the first option wins that would be written as just this text: `007` is no number. */
  private oneOf(options: readonly Schema[], tree: TextTree): unknown {
    const fitting = options.flatMap((option) => {
      const { decode, encode } = plainJson(textStyle)(option);
      const [value] = tried(() => [decode(this.toJson(option, tree))]) ?? [];
      return value != null && keepsRules(option, value)
        ? [JSON.parse(stringify(encode(value))) as unknown]
        : [];
    });
    const texts = tree.values.filter((value) => typeof value === "string").join();
    const isFaithful = (json: unknown): boolean =>
      tree.children.size > 0 || [json].flat().join() === texts;
    return fitting.find(isFaithful) ?? untyped(tree);
  }
}

/** The value that a tree stands for. */
export function decodeTree(schema: Schema, tree: TextTree, keepsBlanks = false): unknown {
  return guardDepth(() =>
    plainJson(textStyle)(schema).decode(new Structuring(keepsBlanks).toJson(schema, tree)),
  );
}
