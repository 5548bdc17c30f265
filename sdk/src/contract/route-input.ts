import type { Endpoint } from "./endpoint.js";
import { shapeOf } from "./inspect.js";
import type { Schema } from "./schema.js";

/** The parts of a route's one argument. */
export type RouteInput<T = unknown> = Partial<Record<"params" | "query" | "headers" | "body", T>>;

/** The fields of a record, even an optional one; none for any other type. */
export function fieldsOf(schema: Schema | undefined): Readonly<Record<string, Schema>> {
  const shape = schema && shapeOf(schema);
  if (shape?.kind === "option") return fieldsOf(shape.inner);
  return shape?.kind === "record" ? shape.fields : {};
}

/** A schema without the option around it. */
export function withoutOption(schema: Schema): Schema {
  const shape = shapeOf(schema);
  return shape.kind === "option" ? shape.inner : schema;
}

/** The schemas of a route's parameters, query, headers and body. */
export function inputOf({ args }: Endpoint): RouteInput<Schema> {
  return fieldsOf(args[0]);
}
