import type { Schema } from "@aesop/sdk";
import { toMoment } from "@aesop/sdk/internal";
import { ancestorOf, type FoundRecord } from "../data/records.js";
import type { Condition, Test } from "../plan/operation/selection.js";
import { caseOf, convertScalar } from "../schema/convert.js";
import type { FieldRef } from "../schema/fields.js";
import { kindOf } from "../schema/ids.js";
import { fold, slugOf } from "../schema/text.js";
import { textOf, valueAt, valuesAt } from "../schema/values.js";

/** A condition with the values that one call gives it. Any of them may meet it. */
export interface Check extends Condition {
  readonly values: readonly unknown[];
  readonly schema?: Schema;
}

const day = 86_400_000;
const isDay = (value: unknown): boolean =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value);

/** A number, a decimal or a date in any spelling, as a number that can be compared. */
export function comparable(value: unknown): number {
  const isDateText = typeof value === "string" && /^\d{4}-\d\d/.test(value);
  return isDateText ? Date.parse(value) : Number(value ?? NaN);
}

/** The calendar day of a date, such as `2026-03-01`. */
export function dayOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value).slice(0, 10);
  return new Date(toMoment(value).wallClock).toISOString().slice(0, 10);
}

/** The values of a check as values of a field's type. Those that spell none are left out. */
export function valuesFor({ values, schema }: Check, ref: FieldRef): unknown[] {
  const isConverted = (value: unknown): boolean =>
    !!schema && value != null && (typeof value !== "object" || value instanceof Date);
  return values
    .map((value) =>
      schema && isConverted(value) ? convertScalar(value, schema, ref.schema) : (value ?? null),
    )
    .filter((value) => value !== undefined);
}

const comparisons: Partial<Record<Test, (own: unknown, given: unknown) => boolean>> = {
  spells: (own, given) => slugOf(String(own)) === slugOf(String(given)),
  has: (own, given) => fold(String(own)).includes(fold(String(given))),
  atLeast: (own, given) =>
    isDay(own) || isDay(given) ? dayOf(own) >= dayOf(given) : comparable(own) >= comparable(given),
  // A range that ends on a day takes in all of that day.
  atMost: (own, given) => {
    const isMidnight = given instanceof Date && toMoment(given).wallClock % day === 0;
    return isDay(own) || isDay(given) || isMidnight
      ? dayOf(own) <= dayOf(given)
      : comparable(own) <= comparable(given);
  },
  below: (own, given) =>
    isDay(own) || isDay(given) ? dayOf(own) < dayOf(given) : comparable(own) < comparable(given),
  onDay: (own, given) => dayOf(own) === dayOf(given),
  inYear: (own, given) => Number(dayOf(own).slice(0, 4)) === Number(given),
  inMonth: (own, given) => Number(dayOf(own).slice(5, 7)) === Number(given),
};

function fieldTest(check: Check, ref: FieldRef): (own: unknown) => boolean {
  const compare = comparisons[check.test];
  if (compare) return (own) => own != null && check.values.some((given) => compare(own, given));
  if (check.source.from === "case") return (own) => check.values.includes(caseOf(own));
  const wanted = new Set(valuesFor(check, ref).map((value) => textOf(value, ref.schema)));
  const isNamed =
    kindOf(ref.schema) === "union" && check.values.every((value) => typeof value === "string");
  return (own) => wanted.has(textOf(isNamed ? caseOf(own) : own, ref.schema));
}

/** The test for the records that meet a check. */
export function testOf(check: Check): (record: FoundRecord) => boolean {
  const tests = check.fields.map((ref) => ({ field: ref, test: fieldTest(check, ref) }));
  const { title } = check.owner;
  const isTitled = (entry: unknown): boolean =>
    check.test === "identifies" &&
    !!title &&
    check.values.some(
      (given) =>
        slugOf(String(given)) !== "" && comparisons.spells?.(valueAt(entry, title.path), given),
    );
  return (record) => {
    const { entry } = ancestorOf(record, check.owner);
    const isMet = tests.some(({ field: ref, test }) => valuesAt(entry, ref.path).some(test));
    return check.test === "isNot" ? !isMet : isMet || isTitled(entry);
  };
}
