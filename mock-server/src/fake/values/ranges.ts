import type { Constraints } from "@aesop/sdk/internal";

/** The part of a natural range that lies within the rules, or as much beside it as is needed. */
export function fitRange(
  [naturalMin, naturalMax]: readonly [number, number],
  { lower, upper }: Pick<Constraints, "lower" | "upper">,
  smallestStep: number,
): [number, number] {
  const min = lower ? Number(lower.value) + (lower.inclusive ? 0 : smallestStep) : -Infinity;
  const max = upper ? Number(upper.value) - (upper.inclusive ? 0 : smallestStep) : Infinity;
  const width = naturalMax - naturalMin;
  if (min >= naturalMax) return [min, Math.min(max, min + width)];
  if (max <= naturalMin) return [Math.max(min, max - width), max];
  return [Math.max(min, naturalMin), Math.min(max, naturalMax)];
}
