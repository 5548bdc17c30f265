import { shapeOf } from "../../contract/inspect.js";
import type { Schema } from "../../contract/schema.js";
import type { Shape } from "../../contract/shape.js";

/** The steps of a field's name, where nothing is known of its type. */
export function splitFieldName(name: string): string[] {
  return name.split(/[.[\]]+/).filter(Boolean);
}

/** A schema's shape, seen through options and single-case unions. */
export function innermost(schema: Schema): Shape {
  const shape = shapeOf(schema);
  const inner =
    shape.kind === "option"
      ? shape.inner
      : shape.kind === "union" && shape.style === "single" && shape.cases[0]?.fields[0];
  return inner ? innermost(inner) : shape;
}

/** Whether a value of some type needs no further steps in its name. */
function isFlat(schema: Schema): boolean {
  const shape = innermost(schema);
  if (shape.kind === "union") return shape.style === "names";
  return "item" in shape
    ? !("item" in innermost(shape.item)) && isFlat(shape.item)
    : !/^(record|dictionary|map|tuple|oneOf|unknown)$/.test(shape.kind);
}

/** The field that a name starts with, the longest first, since a field's own name may have dots or brackets. */
function fieldAtStart(name: string, fields: readonly string[]): string | undefined {
  const start = name.toLowerCase();
  const fitting = fields.filter(
    (field) =>
      start.startsWith(field.toLowerCase()) && /^([.[\]]|$)/.test(name.slice(field.length)),
  );
  const exact = fitting.filter((field) => name.startsWith(field));
  return (exact.length > 0 ? exact : fitting).sort((left, right) => right.length - left.length)[0];
}

/** The steps of a name such as `lines[0].price` within a type. No more than one past `maxSteps` are given. */
export function stepsOf(name: string, schema: Schema | undefined, maxSteps: number): string[] {
  const steps: string[] = [];
  let [rest, type] = [name, schema];
  while (rest !== "" && type && steps.length <= maxSteps) {
    const shape = innermost(type);
    const inside = steps.length > 0 ? rest.slice(1) : rest;
    const isMap = shape.kind === "dictionary" || shape.kind === "map";
    // All that is left of the name is a key, whatever signs it has.
    if (isMap && isFlat(shape.value))
      return [...steps, rest[0] === "[" && steps.length > 0 ? inside.replace(/\]$/, "") : inside];
    const declared =
      shape.kind === "record" ? fieldAtStart(inside, Object.keys(shape.fields)) : undefined;
    const step = declared ?? /^[^.[\]]*/.exec(inside)?.[0] ?? "";
    if (step === "") break;
    steps.push(step);
    rest = inside.slice(step.length).replace(/^\]/, "");
    type =
      shape.kind === "record"
        ? declared
          ? shape.fields[declared]
          : undefined
        : isMap
          ? shape.value
          : "item" in shape
            ? shape.item
            : undefined;
  }
  return [...steps, ...splitFieldName(rest)];
}
