import { isText } from "../schema/fields.js";
import { valueAt, withSwapped } from "../schema/values.js";
import type { Operation } from "../plan/operation.js";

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
      /mail/.test(field.own.join()),
    ) ?? {};
  if (source?.from !== "argument" || source.slot.words.length > 0) return args;
  const taken = valueAt(args, source.slot.path);
  const meant = method.slots.find(
    ({ words, schema, path }) =>
      words.length === 0 && isText(schema) && isAddress(valueAt(args, path)),
  );
  if (!meant || isAddress(taken)) return args;
  return withSwapped(args, source.slot.path, meant.path);
}
