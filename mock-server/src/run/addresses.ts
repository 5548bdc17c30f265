import type { Operation } from "../plan/operation.js";
import { isString } from "../schema/fields.js";
import { valueAt, withSwapped } from "../schema/values.js";

const isAddress = (value: unknown): boolean =>
  typeof value === "string" && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value);

/** Plain strings have no names to go by, but an email address shows which of them it is. */
export function withAddressInPlace(
  { action, method }: Operation,
  args: readonly unknown[],
): readonly unknown[] {
  const write = action.kind === "signUp" ? action.insert : action;
  const { source } =
    (write && "assignments" in write ? write.assignments : []).find(({ field }) =>
      /mail/.test(field.nameWords.join()),
    ) ?? {};
  if (source?.from !== "argument" || source.argument.words.length > 0) return args;
  const taken = valueAt(args, source.argument.path);
  const meant = method.args.find(
    ({ words, schema, path }) =>
      words.length === 0 && isString(schema) && isAddress(valueAt(args, path)),
  );
  if (!meant || isAddress(taken)) return args;
  return withSwapped(args, source.argument.path, meant.path);
}
