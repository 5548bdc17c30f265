import type { $ZodChecks, $ZodIntersectionDef, $ZodStringFormatChecks } from "zod/v4/core";
import { innerSchema } from "./inspect.js";
import type { Schema } from "./schema.js";
import type { Marks } from "./shape.js";

/** One end of a range of numbers or dates. */
export interface Bound {
  readonly value: number | bigint | Date;
  readonly inclusive: boolean;
}

/** The rules of one schema, in a form that can be aimed for or described. */
export interface Constraints {
  minLength: number;
  maxLength: number;
  lower?: Bound;
  upper?: Bound;
  step?: number;
  mediaTypes?: readonly string[];
  formats: $ZodStringFormatChecks["_zod"]["def"][];
  /** Whether there is any rule beyond the range of a number type. */
  needsChecking: boolean;
}

type CheckDefinition = $ZodChecks["_zod"]["def"];

/** The definitions of all of a schema's rules. */
export function checksOf(schema: Schema): CheckDefinition[] {
  const { def } = schema._zod;
  const inner = innerSchema(schema);
  // A format such as `z.email()` is a schema and its own first check.
  const own = "check" in def && def.type !== "custom" ? [def] : [];
  const { pattern } = schema._zod;
  const template =
    def.type === "template_literal" ? [{ check: "string_format", format: "regex", pattern }] : [];
  const added = (def.checks ?? []).map((check) => check._zod.def);
  const sides = def.type === "intersection" ? (def as $ZodIntersectionDef) : undefined;
  const parts = sides ? [sides.left, sides.right] : inner ? [inner] : [];
  return [...parts.flatMap(checksOf), ...own, ...template, ...added] as CheckDefinition[];
}

/** Gathers the rules of a schema. */
export function constraintsOf(schema: Schema): Constraints {
  const found: Constraints = {
    minLength: 0,
    maxLength: Infinity,
    formats: [],
    needsChecking: false,
  };
  const limitLength = (min: number, max: number): void => {
    found.minLength = Math.max(found.minLength, min);
    found.maxLength = Math.min(found.maxLength, max);
  };
  for (const check of checksOf(schema)) {
    found.needsChecking ||= check.check !== "number_format" && check.check !== "bigint_format";
    switch (check.check) {
      case "min_length":
      case "min_size":
        limitLength(check.minimum, Infinity);
        break;
      case "max_length":
      case "max_size":
        limitLength(0, check.maximum);
        break;
      case "length_equals":
        limitLength(check.length, check.length);
        break;
      case "size_equals":
        limitLength(check.size, check.size);
        break;
      case "greater_than":
        if (!found.lower || check.value >= found.lower.value) found.lower = check;
        break;
      case "less_than":
        if (!found.upper || check.value <= found.upper.value) found.upper = check;
        break;
      case "multiple_of":
        found.step = Number(check.value);
        break;
      case "mime_type":
        found.mediaTypes = check.mime;
        break;
      case "string_format":
        found.formats.push(check as Constraints["formats"][number]);
        break;
    }
  }
  return found;
}

/** The values that `fs.example` has given a schema, as JSON has them. */
export function examplesOf(schema: Schema): readonly (string | number)[] {
  return (schema._zod.def as Marks).examples ?? [];
}
