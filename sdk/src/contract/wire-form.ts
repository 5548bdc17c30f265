import type { Endpoint } from "./endpoint.js";
import { shapeOf } from "./inspect.js";
import { isObject } from "./objects.js";
import type { Schema } from "./schema.js";
import type { Shape } from "./shape.js";

/** Throws for a shape that some wire cannot carry. */
export type ShapeCheck = (shape: Shape, schema: Schema) => void;

/** The schemas directly inside a shape. */
function partsOf(shape: Shape): unknown[] {
  const cases = shape.kind === "union" ? shape.cases.flatMap(({ fields }) => fields) : [];
  return [...Object.values<unknown>({ ...shape }).flat(), ...cases];
}

/** Refuses a schema of which any part cannot travel, whether or not a value ever reaches that. */
export function checkWireForm(
  place: string,
  schema: Schema,
  check?: ShapeCheck,
  seen = new Set<Schema>(),
): void {
  if (seen.has(schema)) return;
  seen.add(schema);
  let shape: Shape;
  try {
    shape = shapeOf(schema);
    check?.(shape, schema);
  } catch (error) {
    throw new TypeError(`${place}: ${(error as Error).message}`, { cause: error });
  }
  for (const [name, field] of Object.entries(shape.kind === "record" ? shape.fields : {})) {
    checkWireForm(`${place}.${name}`, field, check, seen);
  }
  for (const part of partsOf(shape)) {
    if (isSchema(part)) checkWireForm(place, part, check, seen);
  }
}

const isSchema = (part: unknown): part is Schema => isObject(part) && "_zod" in part;

/** The same for all of a procedure's schemas. */
export function checkProcedure(name: string, { args, result, error }: Endpoint): true {
  args.forEach((schema, index) => checkWireForm(`${name}: args[${index}]`, schema));
  checkWireForm(`${name}: result`, result);
  if (error) checkWireForm(`${name}: error`, error);
  return true;
}
