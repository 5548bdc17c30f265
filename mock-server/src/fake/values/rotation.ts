// The records of a list rotate through the choices of each field, so that each occurs before any repeats.
import { scramble } from "../../schema/hash.js";
import type { Scope } from "../scope.js";

/** A prime above the length of any list, so that stepping by it visits each choice once. */
const stride = 1_000_003;

/** The choice for this record's position. Each round starts elsewhere, so fields are not in step. */
export function rotate<T>(scope: Scope, choices: readonly T[]): T {
  if (scope.attempt > 0) return scope.random.pick(choices);
  const { length } = choices;
  const round = Math.floor(scope.position / length);
  const start = scramble(scramble(scope.series) + round);
  return choices[(start + (scope.position % length) * stride) % length] as T;
}

/** Makes one part of a value, which rotates independently of the other parts. */
export function withOwnRotation<T>(scope: Scope, salt: number, make: (scope: Scope) => T): T {
  const { series } = scope;
  scope.series = scramble(series + salt);
  const value = make(scope);
  scope.series = series;
  return value;
}

/** Makes a list, whose items have a rotation of their own. `fill` makes each item with `next`. */
export function withListRotation<T>(
  scope: Scope,
  fill: (next: (make: () => unknown) => unknown) => T,
): T {
  const { series, position, facts } = scope;
  scope.series = scope.random.between(0, 2 ** 30);
  let made = 0;
  const list = fill((make) => {
    scope.position = made++;
    scope.facts = { ...facts, others: undefined, row: undefined, codes: undefined };
    return make();
  });
  Object.assign(scope, { series, position, facts });
  return list;
}
