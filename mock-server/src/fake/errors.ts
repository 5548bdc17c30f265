// Errors of the types that a contract declares, with a real reason in them.
import type { Schema } from "@aesop/sdk";
import {
  brokenRules,
  buildCase,
  shapeOf,
  type UnionCase,
  type UnionShape,
} from "@aesop/sdk/internal";
import { reasonWords, statusCodeWords } from "../language/results.js";
import { hasWordOf } from "../language/run-together.js";
import { wordsOf } from "../language/words.js";
import { isString, nameOf, partsOf, type StoredRecord } from "../schema/fields.js";
import { kindOf } from "../schema/ids.js";

/** Makes a fake value of a type, the same one for the same call. */
export type FakeValue = <T>(schema: Schema<T>) => T;

/** What an error is to say. */
export interface ErrorFacts {
  readonly message: string;
  /** The union cases that tell of it, the best first. */
  readonly cases?: readonly string[];
  /** The record that stands in the way, whose fields a case such as `Taken of existingId: int` shows. */
  readonly record?: StoredRecord;
  /** The HTTP status, for a body that repeats it. */
  readonly status?: number;
}

/** The first of some cases that a type has. */
export function firstCaseIn(schema: Schema, names: readonly string[] = []): UnionCase | undefined {
  const shape = shapeOf(schema);
  const cases = shape.kind === "union" ? shape.cases : [];
  return names.flatMap((name) => cases.filter((each) => each.name === name))[0];
}

function errorCase(schema: Schema, union: UnionShape, facts: ErrorFacts, fake: FakeValue): unknown {
  const chosen = firstCaseIn(schema, facts.cases) ?? (union.cases.length === 1 && union.cases[0]);
  if (!chosen) return fake(schema);
  const fields = chosen.fields.map((field, index) => {
    const lastWord = wordsOf(chosen.fieldNames?.[index] ?? "").at(-1);
    const shown = Object.entries(facts.record ?? {}).find(
      ([name]) => wordsOf(name).join() === lastWord,
    );
    if (shown && brokenRules(field, shown[1]).length === 0) return shown[1];
    if (isString(field)) return facts.message;
    return firstCaseIn(field, facts.cases) ? errorValue(field, facts, fake) : fake(field);
  });
  return buildCase(union, chosen, fields);
}

function errorRecord(schema: Schema, { message, status }: ErrorFacts, fake: FakeValue): unknown {
  const known = partsOf(schema).flatMap((field): [string, unknown][] => {
    if (isString(field.schema) && hasWordOf(reasonWords, field.nameWords))
      return [[nameOf(field), message]];
    const isStatus = kindOf(field.schema) === "integer" && statusCodeWords.isIn(field.nameWords);
    return isStatus && status !== undefined ? [[nameOf(field), status]] : [];
  });
  return { ...(fake(schema) as object), ...Object.fromEntries(known) };
}

/** An error of the contract's own type that gives the facts wherever the type has room for them. */
export function errorValue(schema: Schema, facts: ErrorFacts, fake: FakeValue): unknown {
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "string":
      return facts.message;
    case "exn":
      return { message: facts.message };
    case "list":
      return [errorValue(shape.item, facts, fake)];
    case "record":
      return errorRecord(schema, facts, fake);
    case "union":
      return errorCase(schema, shape, facts, fake);
    default:
      return fake(schema);
  }
}

/** The `Error` side of a `Result`. */
export function failedResult(result: UnionShape, facts: ErrorFacts, fake: FakeValue): unknown {
  return { ok: false, error: errorValue(result.cases[1]?.fields[0] as Schema, facts, fake) };
}
