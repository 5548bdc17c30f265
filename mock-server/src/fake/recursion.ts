import type { Schema } from "@aesop/sdk";
import { constraintsOf, shapeOf } from "@aesop/sdk/internal";
import { FakeDataError } from "./checked.js";
import type { NameContext, Scope } from "./scope.js";

const maxDepth = 60;

/** Beyond this depth, values are minimal. */
const fullDepth = 12;

/** A type inside itself costs more, or types that hold each other in lists would fill the budget. */
const recursionCost = 20;

/** Whether a schema has a value that nests at most `depth` levels. */
function fitsWithin(schema: Schema, depth: number, known: Map<Schema, boolean[]>): boolean {
  if (depth < 0) return false;
  const byDepth = known.get(schema) ?? [];
  known.set(schema, byDepth);
  const fits = (part: Schema): boolean => fitsWithin(part, depth - 1, known);
  const decide = (): boolean => {
    const shape = shapeOf(schema);
    switch (shape.kind) {
      case "record":
        return Object.values(shape.fields).every(fits);
      case "tuple":
        return shape.items.every(fits);
      case "union":
        return shape.cases.some(({ fields }) => fields.every(fits));
      case "oneOf":
        return shape.options.some(fits);
      case "list":
      case "set":
        return constraintsOf(schema).minLength === 0 || fits(shape.item);
      default:
        return true;
    }
  };
  return (byDepth[depth] ??= decide());
}

/** Of several alternatives, each made of some schemas, those that end soonest. */
export function shallowest<T>(
  choices: readonly T[],
  partsOf: (choice: T) => readonly Schema[],
): T[] {
  const known = new Map<Schema, boolean[]>();
  for (let depth = 0; depth < maxDepth; depth++) {
    const fitting = choices.filter((choice) =>
      partsOf(choice).every((part) => fitsWithin(part, depth, known)),
    );
    if (fitting.length > 0) return fitting;
  }
  return [...choices];
}

/** Makes a record or a case, and switches to minimal values once its type has recurred twice. */
export function descend<T>(scope: Scope, type: unknown, context: NameContext, make: () => T): T {
  const { ancestors, isMinimal } = scope;
  if (ancestors.length > maxDepth) {
    throw new FakeDataError(context, `its smallest value nests more than ${maxDepth} levels`);
  }
  const hasRecurredTwice = ancestors.indexOf(type) !== ancestors.lastIndexOf(type);
  scope.budget -= ancestors.includes(type) ? recursionCost : 1;
  scope.isMinimal ||= hasRecurredTwice || scope.budget < 0 || ancestors.length > fullDepth;
  ancestors.push(type);
  const value = make();
  ancestors.pop();
  scope.isMinimal = isMinimal;
  return value;
}
