import { safeParse, type $ZodIntersectionDef, type $ZodTypes } from "zod/v4/core";
import { memoize } from "./objects.js";
import type { Schema } from "./schema.js";
import type { Marks, RecordShape, Shape, UnionCase } from "./shape.js";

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
    case "optional":
    case "default":
    case "prefault":
      return optionShape(schema);
    case "array":
      return { kind: "list", item: def.element };
    case "set":
      return { kind: "set", item: def.valueType };
    case "map":
      return { kind: "map", key: def.keyType, value: def.valueType };
    case "record":
      return { kind: "dictionary", key: def.keyType, value: def.valueType };
    case "object":
      return recordShape(def.fsharpName || undefined, def.shape, def.catchall);
    case "tuple":
      if (!def.rest) return { kind: "tuple", items: def.items };
      break;
    case "literal":
      return { kind: "literal", values: def.values };
    case "never":
      return { kind: "literal", values: [] };
    case "enum":
      return namesShape([...(schema._zod.values ?? [])]);
    case "union":
      return unionShape(def.options, (def as { discriminator?: string }).discriminator);
    case "intersection":
      return intersectionShape(schema);
  }
  throw noWireForm(def.type);
}

function noWireForm(type: string): Error {
  return new TypeError(
    `A zod "${type}" schema has no form on the wire. ` +
      "Use a plain zod type or one from `fs`, and convert outside the contract.",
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

function recordShape(
  name: string | undefined,
  fields: RecordShape["fields"],
  others?: Schema,
): Shape {
  const isStrict = others?._zod.def.type === "never";
  return {
    kind: "record",
    name,
    fields,
    ...(isStrict ? { isStrict } : others && { rest: others }),
  };
}

/** `nullish`, and a default that may be `null`, are several wrappers in zod but one option in F#. */
function optionShape(schema: Schema): Shape {
  let inner = schema;
  let isNullable = false;
  const parsed = (): unknown => safeParse(schema, undefined).data;
  let fallback: (() => unknown) | undefined;
  for (;;) {
    const def = definitionOf(inner);
    isNullable ||= def.type === "nullable";
    if (def.fsharp) break;
    if (def.type === "default") fallback ??= () => def.defaultValue;
    else if (def.type === "prefault") fallback ??= parsed;
    else if (def.type !== "nullable" && def.type !== "optional") break;
    inner = def.innerType;
  }
  // What lies inside, such as a `catch`, may have a say in what a missing value becomes.
  const leftOut = fallback ?? (schema._zod.optin && (inner._zod.optin ? parsed : () => undefined));
  const absent = isNullable || !leftOut ? () => null : leftOut;
  return { kind: "option", style: "option", inner, absent, leftOut, isNullable };
}

/** Two records are one with the fields of both. Each new schema is kept, so that types can recurse. */
const intersectionShape = /* @__PURE__ */ memoize((schema: Schema): Shape => {
  const def = schema._zod.def as $ZodIntersectionDef;
  const both = (left: Schema, right?: Schema): Schema =>
    right ? new schema._zod.constr({ type: def.type, left, right }) : left;
  const [left, right] = [shapeOf(def.left), shapeOf(def.right)];
  if (left.kind === "oneOf")
    return { ...left, options: left.options.map((each) => both(each, def.right)) };
  if (right.kind === "oneOf")
    return { ...right, options: right.options.map((each) => both(def.left, each)) };
  if (left.kind === "option")
    return right.kind === "option"
      ? { ...left, inner: both(left.inner, right.inner) }
      : shapeOf(both(left.inner, def.right));
  if (right.kind === "option") return shapeOf(both(def.left, right.inner));
  if (left.kind === "list" && right.kind === "list")
    return { ...left, item: both(left.item, right.item) };
  const [one, other] = [asRecord(left), asRecord(right)];
  if (one && other) {
    const own = Object.entries(one.fields).map(([name, field]) => [
      name,
      both(field, other.fields[name]),
    ]);
    const fields = { ...one.fields, ...other.fields, ...(Object.fromEntries(own) as object) };
    return recordShape(undefined, fields, one.rest ?? other.rest);
  }
  if ((one ?? other) && left.kind !== "unknown" && right.kind !== "unknown")
    throw noWireForm(def.type);
  return /^(unknown|string|float)$/.test(left.kind) && right.kind !== "unknown" ? right : left;
});

function asRecord(shape: Shape): Pick<RecordShape, "fields" | "rest"> | undefined {
  if (shape.kind === "dictionary") return { fields: {}, rest: shape.value };
  return shape.kind === "record" ? shape : undefined;
}

function namesShape(values: unknown[]): Shape {
  if (!values.every((value) => typeof value === "string")) return { kind: "literal", values };
  return { kind: "union", style: "names", cases: values.map((name) => ({ name, fields: [] })) };
}

function unionShape(options: readonly Schema[], tag?: string): Shape {
  const cases = options.map(asUnionCase);
  return cases.every((unionCase) => unionCase !== undefined)
    ? { kind: "union", style: "tagged", cases }
    : { kind: "oneOf", options, tag };
}

/** Recognises `{ kind: "Name" }` and `{ kind: "Name", value }` written by hand. */
function asUnionCase(option: Schema): UnionCase | undefined {
  const def = definitionOf(option);
  if (def.type !== "object" || def.catchall) return undefined;
  const { kind, value, ...others } = def.shape;
  const [name, ...otherNames] = kind?._zod.values ?? [];
  const isCase = typeof name === "string" && otherNames.length + Object.keys(others).length === 0;
  return isCase ? { name, fields: value ? [value] : [] } : undefined;
}
