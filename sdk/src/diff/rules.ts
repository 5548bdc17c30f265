import { checksOf, constraintsOf, type Bound } from "../contract/constraints.js";
import type { Schema } from "../contract/schema.js";

function isTighter(before: Bound | undefined, after: Bound, sign: 1 | -1): boolean {
  if (!before) return true;
  const [from, to] = [before.value.valueOf(), after.value.valueOf()];
  if (from < to || from > to) return to > from === (sign === 1);
  return before.inclusive && !after.inclusive;
}

const textOf = ({ value }: Bound): string =>
  value instanceof Date ? value.toISOString() : String(value);

/** A refinement is known only by its code and its message. */
function refinementsOf(schema: Schema): string[] {
  return checksOf(schema).flatMap((check) => {
    const {
      check: kind,
      fn,
      error,
    } = check as { check: string; fn?: () => unknown; error?: (issue: object) => unknown };
    return kind === "custom" ? `${String(fn)} ${JSON.stringify(error?.({}))}` : [];
  });
}

/** The rules of a new type that refuse some value of the old one, in words. */
export function tighterRules(oldSchema: Schema, newSchema: Schema): string[] {
  const [before, after] = [constraintsOf(oldSchema), constraintsOf(newSchema)];
  const { minLength, maxLength, lower, upper, step, mediaTypes } = after;
  const formats = after.formats.filter(
    ({ format, pattern }) =>
      !before.formats.some(
        (each) => each.format === format && String(each.pattern) === String(pattern),
      ),
  );
  const refusesType =
    mediaTypes && (before.mediaTypes?.some((type) => !mediaTypes.includes(type)) ?? true);
  const known = refinementsOf(oldSchema);
  return [
    minLength > before.minLength && `must now have a length of at least ${minLength}`,
    maxLength < before.maxLength && `must now have a length of at most ${maxLength}`,
    lower &&
      isTighter(before.lower, lower, 1) &&
      `must now be ${lower.inclusive ? "at least" : "more than"} ${textOf(lower)}`,
    upper &&
      isTighter(before.upper, upper, -1) &&
      `must now be ${upper.inclusive ? "at most" : "less than"} ${textOf(upper)}`,
    step && (before.step ?? NaN) % step !== 0 && `must now be a multiple of ${step}`,
    refusesType && `must now be of the type ${mediaTypes.join(" or ")}`,
    ...formats.map(({ format, pattern }) =>
      format === "regex"
        ? `must now match ${String(pattern)}`
        : `must now have the format ${format}`,
    ),
    refinementsOf(newSchema).some((each) => !known.includes(each)) && "has a new or changed rule",
  ].filter((rule) => typeof rule === "string");
}
