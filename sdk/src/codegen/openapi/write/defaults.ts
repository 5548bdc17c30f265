import { shapeOf } from "../../../contract/inspect.js";
import type { Schema } from "../../../contract/schema.js";
import { fableJson } from "../../../wire/json/fable.js";
import { stringify } from "../../../wire/plain/exact-json.js";
import { plainJson } from "../../../wire/plain/json.js";
import type { Dialect } from "./composites.js";
import type { Json } from "./scalars.js";

/** The `default` of a schema, as it is on the wire. One that is made anew each time has none. */
export function defaultKeyword(schema: Schema, dialect: Dialect): Json {
  const shape = shapeOf(schema);
  if (shape.kind !== "option" || !shape.leftOut) return {};
  const [value, again] = [shape.leftOut(), shape.leftOut()];
  if (value == null || (value instanceof Date && value !== again)) return {};
  const { encode } = (dialect === "fable" ? fableJson() : plainJson(dialect))(shape.inner);
  const text = stringify(encode(value));
  const json: unknown = JSON.parse(text);
  // A document is written with plain numbers, which would round a long one.
  const isExact = !/[\d.]{16}/.test(text) || JSON.stringify(json) === text;
  return isExact && text === stringify(encode(again)) ? { default: json } : {};
}
