// The schema of a route's one argument, from its declaration.
import * as z from "zod/mini";
import { parametersOf, splitPath, type Parameter } from "../contract/path.js";
import { fieldsOf, type RouteInput } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { decimal } from "../fs/scalars.js";
import type { Fields } from "./route-types.js";

const constrained = new Map<string, () => Schema>(
  Object.entries({
    int: z.int32,
    long: z.int64,
    bool: z.boolean,
    double: z.number,
    float: z.number,
    datetime: z.date,
    guid: z.guid,
    decimal: () => decimal,
  }),
);

/** Some `Fields` as one schema. */
export function toSchema(fields: Fields): Schema {
  return "_zod" in fields ? (fields as Schema) : z.object(fields);
}

function schemaFor({ constraints, isOptional }: Parameter): Schema {
  const create =
    constraints.map((constraint) => constrained.get(constraint)).find(Boolean) ?? z.string;
  return isOptional ? z.optional(create()) : create();
}

/** The schema of a path's parameters, if it has any. */
export function paramsSchema(path: string, declared: Fields = {}): Schema | undefined {
  if (!path.startsWith("/")) throw new TypeError(`The path "${path}" must start with a slash.`);
  const parameters = splitPath(path).flatMap(parametersOf);
  const names = parameters.map(({ name }) => name);
  const typed = new Map(Object.entries(fieldsOf(toSchema(declared))));
  const stray = [...typed.keys()].find((name) => !names.includes(name));
  if (stray) throw new TypeError(`${path}: the parameter "${stray}" needs {${stray}} in the path.`);
  if (new Set(names).size < names.length)
    throw new TypeError(`${path}: give each parameter its own name.`);
  if (names.length === 0) return undefined;
  return z.object(
    Object.fromEntries(
      parameters.map((each) => [each.name, typed.get(each.name) ?? schemaFor(each)]),
    ),
  );
}

/** The schema of some headers. */
export function headersSchema(path: string, declared: Fields | undefined): Schema | undefined {
  const schema = declared && toSchema(declared);
  const odd = Object.keys(fieldsOf(schema)).find((name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name));
  if (odd !== undefined) throw new TypeError(`${path}: "${odd}" cannot be the name of a header.`);
  return schema;
}

const mayBeLeftOut = (schema: Schema): boolean => schema._zod.optin !== undefined;

/** The schemas of a route's arguments: one object with the parts that it has, or none. */
export function argumentSchemas({ body, ...records }: RouteInput<Schema | undefined>): Schema[] {
  const named = Object.entries(records).flatMap(([part, schema]): [string, Schema][] =>
    schema
      ? [[part, Object.values(fieldsOf(schema)).every(mayBeLeftOut) ? z.optional(schema) : schema]]
      : [],
  );
  const parts = { ...Object.fromEntries(named), ...(body && { body }) };
  if (Object.keys(parts).length === 0) return [];
  return [Object.values(parts).every(mayBeLeftOut) ? z.optional(z.object(parts)) : z.object(parts)];
}
