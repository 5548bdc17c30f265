// Reads that answer yes or no.
import {
  abilityVerbs,
  availabilityWords,
  existenceWords,
  presenceWords,
  vacancyWords,
} from "../../language/questions.js";
import type { Entity } from "../../model/entities/entity.js";
import { namedStates } from "../../model/entities/states.js";
import { hasVerb, type Method } from "../../model/methods/methods.js";
import { namedEntity } from "../answers/topics.js";
import { argumentsFor, keyArgumentOf, targetOf } from "../arguments/binding.js";
import { stateCondition } from "../arguments/filters.js";
import { lookupsOf } from "../arguments/lookups.js";
import { unexplainedWords, type Planning } from "../arguments/naming.js";
import { relate } from "../arguments/relations.js";
import { fromArgument } from "../operation/selection.js";
import { baseScores, scored, wordsBeside, type ReadCandidate } from "./candidates.js";

/** Whether a name asks if something exists, as `isEmailTaken` does and `canEdit` does not. */
function asksExistence(method: Method, words: readonly string[]): boolean {
  return hasVerb(method, "ask")
    ? !abilityVerbs.has(method.intent.verbWord)
    : vacancyWords.isIn(words) || existenceWords.isIn(words);
}

/** Answers whether a record exists, is in a state, or is linked to another. */
export function yesOrNoCandidates(planning: Planning, entity: Entity): ReadCandidate[] {
  const { method } = planning;
  const args = argumentsFor(planning, entity);
  const words = wordsBeside(entity, method);
  const fieldName = words.filter((word) => !availabilityWords.has(word)).join("");
  const field = entity.fields.find(
    ({ path, nameWords }) => path.length === 1 && nameWords.join("") === fieldName,
  );
  const isNamed = words.length < method.intent.words.length;
  if (!isNamed && !field && !args.some((each) => targetOf(planning, each) === entity)) return [];

  const [state] = namedStates(entity, words);
  const asksNoMore = unexplainedWords(method, []).every(
    (word) => !words.includes(word) || presenceWords.has(word),
  );
  const isAnswerable = !!state || (asksExistence(method, words) && (!!field || asksNoMore));
  const measure = vacancyWords.isIn(words) && !state ? "lacks" : "exists";
  // The only argument is a value of the field that the name has: `isEmailTaken: string -> bool`.
  const named =
    field && args.length === 1
      ? args.map((argument) => ({ ...argument, words: field.nameWords, isNamed: true }))
      : args;

  return lookupsOf(planning, entity, named, { byAnyField: true }).flatMap((lookup) => {
    // A further argument must be a linked record: `isMemberInWorkout`.
    const [other, ...unused] = lookup.rest;
    const target = other && (targetOf(planning, other) ?? namedEntity(planning, words));
    const relation =
      target && relate(planning, entity, target, fromArgument(keyArgumentOf(other, target)), words);
    if (other ? !relation : !isAnswerable) return [];
    const conditions = [
      ...lookup.selection.conditions,
      ...(state ? [stateCondition(entity, state)] : []),
      ...(relation ? [relation.condition] : []),
    ];
    const selection = { ...lookup.selection, conditions };

    return {
      behaviour: "get",
      action: { kind: "none" },
      answer: { from: "aggregate", aggregate: { selection, measure } },
      ...scored(planning, baseScores.yesOrNo, { entity, explains: words, unused, lookup }),
    };
  });
}
