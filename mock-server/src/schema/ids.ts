import type { Schema } from "@aesop/sdk";
import { constraintsOf, memoize, shapeOf, type Shape } from "@aesop/sdk/internal";
import { idNamesOf } from "../language/ids.js";
import { wordsOf } from "../language/words.js";

/** A schema without the single-case unions around it, which TypeScript does not see. */
export function withoutCases(schema: Schema): Schema {
  const shape = shapeOf(schema);
  const inner = shape.kind === "union" && shape.style === "single" && shape.cases[0]?.fields[0];
  return inner ? withoutCases(inner) : schema;
}

/** A schema without the options and single-case unions around it. */
export const unwrap: (schema: Schema) => Schema = memoize((schema: Schema) => {
  const plain = withoutCases(schema);
  const shape = shapeOf(plain);
  return shape.kind === "option" ? unwrap(shape.inner) : plain;
});

/** The kind of a schema, seen through options and single-case unions. */
export const kindOf = memoize((schema: Schema): Shape["kind"] => shapeOf(unwrap(schema)).kind);

/** Whether a schema's value may be absent. */
export function isOptional(schema: Schema): boolean {
  return shapeOf(withoutCases(schema)).kind === "option";
}

const wrapperName = memoize((schema: Schema): string => {
  const shape = shapeOf(schema);
  if (shape.kind === "option") return wrapperName(shape.inner);
  return (shape.kind === "union" && shape.style === "single" && shape.cases[0]?.name) || "";
});

/** The name of the single-case union around a value, such as `PersonId`. */
export function wrapperOf(schema: Schema): string | undefined {
  return wrapperName(schema) || undefined;
}

const idKinds = new Set(["integer", "int64", "uint64", "bigint", "guid", "string"]);

/** Whether values of this type can serve as ids. */
export function canBeId(schema: Schema): boolean {
  return idKinds.has(kindOf(schema));
}

/** The field that identifies a record: `id`, or `todoId` in a `Todo`, or its `guid`. */
export function findIdField(
  fields: Readonly<Record<string, Schema>>,
  owner: readonly string[],
): string | undefined {
  const candidates = Object.keys(fields).filter((name) => canBeId(fields[name] as Schema));
  for (const wanted of idNamesOf(owner)) {
    const found = candidates.find((name) => wordsOf(name).join("") === wanted);
    if (found) return found;
  }
  return undefined;
}

/** Turns 1, 2, 3… into ids of a type; `undefined` if its ids cannot be counted off, like a `Guid`. */
export function idSequence(schema: Schema): ((position: number) => unknown) | undefined {
  const { kind } = shapeOf(unwrap(schema));
  const { lower, step = 1, needsChecking } = constraintsOf(unwrap(schema));
  if (kind === "string") return needsChecking ? undefined : String;
  if (kind === "guid" || !idKinds.has(kind)) return undefined;
  const floor =
    lower && Number(lower.value) > 0 ? Number(lower.value) - (lower.inclusive ? 1 : 0) : 0;
  const nth = (position: number): number => (Math.floor(floor / step) + position) * step;
  return kind === "integer" ? nth : (position) => BigInt(nth(position));
}
