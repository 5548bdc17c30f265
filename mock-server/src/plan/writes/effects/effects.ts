// The kinds of update. A rule is given the arguments that are left once the record is found, and
// gives the effects that the method may have, or `[]`. Each becomes a candidate, and is ranked.
import { RuleSet } from "../../../model/rules.js";
import type { WriteContext } from "../candidate.js";
import { changeAmount } from "./amounts.js";
import { clearField } from "./clearing.js";
import type { Effect } from "./effect.js";
import { changeList } from "./lists.js";
import { setFields, setNamedField } from "./settings.js";
import { cancelWork, endWork, flipOnlyFlag, startWork, stateEffectsOf } from "./states.js";

/** All of these are tried, beside the states that the name gives. A new kind of update goes here. */
const effects = new RuleSet<[WriteContext], Effect[]>("effect", {
  changeList, // `addTag: PostId * string`
  changeAmount, // `deposit: AccountId * decimal`
  setNamedField, // `setPrice: DishId * decimal`
  setFields, // `updateDish: Dish`
});

/** If the name gives no state, the first of these that applies is offered too. */
const fallbacks = new RuleSet<[WriteContext], Effect[]>("effectFallback", {
  cancelWork, // `abortBuild`, to `Cancelled`
  startWork, // `startMatch`, to `Playing`
  endWork, // `stopTimer`, sets `EndedAt`
  flipOnlyFlag, // `toggleTodo`
  clearField, // `removeAvatar`
});

/** Everything that a method may do to a record. */
export function effectsOf(context: WriteContext): Effect[] {
  const states = stateEffectsOf(context);
  const fallback = states.length === 0 ? fallbacks.find(context) : undefined;
  const marked = fallback?.result.map((effect) => ({ ...effect, rules: [fallback.rule] })) ?? [];
  return [...states, ...effects.collect(context), ...marked];
}
