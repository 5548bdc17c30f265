import {
  $ZodAsyncError,
  config,
  safeParse,
  safeParseAsync,
  type $ZodError,
  type $ZodRawIssue,
} from "zod/v4/core";
import type { Schema } from "../contract/schema.js";
import { describeValue, type Issue } from "./mismatch.js";

const units: Record<string, string> = {
  string: " characters",
  array: " items",
  set: " items",
  file: " bytes",
};

// `zod/mini` ships no messages, and "Invalid input" names no cure.
function explain(issue: $ZodRawIssue): string {
  if (issue.code === "too_small" || issue.code === "too_big") {
    const isLower = issue.code === "too_small";
    const [inclusive, exclusive] = isLower ? ["at least", "more than"] : ["at most", "less than"];
    const relation = issue.exact ? "exactly" : issue.inclusive === false ? exclusive : inclusive;
    const bound = String(isLower ? issue.minimum : issue.maximum);
    const unit = units[issue.origin] ?? "";
    return `expected ${relation} ${bound}${bound === "1" ? unit.slice(0, -1) : unit}`;
  }
  if (issue.code === "invalid_format") {
    return issue.format === "regex"
      ? `expected text that matches ${issue.pattern}`
      : `expected a valid ${issue.format}`;
  }
  if (issue.code === "invalid_value") return `expected ${issue.values.join(" or ")}`;
  if (issue.code === "invalid_type") {
    return `expected ${issue.expected}, got ${describeValue(issue.input)}`;
  }
  return `the value breaks a rule (${issue.code})`;
}

const parseOptions = {
  error(issue: $ZodRawIssue) {
    const { customError, localeError } = config();
    return customError?.(issue) ?? localeError?.(issue) ?? explain(issue);
  },
};

function issuesOf(error: $ZodError | undefined, ...root: number[]): Issue[] {
  return (error?.issues ?? []).map(({ path, message }) => ({
    path: [...root, ...path.map((key) => (typeof key === "number" ? key : String(key)))],
    message,
  }));
}

/** Every rule of the schema that the value breaks; none if a rule needs waiting for. The value is never altered. */
export function brokenRules(schema: Schema, value: unknown): Issue[] {
  try {
    return issuesOf(safeParse(schema, value, parseOptions).error);
  } catch (error) {
    if (error instanceof $ZodAsyncError) return [];
    throw error;
  }
}

/** Whether a value breaks no rule of a schema. */
export function keepsRules(schema: Schema, value: unknown): boolean {
  return brokenRules(schema, value).length === 0;
}

/** Every rule that a call's arguments break, async ones too. Each path starts with the argument's position. */
export async function brokenArgumentRules(
  schemas: readonly Schema[],
  args: unknown[],
): Promise<Issue[]> {
  const outcomes = await Promise.all(
    schemas.map((schema, index) => safeParseAsync(schema, args[index], parseOptions)),
  );
  return outcomes.flatMap(({ error }, index) => issuesOf(error, index));
}
