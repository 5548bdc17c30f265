// JSON Schemas for the JSON of routes, from the same settings as its codec.
import { shapeOf } from "../../../contract/inspect.js";
import type { Schema } from "../../../contract/schema.js";
import type { OptionShape, Shape, UnionCase, UnionShape } from "../../../contract/shape.js";
import { keysOf, tupleKeys } from "../../../wire/plain/collections.js";
import { stringEnumAsUnion } from "../../../wire/plain/json.js";
import type { Style, UnionFormat } from "../../../wire/plain/style.js";
import { optionAsUnion, unionAsPlain } from "../../../wire/plain/unions.js";
import { isUnwrapped, payloadOf } from "../../../wire/styles/cases.js";
import { objectOf, recordOf, tupleOf, type Describe } from "./composites.js";
import { defaultKeyword } from "./defaults.js";
import { scalarSchemas, type Json } from "./scalars.js";

function describeCase(union: UnionShape, unionCase: UnionCase, style: Style, part: Describe): Json {
  const format = style.unions as UnionFormat;
  const name = format.caseName(unionCase.name);
  const hasFields = unionCase.fields.length > 0;
  if (!hasFields && format.unwrapFieldlessTags) return { const: name };

  const payload = payloadOf(union, unionCase, format);
  const fields =
    payload.form === "alone"
      ? part(payload.schema)
      : payload.form === "list"
        ? tupleOf(payload.items.map(part))
        : recordOf(payload.shape, keysOf(payload.shape, style), part);
  if (isUnwrapped(union, format)) return fields;
  if (format.tag === "external") return objectOf([[name, fields]]);
  const tag: [string, Json] = [format.tagName, { const: name }];
  if (format.tag === "adjacent")
    return objectOf(hasFields ? [tag, [format.fieldsName, fields]] : [tag]);
  if (payload.form === "list") return tupleOf([{ const: name }, ...payload.items.map(part)]);
  return { allOf: [objectOf([tag]), fields] };
}

function describeUnion(schema: Schema, union: UnionShape, style: Style, part: Describe): Json {
  if (style.unions) {
    const [first, ...others] = union.cases.map((each) => describeCase(union, each, style, part));
    return first && others.length === 0 ? first : { anyOf: [first, ...others] };
  }
  const plain = unionAsPlain(schema, union);
  if ("_zod" in plain) return part(plain);
  return plain.kind === "oneOf"
    ? { anyOf: plain.options.map(part) }
    : { enum: union.cases.map(({ name }) => name) };
}

function describeOption(schema: Schema, shape: OptionShape, style: Style, part: Describe): Json {
  const union = optionAsUnion(shape, style);
  const [, some] = union?.cases ?? [];
  if (!union || !some) return { anyOf: [part(shape.inner), { type: "null" }] };
  if (shape.style === "voption") return describeUnion(schema, union, style, part);
  return { anyOf: [describeCase(union, some, style, part), { type: "null" }] };
}

/** A field that may only be left out is never `null`. */
function describeField(field: Schema, style: Style, part: Describe): Json {
  const shape = shapeOf(field);
  const isNeverNull = shape.kind === "option" && !shape.isNullable && !optionAsUnion(shape, style);
  return isNeverNull ? { ...part(shape.inner), ...defaultKeyword(field, style) } : part(field);
}

/** One level of a type in a style; nothing where that is as Fable.Remoting writes it. */
export function describeInStyle(
  schema: Schema,
  shape: Shape,
  style: Style,
  part: Describe,
): Json | undefined {
  switch (shape.kind) {
    case "int64":
    case "uint64":
    case "bigint":
    case "decimal":
      // Inside a union, a decimal that Newtonsoft would round is quoted.
      if (style.quotesBigNumbers || (shape.kind === "decimal" && style.unions?.roundsNumbers))
        return undefined;
      return scalarSchemas.plain[shape.kind];
    case "dateTime":
    case "dateOnly":
    case "timeOnly":
    case "timeSpan":
    case "exn":
      return scalarSchemas.plain[shape.kind];
    case "bytes":
      return style.hasByteArrays
        ? { type: "array", items: { type: "integer", minimum: 0, maximum: 255 } }
        : undefined;
    case "enum":
      return (
        style.enumName && {
          type: "string",
          enum: Object.keys(shape.members).map((name) => style.enumName?.(name)),
        }
      );
    case "stringEnum": {
      const union = stringEnumAsUnion(shape, style);
      return union && describeUnion(schema, union, style, part);
    }
    case "tuple": {
      if (style.hasArrayTuples) return undefined;
      const keys = tupleKeys(shape.items.length, style);
      return objectOf(shape.items.map((item, index) => [keys[index] ?? "", part(item)]));
    }
    case "record":
      return recordOf(shape, keysOf(shape, style), (field) => describeField(field, style, part));
    case "dictionary":
    case "map":
      if (shape.kind === "map" && style.hasPairs?.(shape))
        return { type: "array", items: tupleOf([part(shape.key), part(shape.value)]) };
      return { type: "object", additionalProperties: part(shape.value) };
    case "option":
      return describeOption(schema, shape, style, part);
    case "union":
      return describeUnion(schema, shape, style, part);
    default:
      return undefined;
  }
}
