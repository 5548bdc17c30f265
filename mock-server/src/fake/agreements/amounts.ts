// Numbers that follow from others in their record: totals, tax, parts and bounds.
import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { netFields, taxFields, taxRateFields } from "../../language/fake/numbers.js";
import { computedFieldsOf, evaluate } from "../../model/links/computed-fields.js";
import { RuleSet } from "../../model/rules.js";
import { isNumber, partsOf, type Field, type StoredRecord } from "../../schema/fields.js";
import type { Scope } from "../scope.js";
import { asValueOf, keyOf, numberIn, type Agreement, type FieldValues } from "./agreement.js";
import { boundAgreements } from "./bounds.js";
import { partAgreements, shareAgreements } from "./parts.js";

/** The rate of tax in a record that has no field for it. */
const usualTaxPercent = 20;

function taxes(numbers: readonly Field[]): Agreement[] {
  const [field, net, rate] = [taxFields, netFields, taxRateFields].map((list) =>
    numbers.find(({ nameWords }) => list.isName(nameWords)),
  );
  if (!field || !net) return [];
  const derive: Agreement["derive"] = (values) => {
    const amount = numberIn(values, net);
    const percent = (rate && numberIn(values, rate)) ?? usualTaxPercent;
    const share = percent < 1 ? percent : percent / 100;
    return amount === undefined ? undefined : asValueOf(field, amount * share);
  };
  return [{ field, after: rate ? [net, rate] : [net], derive }];
}

function totals(record: Schema): Agreement[] {
  return computedFieldsOf(record).map(({ field, terms }) => {
    const after = terms.flatMap(({ list, factors }) => (list ? [list] : factors));
    const isReady = (values: FieldValues): boolean => after.every((part) => keyOf(part) in values);
    return {
      field,
      after,
      derive: (values) => (isReady(values) ? asValueOf(field, evaluate(terms, values)) : undefined),
    };
  });
}

/** What a record's numbers call for in each other. Of two for one field, the earlier holds. */
const amountRules = new RuleSet<[numbers: readonly Field[], record: Schema], Agreement[]>(
  "fakeAmount",
  {
    // A total is the sum of its lines: `Total` of `Lines`.
    total: (_, record) => totals(record),
    // Tax is its rate's share of the sum before it: `Vat` of `Subtotal`.
    tax: taxes,
    // Parts lie within their whole: `Passed` and `Failed` within `Total`.
    parts: partAgreements,
    // A share is that of the first part in its whole: `Progress`.
    share: shareAgreements,
    // A number lies between its bounds: `MinPrice`, `Price`, `MaxPrice`.
    bounds: boundAgreements,
  },
);

/** The agreements between a record's numbers. */
export const amountAgreements = memoize((record: Schema): readonly Agreement[] => {
  const numbers = partsOf(record).filter(({ schema }) => isNumber(schema));
  return amountRules.all(numbers, record).flatMap(({ result }) => result);
});

/** A fake record in which the `editable` numbers that follow from the `changed` fields are made again. */
export function rederiveAmounts(
  record: Schema,
  entry: StoredRecord,
  changed: readonly string[],
  editable: readonly string[],
  scope: Scope,
): StoredRecord {
  const agreements = amountAgreements(record).filter(
    ({ field }) => editable.includes(keyOf(field)) && entry[keyOf(field)] != null,
  );
  const stale = new Set(changed);
  for (const name of stale) {
    for (const { field, after } of agreements)
      if (after.map(keyOf).includes(name)) stale.add(keyOf(field));
  }
  const isRemade = (name: string): boolean =>
    stale.has(name) &&
    agreements.some(
      ({ field, after }) => keyOf(field) === name && after.some((other) => stale.has(keyOf(other))),
    );
  const waiting = new Set(Object.keys(entry).filter(isRemade));
  const values = Object.fromEntries(Object.entries(entry).filter(([name]) => !waiting.has(name)));
  const remake = (name: string): void => {
    if (!waiting.delete(name)) return;
    const forField = agreements.filter(({ field }) => keyOf(field) === name);
    forField.flatMap(({ after }) => after.map(keyOf)).forEach(remake);
    const [derived] = forField.flatMap(
      ({ derive }) => derive(values, scope, () => entry[name]) ?? [],
    );
    values[name] = derived ? derived.value : entry[name];
  };
  [...waiting].forEach(remake);
  return { ...entry, ...values };
}
