import type { Issue, Schema } from "@aesop/sdk";
import { refuse } from "@aesop/sdk/server";
import * as z from "zod/mini";

/** Every rule of the schema that the value breaks, in the contract's own words. */
export function brokenRules(schema: Schema, value: unknown): Issue[] {
  const issues = z.safeParse(schema, value).error?.issues ?? [];
  return issues.map(({ path, message }) => ({
    path: path.map((key) => (typeof key === "number" ? key : String(key))),
    message,
  }));
}

/** Checks a first argument again after it was tidied, since spaces alone pass for text. */
export function checked<T>(
  schema: Schema<T>,
  value: T,
  place: readonly (string | number)[] = [0],
): T {
  const issues = brokenRules(schema, value).map(({ path, message }) => ({
    path: [...place, ...path],
    message,
  }));
  if (issues[0]) throw refuse(400, issues[0].message, issues);
  return value;
}

/** The refusal of one field of a first argument, which a form shows on that field. */
export function refuseField(status: number, path: readonly string[], message: string): Error {
  return refuse(status, message, [{ path: [0, ...path], message }]);
}
