import type { Schema } from "@aesop/sdk";
import * as z from "zod/mini";
import type { FoundRecord } from "../data/records.js";
import { evaluate } from "../model/links/computed-fields.js";
import type { Aggregate, Answer } from "../plan/operation/answer.js";
import { groupParts } from "../schema/collections.js";
import { isSameType } from "../schema/compatibility.js";
import { caseOf, convertScalar } from "../schema/convert.js";
import { asNumber, exact, sum, type Exact } from "../schema/decimals.js";
import { isInteger, isString, itemOf, partsOf } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import { isOptional, kindOf } from "../schema/ids.js";
import { absent, textOf, valueAt, valuesAt } from "../schema/values.js";
import { dayOf } from "./conditions.js";
import type { Run } from "./run.js";
import { select } from "./select.js";

const cents = exact("0.01");

function measured(
  { measure, terms = [] }: Aggregate,
  found: readonly FoundRecord[],
  schema: Schema,
  label: string,
): unknown {
  const isPresent = ({ entry }: FoundRecord): boolean =>
    terms.every(
      ({ factors, list }) => list ?? factors.every(({ path }) => valueAt(entry, path) != null),
    );
  const values =
    measure === "count" || measure === "share"
      ? []
      : found.filter(isPresent).map(({ entry }) => evaluate(terms, entry));
  const extreme = (sign: bigint): Exact =>
    values.reduce((best, next) => ((next - best) * sign > 0n ? next : best), values[0] ?? 0n);
  if (values.length === 0 && isOptional(schema) && ["average", "min", "max"].includes(measure))
    return absent(schema);
  switch (measure) {
    case "sum":
      return asNumber(schema, sum(values));
    case "average": {
      const mean = values.length > 0 ? sum(values) / BigInt(values.length) : 0n;
      return asNumber(
        schema,
        kindOf(schema) === "decimal" ? ((mean + cents / 2n) / cents) * cents : mean,
      );
    }
    case "min":
    case "max":
      return asNumber(schema, extreme(measure === "max" ? 1n : -1n));
    case "share":
      return asNumber(
        schema,
        exact(found.filter(({ row, index = 0 }) => hash(label, row, index) % 3 === 0).length),
      );
    default:
      return asNumber(schema, exact(found.length));
  }
}

/** A count, a sum or another figure of some records, as a value of a type. */
export async function aggregateValue(
  run: Run,
  aggregate: Aggregate,
  schema: Schema,
  label: string,
): Promise<unknown> {
  const { measure, selection } = aggregate;
  const needsRecords = measure !== "count" && measure !== "exists" && measure !== "lacks";
  const page = await select(run, {
    ...selection,
    roles: { search: selection.roles?.search },
    limit: needsRecords ? undefined : 0,
  });
  if (needsRecords) return measured(aggregate, page.items, schema, label);
  const total = await page.total();
  return measure === "count"
    ? asNumber(schema, exact(total))
    : total > 0 === (measure === "exists");
}

/** A figure for each value of a field, as a map or as a list of pairs. */
export async function groupedValue(
  run: Run,
  answer: Extract<Answer, { from: "groups" }>,
  schema: Schema,
  label: string,
): Promise<unknown> {
  const { aggregate, by, isByDate, isByMonth } = answer;
  const [key, figure] = groupParts(schema) ?? [];
  const { items } = await select(run, {
    ...aggregate.selection,
    roles: undefined,
    limit: undefined,
  });
  const groups = new Map<string, [key: unknown, members: FoundRecord[]]>();
  const keyOf = (value: unknown, to: Schema): unknown => {
    const text = isByDate ? dayOf(value).slice(0, isByMonth ? 7 : 10) : undefined;
    if (text === undefined)
      return isSameType(itemOf(by.schema) ?? by.schema, to)
        ? value
        : convertScalar(caseOf(value), itemOf(by.schema) ?? by.schema, to);
    return isInteger(to)
      ? Number(text.slice(-2))
      : isString(to)
        ? text
        : convertScalar(text.padEnd(10, "-01"), z.string(), to);
  };
  for (const record of items) {
    for (const value of valuesAt(record.entry, by.path)) {
      const own = key && value != null ? keyOf(value, key.schema) : undefined;
      if (own !== undefined && !groups.get(textOf(own))?.[1].push(record))
        groups.set(textOf(own), [own, [record]]);
    }
  }
  const inOrder = [...groups].sort(([left], [right]) =>
    left.localeCompare(right, "en", { numeric: true }),
  );
  const pairs = inOrder.map(([, [own, members]]): [unknown, unknown] => [
    own,
    measured(aggregate, members, figure?.schema ?? schema, label),
  ]);
  const item = itemOf(schema);
  if (!item) return kindOf(schema) === "map" ? new Map(pairs) : Object.fromEntries(pairs);
  const asRecord = (pair: unknown[]): unknown =>
    Object.fromEntries(partsOf(item).map(({ path }, index) => [path[0], pair[index]]));
  return kindOf(item) === "tuple" ? pairs : pairs.map(asRecord);
}
