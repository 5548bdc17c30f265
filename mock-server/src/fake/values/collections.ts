import { isObject, plainKey, type Constraints } from "@aesop/sdk/internal";
import type { Generate, Scope } from "../scope.js";
import { withListRotation } from "./rotation.js";

/** How many items to make: a handful at the top of a value, and fewer further in. */
function lengthFor(
  { random, ancestors, isMinimal, isInRecord }: Scope,
  { minLength, maxLength }: Constraints,
): number {
  const isAtTop = !isInRecord && ancestors.length < 3;
  const natural = isMinimal ? 0 : isAtTop ? random.between(3, 8) : random.between(1, 3);
  return Math.min(maxLength, Math.max(minLength, natural));
}

/** A list. */
export function listGenerator(item: Generate, constraints: Constraints): Generate<unknown[]> {
  return (scope) => {
    const length = lengthFor(scope, constraints);
    return withListRotation(scope, (next) => Array.from({ length }, () => next(() => item(scope))));
  };
}

/** A list with no two equal items. It is shorter than planned if the type has too few values. */
export function distinctGenerator(item: Generate, constraints: Constraints): Generate<unknown[]> {
  return (scope) => {
    const length = lengthFor(scope, constraints);
    const items = new Map<string, unknown>();
    withListRotation(scope, (next) => {
      for (let tries = 0; items.size < length && tries < length * 10; tries++) {
        const value = next(() => item(scope));
        items.set(JSON.stringify(plainKey(value)), value);
      }
    });
    return [...items.values()];
  };
}

/** Pairs each of some keys with a value. A record with a field that is its key goes under that. */
export function entriesGenerator(
  keys: Generate<unknown[]>,
  value: Generate,
  keyField?: string,
): Generate<[unknown, unknown][]> {
  return (scope) => {
    const made = keys(scope);
    return withListRotation(scope, (next) =>
      made.map((key): [unknown, unknown] => {
        const item = next(() => value(scope));
        return [keyField !== undefined && isObject(item) ? item[keyField] : key, item];
      }),
    );
  };
}
