import type { $ZodTypes } from "zod/v4/core";
import type { Schema } from "./schema.js";
import type { Marks, Shape, UnionCase } from "./shape.js";

type Definition = $ZodTypes["_zod"]["def"] & Marks & { format?: string };

const definitionOf = (schema: Schema): Definition => schema._zod.def as Definition;

const integerRanges: Record<string, [number, number] | undefined> = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
};

/** The schema inside a wrapper that makes no difference on the wire, if this is one. */
export function innerSchema(schema: Schema): Schema | undefined {
  const def = definitionOf(schema);
  if (def.fsharp) return undefined;
  if (def.type === "lazy") return (schema._zod as unknown as { innerType: Schema }).innerType;
  if (def.type === "readonly" || def.type === "catch") return def.innerType;
  if (def.type === "nonoptional") {
    const inner = definitionOf(def.innerType);
    return inner.type === "optional" ? inner.innerType : def.innerType;
  }
  return undefined;
}

/** Reads one level of a schema. Plain zod types get their natural F# counterpart. */
export function shapeOf(schema: Schema): Shape {
  const inner = innerSchema(schema);
  if (inner) return shapeOf(inner);

  const def = definitionOf(schema);
  if (def.fsharp) return def.fsharp;

  switch (def.type) {
    case "string":
    case "template_literal":
      return { kind: def.format === "guid" || def.format === "uuid" ? "guid" : "string" };
    case "boolean":
      return { kind: "boolean" };
    case "file":
      return { kind: "file" };
    case "date":
      return { kind: "dateTime" };
    case "null":
    case "void":
    case "undefined":
      return { kind: "unit" };
    case "any":
    case "unknown":
      return { kind: "unknown" };
    case "bigint":
      return { kind: def.format === "int64" || def.format === "uint64" ? def.format : "bigint" };
    case "number":
      return numberShape(def);
    case "nullable":
      return optionShape(def.innerType, () => null);
    case "optional":
      return optionShape(def.innerType, () => undefined);
    case "default":
    case "prefault":
      return optionShape(def.innerType, () => def.defaultValue);
    case "array":
      return { kind: "list", item: def.element };
    case "set":
      return { kind: "set", item: def.valueType };
    case "map":
      return { kind: "map", key: def.keyType, value: def.valueType };
    case "record":
      return { kind: "dictionary", key: def.keyType, value: def.valueType };
    case "object":
      return { kind: "record", name: def.fsharpName || undefined, fields: def.shape };
    case "tuple":
      if (!def.rest) return { kind: "tuple", items: def.items };
      break;
    case "literal":
      return { kind: "literal", values: def.values };
    case "enum":
      return namesShape([...(schema._zod.values ?? [])]);
    case "union":
      return unionShape(def.options);
  }
  throw new TypeError(
    `A zod "${def.type}" schema has no form on the wire. ` +
      "Describe the value with a plain zod type or one from `fs`, and convert it outside the contract.",
  );
}

function numberShape(def: Definition): Shape {
  const checks = (def.checks ?? []).map((check) => check._zod.def as { format?: string });
  for (const { format = "" } of [def, ...checks]) {
    const range = integerRanges[format];
    if (range) return { kind: "integer", min: range[0], max: range[1] };
  }
  return { kind: def.format === "float32" ? "float32" : "float" };
}

function optionShape(inner: Schema, absent: () => unknown): Shape {
  // `nullish` is two wrappers in zod but one option in F#.
  const def = definitionOf(inner);
  if (def.type === "nullable" && !def.fsharp) return shapeOf(inner);
  return { kind: "option", style: "option", inner, absent };
}

function namesShape(values: unknown[]): Shape {
  if (!values.every((value) => typeof value === "string")) return { kind: "literal", values };
  return { kind: "union", style: "names", cases: values.map((name) => ({ name, fields: [] })) };
}

function unionShape(options: readonly Schema[]): Shape {
  const cases = options.map(asUnionCase);
  return cases.every((unionCase) => unionCase !== undefined)
    ? { kind: "union", style: "tagged", cases }
    : { kind: "oneOf", options };
}

/** Recognises `{ kind: "Name" }` and `{ kind: "Name", value }` written by hand. */
function asUnionCase(option: Schema): UnionCase | undefined {
  const def = definitionOf(option);
  if (def.type !== "object") return undefined;
  const { kind, value, ...others } = def.shape;
  const [name, ...otherNames] = kind?._zod.values ?? [];
  const isCase = typeof name === "string" && otherNames.length + Object.keys(others).length === 0;
  return isCase ? { name, fields: value ? [value] : [] } : undefined;
}
