import { singular } from "../../language/inflection.js";
import type { Field } from "../../schema/fields.js";
import { levels } from "../vocabulary/sizes.js";
import { between, numbersIn, type Agreement } from "./agreement.js";

function levelOf({ nameWords }: Field): number {
  return nameWords.map((word) => levels.get(word)).find((level) => level !== undefined) ?? 1;
}

/** `MinPrice` is below `Price`, which is below `MaxPrice`. */
export function bounds(numbers: readonly Field[]): Agreement[] {
  const measured = ({ nameWords }: Field): string =>
    nameWords
      .filter((word) => !levels.has(word) && word !== "value")
      .map(singular)
      .join();
  return numbers.flatMap((field): Agreement[] => {
    const kin = numbers.filter((other) => measured(other) === measured(field));
    const below = kin.filter((other) => levelOf(other) < levelOf(field));
    const above = kin.filter((other) => levelOf(other) > levelOf(field));
    if (below.length + above.length === 0) return [];
    const settle: Agreement["settle"] = (made, scope, own) => {
      const [low, high] = [
        Math.max(...numbersIn(made, below)),
        Math.min(...numbersIn(made, above)),
      ];
      if (low === -Infinity && high === Infinity) return undefined;
      const value = own();
      if (Number(value) > low && Number(value) < high) return { value };
      const reach = Math.abs(Number.isFinite(low) ? low : high) / 2 + 2;
      const floor = Number.isFinite(low)
        ? low
        : high > 0
          ? Math.max(0, high - reach)
          : high - reach;
      return between(field, floor, Number.isFinite(high) ? high : low + reach, scope);
    };
    return [
      {
        field,
        after:
          levelOf(field) === 1
            ? [...below, ...above]
            : below.filter((other) => levelOf(other) === 0),
        settle,
      },
    ];
  });
}
