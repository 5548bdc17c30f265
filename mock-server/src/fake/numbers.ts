import type { Bound, Constraints, ShapeOfKind } from "@aesop/sdk/internal";
import { fitRange } from "./ranges.js";
import { birthTime } from "./moments.js";
import { type Generate, type Hint } from "./scope.js";
import { lookUp, synonyms } from "../model/words.js";

type Range = readonly [min: number, max: number];

const rangesByName = synonyms<Range>({
  "price cost amount fee total subtotal balance": [5, 500],
  "salary income budget revenue": [25_000, 120_000],
  "quantity qty count stock": [1, 20],
  "rating stars priority level rank": [1, 5],
  "percent percentage progress score discount": [0, 100],
  "ratio probability confidence opacity": [0, 1],
  "latitude lat": [-60, 70],
  "longitude lng lon long": [-180, 180],
  "temperature temp": [-5, 35],
  weight: [1, 120],
  "height width length": [10, 200],
  "size bytes": [1000, 5_000_000],
  year: [1990, 2025],
  month: [1, 12],
  day: [1, 28],
  "hour hours": [0, 23],
  "minute minutes second seconds": [0, 59],
  "page version": [1, 5],
  "pagesize limit": [10, 50],
  pages: [80, 900],
  port: [1024, 49_151],
  age: [18, 80],
});

function naturalRange({ words }: Hint): Range {
  const [min, max] = lookUp(rangesByName, words) ?? [1, 100];
  const middle = (min + max) / 2;
  // Halves, so that a minimum never passes the maximum beside it.
  if (words.some((word) => /^(min|minimum|low|lower)$/.test(word))) return [min, middle];
  if (words.some((word) => /^(max|maximum|high|upper)$/.test(word))) return [middle, max];
  return [min, max];
}

/** Numbers with at most `decimals` digits after the point, unless the rules leave room for none. */
function numberGenerator(
  natural: Range,
  constraints: Constraints,
  decimals: number,
): Generate<number> {
  const unit = constraints.step ?? 10 ** -decimals;
  return ({ random, attempt }) => {
    const widened: Range = [natural[0], natural[1] * (attempt > 20 ? attempt : 1)];
    const [min, max] = fitRange(widened, constraints, decimals === 0 ? 1 : 1e-9);
    const [first, last] = [Math.ceil(min / unit), Math.floor(max / unit)];
    if (first > last) return constraints.step ? first * unit : (min + max) / 2;
    // Fifteen digits drop the error that multiplying by a fraction leaves behind.
    const value = random.between(first, last) * unit + 0;
    return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  };
}

function tighter(own: Bound | undefined, limit: number, sign: 1 | -1): Bound {
  return own && sign * Number(own.value) >= sign * limit ? own : { value: limit, inclusive: true };
}

/** An integer within its type's range. An age agrees with the birth date beside it. */
export function integerGenerator(
  { min, max }: ShapeOfKind<"integer">,
  hint: Hint,
  constraints: Constraints,
): Generate<number> {
  const lower = tighter(constraints.lower, min, 1);
  const upper = tighter(constraints.upper, max, -1);
  const any = numberGenerator(naturalRange(hint), { ...constraints, lower, upper }, 0);
  if (hint.words.join() !== "age") return any;
  return (scope) =>
    scope.attempt > 0 ? any(scope) : new Date(scope.now - birthTime(scope)).getUTCFullYear() - 1970;
}

/** A float with a sensible number of digits. */
export function floatGenerator(hint: Hint, constraints: Constraints): Generate<number> {
  const isCoordinate = /^(lat|lng|lon)/.test(hint.words.at(-1) ?? "");
  return numberGenerator(naturalRange(hint), constraints, isCoordinate ? 4 : 2);
}

/** A `decimal`, as text with two digits after the point where that is enough. */
export function decimalGenerator(hint: Hint, constraints: Constraints): Generate<string> {
  const float = floatGenerator(hint, constraints);
  return (scope) => {
    const value = float(scope);
    return value.toFixed(Number(value.toFixed(2)) === value ? 2 : 12);
  };
}

/** A `bigint`. Bounds may lie beyond the range in which numbers are exact. */
export function bigIntGenerator(
  hint: Hint,
  { lower, upper, step = 1 }: Constraints,
): Generate<bigint> {
  const [naturalMin, naturalMax] = naturalRange(hint).map(Math.round) as [number, number];
  const min = lower && BigInt(lower.value as bigint) + (lower.inclusive ? 0n : 1n);
  const max = upper && BigInt(upper.value as bigint) - (upper.inclusive ? 0n : 1n);
  const unit = BigInt(step);
  return ({ random }) => {
    let value = BigInt(random.between(Math.max(naturalMin, 0), naturalMax)) * unit;
    const spread = min !== undefined && max !== undefined ? value % (max - min + 1n) : value;
    if (min !== undefined && value < min) value = min + spread;
    else if (max !== undefined && value > max) value = max - spread;
    return value - (value % unit);
  };
}

/** A `TimeSpan` of whole minutes. */
export function durationGenerator(constraints: Constraints): Generate<number> {
  const isFree = !constraints.needsChecking;
  return numberGenerator(
    [300_000, 14_400_000],
    isFree ? { ...constraints, step: 60_000 } : constraints,
    0,
  );
}
