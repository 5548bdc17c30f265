import { valueWords } from "../../language/common.js";
import { level, levelOf, levels } from "../../language/fake/numbers.js";
import { singular } from "../../language/inflection.js";
import type { Field } from "../../schema/fields.js";
import { between, numbersIn, type Agreement } from "./agreement.js";

function levelOfField({ nameWords }: Field): number {
  return levelOf(nameWords) ?? level.middle;
}

/** What a number measures, whatever its level: `price` for `MaxPrice`. */
function quantityOf({ nameWords }: Field): string {
  return nameWords
    .filter((word) => !levels.has(word) && !valueWords.has(word))
    .map(singular)
    .join();
}

/** A range between two bounds, of which one may be infinite. It stays above 0 if it can. */
function finiteRange(low: number, high: number): [number, number] {
  const reach = Math.abs(Number.isFinite(low) ? low : high) / 2 + 2;
  if (Number.isFinite(low)) return [low, Number.isFinite(high) ? high : low + reach];
  return [high > 0 ? Math.max(0, high - reach) : high - reach, high];
}

/** `MinPrice` is below `Price`, which is below `MaxPrice`. */
export function boundAgreements(numbers: readonly Field[]): Agreement[] {
  return numbers.flatMap((field): Agreement[] => {
    const related = numbers.filter((other) => quantityOf(other) === quantityOf(field));
    const below = related.filter((other) => levelOfField(other) < levelOfField(field));
    const above = related.filter((other) => levelOfField(other) > levelOfField(field));
    if (below.length + above.length === 0) return [];
    const derive: Agreement["derive"] = (values, scope, usual) => {
      const low = Math.max(...numbersIn(values, below));
      const high = Math.min(...numbersIn(values, above));
      if (low === -Infinity && high === Infinity) return undefined;
      const value = usual();
      if (Number(value) > low && Number(value) < high) return { value };
      return between(field, ...finiteRange(low, high), scope);
    };
    // The minimum is made first, then the maximum, then what lies between them.
    const minima = below.filter((other) => levelOfField(other) === level.low);
    const after = levelOfField(field) === level.middle ? [...below, ...above] : minima;
    return [{ field, after, derive }];
  });
}
