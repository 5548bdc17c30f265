import { config, safeParse, type $ZodRawIssue } from "zod/v4/core";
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

/** Every rule of the schema that the value breaks. The value itself is never altered. */
export function brokenRules(schema: Schema, value: unknown): Issue[] {
  const issues = safeParse(schema, value, parseOptions).error?.issues ?? [];
  return issues.map(({ path, message }) => ({
    path: path.map((key) => (typeof key === "number" ? key : String(key))),
    message,
  }));
}

/** Every rule that a call's arguments break. Each path starts with the argument's position. */
export function brokenArgumentRules(schemas: readonly Schema[], args: unknown[]): Issue[] {
  return schemas.flatMap((schema, index) =>
    brokenRules(schema, args[index]).map(({ path, message }) => ({
      path: [index, ...path],
      message,
    })),
  );
}
