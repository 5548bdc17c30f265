// Finds the fields and arguments that a written plan names by their paths.
import type { Schema } from "@aesop/sdk";
import { shapeOf, type UnionCase } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import type { Entity } from "../model/entities/entity.js";
import type { Argument } from "../model/methods/arguments.js";
import type { Method } from "../model/methods/methods.js";
import { payloadOf } from "../model/methods/result-form.js";
import { isSameType } from "../schema/compatibility.js";
import { isWithin, itemOf, partsOf, type FieldRef, type Path } from "../schema/fields.js";
import { unwrap } from "../schema/ids.js";

/** An argument in a written plan. `option` counts through the types that a union has at that path. */
export type ArgumentJson = Path | { readonly path: Path; readonly option: number };

/** The types one step into a type. A named step goes through a list, and into each option of a union. */
function schemasAfter(schema: Schema, step: Path[number]): Schema[] {
  const shape = shapeOf(unwrap(schema));
  const item = itemOf(schema);
  if (item) return schemasAfter(item, step);
  if (shape.kind === "oneOf") return shape.options.flatMap((option) => schemasAfter(option, step));
  if (shape.kind === "union") return shape.cases.map(caseValueOf);
  return partsOf(schema).flatMap((part) => (part.path[0] === step ? [part.schema] : []));
}

/** The type of a case's `value`. One with named fields is a record, even if it has just one. */
function caseValueOf(unionCase: UnionCase): Schema {
  const [name, ...others] = unionCase.fieldNames ?? [];
  return name !== undefined && others.length === 0
    ? z.object({ [name]: unionCase.fields[0] })
    : payloadOf(unionCase);
}

function schemasAt(schema: Schema | undefined, path: Path): Schema[] {
  return path.reduce(
    (schemas, step) => schemas.flatMap((each) => schemasAfter(each, step)),
    schema ? [schema] : [],
  );
}

/** The types that an argument's path may have. Under the list `each`, the path is about one item. */
function argumentSchemas({ endpoint }: Method, path: Path, each?: Path): Schema[] {
  const [position, ...steps] = path;
  const schemas = schemasAt(endpoint.args[Number(position)], steps);
  return path.join() === each?.join() ? schemas.map((list) => itemOf(list) ?? list) : schemas;
}

/** An argument as its path. */
export function writeArgument(
  method: Method,
  { path, schema }: Argument,
  each?: Path,
): ArgumentJson {
  const option = argumentSchemas(method, path, each).findIndex((found) =>
    isSameType(found, schema),
  );
  return option > 0 ? { path, option } : path;
}

/** The argument at a path. It has no words, so nothing that runs a plan can go by its name. */
export function readArgument(method: Method, json: ArgumentJson, each?: Path): Argument {
  const { path, option } = "path" in json ? json : { path: json, option: 0 };
  const schema = argumentSchemas(method, path, each)[option];
  if (!schema)
    throw new TypeError(
      `The plan of ${method.label} names an argument at ${path.join(".")}, where it has none.`,
    );
  return { path, schema, words: [], isNamed: false, outer: [] };
}

/** The field of an entity at a path, which may lead through lists. */
export function readField(entity: Entity, path: Path): FieldRef {
  const field = entity.fields.find(
    (each) => each.path.length === path.length && isWithin(each.path, path),
  );
  const schema = field?.schema ?? schemasAt(entity.schema, path)[0];
  if (!schema)
    throw new TypeError(
      `A plan names the field ${path.join(".")}, which ${entity.name} does not have.`,
    );
  return field ?? { path, schema };
}
