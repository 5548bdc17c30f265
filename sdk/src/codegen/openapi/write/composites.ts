import { shapeOf } from "../../../contract/inspect.js";
import type { Schema } from "../../../contract/schema.js";
import type { RecordShape } from "../../../contract/shape.js";
import type { Style } from "../../../wire/plain/style.js";
import type { Json } from "./scalars.js";

/** Fable.Remoting's JSON for procedures, or a style for routes. */
export type Dialect = "fable" | Style;

/** Describes a part of a type, in the dialect of the whole. */
export type Describe = (schema: Schema) => Json;

/** Whether a value of this type can be left out. */
export const isOmissible = (schema: Schema): boolean => shapeOf(schema).kind === "option";

/** An object that needs some of its properties. */
export function objectOf(
  properties: [string, Json][],
  required = properties.map(([name]) => name),
): Json {
  return { type: "object", properties: Object.fromEntries(properties), required };
}

/** An array with a type for each position. */
export function tupleOf(items: Json[]): Json {
  return {
    type: "array",
    ...(items.length > 0 && { prefixItems: items }),
    minItems: items.length,
    maxItems: items.length,
  };
}

/** A record whose fields have these keys. */
export function recordOf(shape: RecordShape, keys: readonly string[], part: Describe): Json {
  const fields = Object.values(shape.fields).map(
    (field, index) => [keys[index] ?? "", field] as const,
  );
  const required = fields.filter(([, field]) => !isOmissible(field)).map(([key]) => key);
  const object = objectOf(
    fields.map(([key, field]) => [key, part(field)]),
    required,
  );
  const others = shape.isStrict ? false : shape.rest && part(shape.rest);
  return others === undefined ? object : { ...object, additionalProperties: others };
}
