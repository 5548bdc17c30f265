import type { Bound, Constraints, ShapeOfKind } from "@aesop/sdk/internal";
import { epochWords } from "../../language/fake/dates.js";
import { level, levelOf, plainPriceWords } from "../../language/fake/numbers.js";
import { naturalAttempts, type Generate, type NameContext, type Scope } from "../scope.js";
import { day, type Size } from "../vocabulary/entry.js";
import { timeUnits, yearRows } from "../vocabulary/sizes.js";
import { isDateName } from "./date-kinds.js";
import { ageOf, timeGenerator } from "./dates.js";
import { durationOf, type Measure } from "./durations.js";
import { fitRange } from "./ranges.js";
import { likelyMeasureOf, measureOf } from "./sizes.js";

const minute = 60_000;

/** The year that the vocabulary's years count from. */
const tableYear = 2026;

/** Prices that reach this high end in .00, .50 or .99. */
const priceTagMinimum = 20;

/** The lower or upper part of a size, so that a minimum stays below the maximum beside it. */
function partOf([min, max, step]: Size, { words }: NameContext): Size {
  const middle = (min + max) / 2;
  const named = words.length > 1 ? levelOf(words) : undefined;
  return [named === level.high ? middle : min, named === level.low ? middle : max, step];
}

/** The size to try: the natural one, and plainer ones once the rules have turned many down. */
function sizeToTry(natural: Size, { attempt }: Scope): Size {
  if (attempt <= naturalAttempts) return natural;
  return attempt % 3 === 0
    ? [natural[0], natural[1] * attempt]
    : [1, attempt % 3 === 1 ? 100 : 100 * attempt];
}

/** What the record's other fields, or its place, call for. */
function derivedValue({ key, size, unit = 1 }: Measure, scope: Scope): number | undefined {
  const { start, end, born } = scope.facts;
  if (key === "place") return size[0] + scope.position;
  if (key === "year" && start !== undefined) return new Date(start).getUTCFullYear();
  if (key === "age" && born !== undefined) return ageOf(born, scope.now);
  const isTimed = key === "span" && start !== undefined && end !== undefined;
  return isTimed ? (end - start) / minute / unit : undefined;
}

/** Numbers in the steps of their size, unless the rules leave room for none of those. */
function numberGenerator(
  measure: Measure,
  context: NameContext,
  constraints: Constraints,
  isWhole: boolean,
): Generate<number> {
  // A whole number cannot be a share of one, so it is a percentage.
  const natural = partOf(isWhole && measure.size[1] < 1 ? [5, 95] : measure.size, context);
  const finest = isWhole ? 1 : 0.01;
  const isYear = yearRows.has(measure.key);
  const isPriceTag =
    plainPriceWords.has(context.words.at(-1)) &&
    natural[2] === 0.01 &&
    natural[1] >= priceTagMinimum;
  return (scope) => {
    const { random, attempt } = scope;
    const derived = attempt === 0 ? derivedValue(measure, scope) : undefined;
    const shift = isYear ? new Date(scope.now).getUTCFullYear() - tableYear : 0;
    const [low, high, step = attempt > naturalAttempts ? finest : 1] = sizeToTry(natural, scope);
    const wanted: Size = derived === undefined ? [low + shift, high + shift] : [derived, derived];
    const [min, max] = fitRange([wanted[0], wanted[1]], constraints, isWhole ? 1 : 1e-9);
    const usual = isWhole ? Math.max(1, Math.round(step)) : step;
    const unit = constraints.step ?? (max - min >= usual ? usual : finest);
    const [first, last] = [Math.ceil(min / unit), Math.floor(max / unit)];
    if (first > last) return constraints.step || isWhole ? first * unit : (min + max) / 2;
    const drawn = random.between(first, last) * unit + 0;
    const value =
      isPriceTag && !isWhole && attempt === 0
        ? Math.floor(drawn) + random.pick([0, 0.5, 0.99])
        : drawn;
    // Fifteen digits drop the error that multiplying by a fraction leaves behind.
    return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  };
}

function tighter(bound: Bound | undefined, limit: number, sign: 1 | -1): Bound {
  return bound && sign * Number(bound.value) >= sign * limit
    ? bound
    : { value: limit, inclusive: true };
}

/** Whether a number is a count of time since 1970. */
export function isTimestamp(context: NameContext): boolean {
  return epochWords.isIn(context.words) && isDateName(context);
}

const noRules: Constraints = {
  minLength: 0,
  maxLength: Infinity,
  formats: [],
  needsChecking: false,
};
const unknownWhole: Measure = { key: "", size: [1, 10] };

/** An integer within its type's range. A time is in seconds since 1970. */
export function integerGenerator(
  { min, max }: ShapeOfKind<"integer">,
  context: NameContext,
  constraints: Constraints,
): Generate<number> {
  const lower = tighter(constraints.lower, min, 1);
  const upper = tighter(constraints.upper, max, -1);
  if (isTimestamp(context) && !constraints.needsChecking && max >= 2 ** 31 - 1) {
    const time = timeGenerator(context);
    return (scope) => Math.min(max, Math.max(0, Math.floor(time(scope) / 1000)));
  }
  return numberGenerator(
    likelyMeasureOf(context) ?? unknownWhole,
    context,
    { ...constraints, lower, upper },
    true,
  );
}

/** A float with a sensible number of digits. */
export function floatGenerator(context: NameContext, constraints: Constraints): Generate<number> {
  if (isTimestamp(context) && !constraints.needsChecking) return timeGenerator(context);
  return numberGenerator(
    likelyMeasureOf(context) ?? { key: "", size: [1, 50, 0.1] },
    context,
    constraints,
    false,
  );
}

/** A `decimal`, as text with two digits after the point where that is enough. */
export function decimalGenerator(context: NameContext, constraints: Constraints): Generate<string> {
  const measure = likelyMeasureOf(context) ?? { key: "price", size: [5, 500, 0.01] };
  const float = numberGenerator(measure, context, constraints, false);
  return (scope) => {
    const value = float(scope);
    return value.toFixed([2, 4].find((digits) => Number(value.toFixed(digits)) === value) ?? 12);
  };
}

/** A `bigint`, whose bounds may lie beyond the range in which numbers are exact. A time is in milliseconds. */
export function bigIntGenerator(context: NameContext, constraints: Constraints): Generate<bigint> {
  const { lower, upper, step = 1 } = constraints;
  const natural = isTimestamp(context)
    ? timeGenerator(context)
    : numberGenerator(likelyMeasureOf(context) ?? unknownWhole, context, noRules, true);
  const min = lower && BigInt(lower.value as bigint) + (lower.inclusive ? 0n : 1n);
  const max = upper && BigInt(upper.value as bigint) - (upper.inclusive ? 0n : 1n);
  const unit = BigInt(step);
  return (scope) => {
    let value = BigInt(natural(scope)) * unit;
    const spread = min !== undefined && max !== undefined ? value % (max - min + 1n) : value;
    if (min !== undefined && value < min) value = min + spread;
    else if (max !== undefined && value > max) value = max - spread;
    return value - (value % unit);
  };
}

/** What a `TimeSpan` measures, in milliseconds. */
export function timeSpanOf(context: NameContext): Measure {
  return durationOf(context, 1 / minute) ?? unknownWhole;
}

/** A `TimeSpan`, as long as the thing that it times. */
export function durationGenerator(
  context: NameContext,
  constraints: Constraints,
): Generate<number> {
  return numberGenerator(timeSpanOf(context), context, constraints, true);
}

/** A number as text, for a field such as `Year: string`. A length of time is hours, minutes and seconds. */
export function numberAsText(context: NameContext): Generate<string> | undefined {
  const measure = measureOf(context);
  if (!measure) return undefined;
  const {
    unit,
    size: [, , step = 1],
  } = measure;
  const digits = String(step).split(".")[1]?.length ?? 0;
  const number = numberGenerator(measure, context, noRules, digits === 0);
  const isClock =
    unit !== undefined && unit < day && !context.words.some((word) => timeUnits.has(word));
  return (scope) =>
    isClock
      ? new Date(number(scope) * unit * minute).toISOString().slice(11, 19)
      : number(scope).toFixed(digits);
}
