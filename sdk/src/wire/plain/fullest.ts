import { shapeOf } from "../../contract/inspect.js";
import { isObject } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { ShapeOfKind } from "../../contract/shape.js";
import { oneOfCodec } from "../json/choices.js";
import type { Codec, CodecOf } from "../json/codec.js";
import { bothWays } from "../json/collections.js";
import { stringify } from "./exact-json.js";

/** How many of a value's keys an option would drop, at any depth. */
function lossOf(schema: Schema, value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const shape = shapeOf(schema);
  if (shape.kind === "option") return lossOf(shape.inner, value);
  if (shape.kind === "oneOf")
    return Math.min(...shape.options.map((option) => lossOf(option, value)));
  if (shape.kind === "list" && Array.isArray(value))
    return value.reduce((sum: number, item) => sum + lossOf(shape.item, item), 0);
  if (shape.kind !== "record" || !isObject(value)) return 0;
  return Object.entries(value).reduce((sum, [key, part]) => {
    const field = Object.hasOwn(shape.fields, key) ? shape.fields[key] : undefined;
    return sum + (field ? lossOf(field, part) : Number(!shape.rest && part !== undefined));
  }, 0);
}

/** A union whose options are tried in the order of what they keep, since the first that fits may drop keys. */
export function fullestCodec(shape: ShapeOfKind<"oneOf">, codecOf: CodecOf): Codec {
  return bothWays((direction, input) => {
    const losses = new Map(shape.options.map((option) => [option, lossOf(option, input)]));
    const options = shape.options.toSorted(
      (left, right) => (losses.get(left) ?? 0) - (losses.get(right) ?? 0),
    );
    return oneOfCodec({ ...shape, options }, codecOf, stringify)[direction](input);
  });
}
