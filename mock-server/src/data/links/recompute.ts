import type { Schema } from "@aesop/sdk";
import { brokenRules, memoize } from "@aesop/sdk/internal";
import { recordsWithin } from "../../model/entities/type-usages.js";
import { computedFieldsOf, evaluate } from "../../model/links/computed-fields.js";
import type { Links } from "../../model/links/links.js";
import { asNumber } from "../../schema/decimals.js";
import { itemOf, partsOf } from "../../schema/fields.js";
import {
  isBlank,
  isEqual,
  itemsOf,
  rewriteParts,
  valueAt,
  withValueAt,
} from "../../schema/values.js";

const hasFigures = memoize((schema: Schema) =>
  [...recordsWithin([schema]).keys()].some((record) => computedFieldsOf(record).length > 0),
);

/** Passed as `before` for a fake value, all of whose totals are worked out again. */
export const wasFake = Symbol("fake");

/**
 * Works out the totals and counts in a value. A total that a caller has given stays, and so does
 * one whose parts are as they were `before`.
 */
export function recompute(
  links: Links,
  schema: Schema,
  value: unknown,
  before?: unknown,
  isTop = true,
): unknown {
  if (
    value == null ||
    value === before ||
    !hasFigures(schema) ||
    (!isTop && links.embeddedAs(schema)?.storage.kind === "table")
  )
    return value;
  const earlier = (step: string | number): unknown =>
    before === wasFake ? wasFake : valueAt(before, [step]);
  const olds = itemOf(schema) && Array.isArray(before) ? (before as unknown[]) : [];
  const parts = partsOf(schema);
  let index = 0;
  const inner = rewriteParts(schema, value, (part, item) => {
    const step = parts[index]?.path[0] ?? index;
    const isKept = olds.some((old) => isEqual(old, item));
    const hasShifted =
      parts.length === 0 && before !== wasFake && olds.length !== itemsOf(value).length;
    index++;
    return isKept
      ? item
      : recompute(links, part, item, hasShifted ? undefined : earlier(step), false);
  });

  return computedFieldsOf(schema).reduce((record, { field, terms }) => {
    const [given, total] = [valueAt(record, field.path), evaluate(terms, record)];
    const isOld =
      before != null && before !== wasFake && isEqual(given, valueAt(before, field.path));
    const isStale =
      before === wasFake || (isOld ? evaluate(terms, before) !== total : isBlank(given));
    const figure = asNumber(field.schema, total);
    return isStale && brokenRules(field.schema, figure).length === 0
      ? withValueAt(record, field.path, figure)
      : record;
  }, inner);
}
