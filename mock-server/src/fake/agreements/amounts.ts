// Numbers that follow from others in their record: totals, tax, parts and bounds.
import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { computedFieldsOf, evaluate } from "../../model/links/computed-fields.js";
import { isNumber, partsOf, type Field, type StoredRecord } from "../../schema/fields.js";
import type { Scope } from "../scope.js";
import { keyOf, numberIn, settledAs, type Agreement, type Made } from "./agreement.js";
import { bounds } from "./bounds.js";
import { wholesAndShares } from "./parts.js";

/** Tax is the share of the sum before it that its rate says, or else a fifth. */
function taxes(numbers: readonly Field[]): Agreement[] {
  const named = (pattern: RegExp): Field | undefined =>
    numbers.find(({ nameWords }) => pattern.test(nameWords.join("")));
  const [field, net] = [named(/^(tax|vat)(amount)?$/), named(/^(subtotal|net(total|amount)?)$/)];
  const rate = named(/^(tax|vat)(rate|percent(age)?)$/);
  if (!field || !net) return [];
  const settle: Agreement["settle"] = (made) => {
    const amount = numberIn(made, net);
    const percent = (rate && numberIn(made, rate)) ?? 20;
    const share = percent < 1 ? percent : percent / 100;
    return amount === undefined ? undefined : settledAs(field, amount * share);
  };
  return [{ field, after: rate ? [net, rate] : [net], settle }];
}

/** A total is the sum of its lines. */
function totals(record: Schema): Agreement[] {
  return computedFieldsOf(record).map(({ field, terms }) => {
    const after = terms.flatMap(({ list, factors }) => (list ? [list] : factors));
    const isReady = (made: Made): boolean => after.every((part) => keyOf(part) in made);
    return {
      field,
      after,
      settle: (made) => (isReady(made) ? settledAs(field, evaluate(terms, made)) : undefined),
    };
  });
}

/** What a record's numbers call for in each other. Of two for one field, the earlier one holds. */
export const amountAgreements = memoize((record: Schema): readonly Agreement[] => {
  const fields = partsOf(record);
  const numbers = fields.filter(({ schema }) => isNumber(schema));
  return [
    ...totals(record),
    ...taxes(numbers),
    ...wholesAndShares(numbers, fields),
    ...bounds(numbers),
  ];
});

/** A fake record in which the `open` numbers that follow from the `changed` fields are made again. */
export function resettle(
  record: Schema,
  entry: StoredRecord,
  changed: readonly string[],
  open: readonly string[],
  scope: Scope,
): StoredRecord {
  const agreements = amountAgreements(record).filter(
    ({ field }) => open.includes(keyOf(field)) && entry[keyOf(field)] != null,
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
  const made = Object.fromEntries(Object.entries(entry).filter(([name]) => !waiting.has(name)));
  const remake = (name: string): void => {
    if (!waiting.delete(name)) return;
    const own = agreements.filter(({ field }) => keyOf(field) === name);
    own.flatMap(({ after }) => after.map(keyOf)).forEach(remake);
    const [settled] = own.flatMap(({ settle }) => settle(made, scope, () => entry[name]) ?? []);
    made[name] = settled ? settled.value : entry[name];
  };
  [...waiting].forEach(remake);
  return { ...entry, ...made };
}
