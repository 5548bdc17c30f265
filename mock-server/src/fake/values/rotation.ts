// The records of a list take turns at a list of choices, so that each occurs before any repeats.
import { scramble } from "../../schema/hash.js";
import type { Scope } from "../scope.js";

/** A prime above the length of any list, so that stepping by it visits each choice once. */
const stride = 1_000_003;

/** The choice whose turn it is. Each round has another order, so two fields are not in step. */
export function inTurn<T>(scope: Scope, choices: readonly T[], salt = 0): T {
  if (scope.attempt > 0) return scope.random.pick(choices);
  const { length } = choices;
  const round = Math.floor(scope.position / length);
  const start = scramble(scramble(scope.series + salt) + round);
  return choices[(start + (scope.position % length) * stride) % length] as T;
}

/** Makes one part of a value, which takes its turns apart from the other parts. */
export function apart<T>(scope: Scope, salt: number, make: (scope: Scope) => T): T {
  const { series } = scope;
  scope.series = scramble(series + salt);
  const value = make(scope);
  scope.series = series;
  return value;
}

/** Makes a list, whose items take turns among themselves. `fill` makes each item with `next`. */
export function inSeries<T>(scope: Scope, fill: (next: (make: () => unknown) => unknown) => T): T {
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
