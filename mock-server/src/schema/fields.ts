import type { Schema } from "@aesop/sdk";
import { memoize, shapeOf, type RecordShape } from "@aesop/sdk/internal";
import { dateEndings } from "../language/dates.js";
import { wordsOf } from "../language/words.js";
import { kindOf, unwrap, wrapperOf } from "./ids.js";

/** The steps from a value to one of its parts. */
export type Path = readonly (string | number)[];

/** A record, as the mock stores it. */
export type StoredRecord = Record<string, unknown>;

/** A part of a record or a tuple, perhaps one that is nested. */
export interface Field {
  readonly path: Path;
  readonly schema: Schema;
  /** The words of its own name, or in a tuple those of its single-case union. */
  readonly nameWords: readonly string[];
  /** The words of all names on its path. */
  readonly pathWords: readonly string[];
}

const bareShape = memoize((schema: Schema) => shapeOf(unwrap(schema)));

/** A schema's record, seen through options and single-case unions, if it is one. */
export function recordOf(schema: Schema): RecordShape | undefined {
  const shape = bareShape(schema);
  return shape.kind === "record" ? shape : undefined;
}

/** The type of a list's or a set's items, if the schema is one. */
export function itemOf(schema: Schema): Schema | undefined {
  const shape = bareShape(schema);
  return shape.kind === "list" || shape.kind === "set" ? shape.item : undefined;
}

/** The parts of a record or a tuple; none for any other type. */
export const partsOf = memoize((schema: Schema): readonly Field[] => {
  const shape = bareShape(schema);
  const part = (step: string | number, inner: Schema, name = ""): Field => {
    const words = wordsOf(name);
    return { path: [step], schema: inner, nameWords: words, pathWords: words };
  };
  if (shape.kind === "tuple") {
    return shape.items.map((item, index) => part(index, item, wrapperOf(item)));
  }
  const fields = shape.kind === "record" ? Object.entries(shape.fields) : [];
  return fields.map(([name, field]) => part(name, field, name));
});

function nestedParts(schema: Schema, levels: number): Field[] {
  if (levels === 0) return [];
  return partsOf(schema).flatMap((part) => [
    part,
    ...nestedParts(part.schema, levels - 1).map((inner) => ({
      ...inner,
      path: [...part.path, ...inner.path],
      pathWords: [...part.pathWords, ...inner.pathWords],
    })),
  ]);
}

/** A limit that keeps planning quick: a wide, recursive record has thousands of nested fields. */
const maxNestedFields = 150;

/** The parts of a record and of the records and tuples in it, the outermost first. */
export const fieldsOf = memoize((schema: Schema): readonly Field[] => {
  let fields = nestedParts(schema, 1);
  for (const levels of [2, 3]) {
    const deeper = nestedParts(schema, levels);
    if (deeper.length > maxNestedFields) break;
    fields = deeper;
  }
  return fields.sort((left, right) => left.path.length - right.path.length);
});

/** Whether a path leads to, or through, the end of another. */
export function isWithin(path: Path, outer: Path): boolean {
  return outer.every((step, index) => path[index] === step);
}

/** A field's name, such as `address.city`. */
export function nameOf({ path }: Pick<Field, "path">): string {
  return path.join(".");
}

const wholeKinds = new Set(["integer", "int64", "uint64", "bigint"]);

/** Whether a type holds whole numbers. */
export function isInteger(schema: Schema): boolean {
  return wholeKinds.has(kindOf(schema));
}

/** Whether a type holds numbers. */
export function isNumber(schema: Schema): boolean {
  return isInteger(schema) || ["float", "float32", "decimal", "timeSpan"].includes(kindOf(schema));
}

/** Whether a type holds text. */
export function isString(schema: Schema): boolean {
  return kindOf(schema) === "string";
}

/** Whether a type holds `true` and `false`. */
export function isBoolean(schema: Schema): boolean {
  return kindOf(schema) === "boolean";
}

/** Whether a field holds a date, as its type says or, for text, its name. */
export function isDate({ schema, nameWords }: Pick<Field, "schema" | "nameWords">): boolean {
  const isNamedSo = dateEndings.has(nameWords.at(-1));
  return kindOf(schema).startsWith("date") || (isString(schema) && isNamedSo);
}

/** The names of a union's cases or an enum's members; none for any other type. */
export function caseNamesOf(schema: Schema): readonly string[] {
  const shape = bareShape(schema);
  if (shape.kind === "enum" || shape.kind === "stringEnum") return Object.keys(shape.members);
  if (shape.kind === "literal") return shape.values.filter((value) => typeof value === "string");
  return shape.kind === "union" && shape.style !== "result"
    ? shape.cases.map(({ name }) => name)
    : [];
}

/** The schemas directly inside a schema, each with the words that name it there, if any do. */
export function innerSchemas(schema: Schema): { schema: Schema; words?: readonly string[] }[] {
  const shape = bareShape(schema);
  switch (shape.kind) {
    case "record":
    case "tuple":
      return partsOf(schema).map((part) => ({ schema: part.schema, words: part.nameWords }));
    case "list":
    case "set":
      return [{ schema: shape.item }];
    case "map":
    case "dictionary":
      return [{ schema: shape.key, words: [] }, { schema: shape.value }];
    case "union":
      return shape.cases.flatMap(({ name, fields, fieldNames }) =>
        fields.map((field, index) => ({
          schema: field,
          words: wordsOf(fieldNames?.[index] ?? name),
        })),
      );
    case "oneOf":
      return shape.options.map((option) => ({ schema: option }));
    default:
      return [];
  }
}

/** A map with nothing in it, if a type is one. */
export function emptyMapOf(schema: Schema): object | undefined {
  if (kindOf(schema) === "map") return new Map();
  return kindOf(schema) === "dictionary" ? {} : undefined;
}

/** A part of a record. Its path may lead through lists, and then reaches each of their items. */
export type FieldRef = Pick<Field, "path" | "schema">;
