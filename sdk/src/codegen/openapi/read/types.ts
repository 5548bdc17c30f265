// Makers of the model's types, which a document gives no places for.
import type { Place } from "../../diagnostics.js";
import type { Definition, Field, Rule, Scalar, Type } from "../../model.js";

const place: Place = { source: { path: "", text: "" }, offset: 0, line: 0, column: 0 };

/** A type without parts. */
export const scalar = (name: Scalar): Type => ({ kind: "scalar", name });

/** The type of a part that says nothing, or nothing that can be used. */
export const unknown = scalar("unknown");

/** An array. */
export const listOf = (item: Type): Type => ({ kind: "list", args: [item], place });

/** An object with any keys. */
export const mapOf = (value: Type): Type => ({
  kind: "map",
  args: [scalar("string"), value],
  place,
});

/** A use of a declared type. */
export const named = (definition: Definition): Type => ({
  kind: "named",
  definition,
  args: [],
  place,
});

/** A type or `null`. */
export function orNull(type: Type): Type {
  const hasNull =
    type.kind === "orNull" ||
    (type.kind === "scalar" && (type.name === "unknown" || type.name === "unit"));
  return hasNull ? type : { kind: "orNull", args: [type], place };
}

/** The same type without `null`. */
export const withoutNull = (type: Type): Type =>
  type.kind === "orNull" ? (type.args[0] ?? type) : type;

/** A type with rules. Examples can be added to it later. */
export const ruled = (type: Type, rules: Rule[], examples: unknown[] = []): Type => ({
  kind: "ruled",
  args: [type],
  rules,
  examples,
});

/** What a type is behind its names, rules and `null`. */
export function coreOf(type: Type, steps = 20): Type {
  const { body } = type.kind === "named" ? type.definition : { body: undefined };
  const inner =
    body?.kind === "alias"
      ? body.type
      : type.kind === "ruled" || type.kind === "orNull"
        ? type.args[0]
        : undefined;
  return inner && steps > 0 ? coreOf(inner, steps - 1) : type;
}

/** The fields of a type that is an object with some. */
export function fieldsOf(type: Type): Field[] | undefined {
  const core = coreOf(type);
  const shape = core.kind === "named" ? core.definition.body : core;
  return shape.kind === "record" || shape.kind === "anonymous" ? shape.fields : undefined;
}

/** Whether a type is this scalar at its core. */
export function isCore(type: Type, name: Scalar): boolean {
  const core = coreOf(type);
  return core.kind === "scalar" && core.name === name;
}

/** The type of an array's items. */
export function itemOf(type: Type): Type | undefined {
  const core = coreOf(type);
  return core.kind === "list" ? core.args[0] : undefined;
}
