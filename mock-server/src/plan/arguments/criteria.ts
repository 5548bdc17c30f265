import { endsInId } from "../../language/ids.js";
import * as listWords from "../../language/lists.js";
import type { WordList } from "../../language/word-list.js";
import type { Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { isWithdrawal, namedStates, statesOf } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { counterpartOf } from "../../schema/compatibility.js";
import { isNumber, type Field } from "../../schema/fields.js";
import type { Selection } from "../operation.js";
import { signatureOf } from "./binding.js";
import {
  statedLimit,
  takeNamed,
  takeNameless,
  type Criteria,
  type CriteriaDraft,
} from "./criteria-arguments.js";
import { mainDateOf, stateCondition } from "./filters.js";
import { openLookup } from "./lookups.js";
import type { Planning } from "./naming.js";
import { relate } from "./relations.js";

/** The order that a name asks for, or that a method for reordering implies. */
function orderOf({ planning, entity, words, explains }: CriteriaDraft): Selection["order"] {
  const said = (set: WordList): boolean => {
    const found = words.filter((word) => set.has(word));
    explains.push(...found);
    return found.length > 0;
  };
  const numbers = entity.fields.filter(
    (field) => isNumber(field.schema) && field.path.length === 1 && !endsInId(field.nameWords),
  );
  if (said(listWords.topWords)) {
    const named = numbers.find((field) => matchFieldName(field, words));
    const field =
      named ?? numbers.find(({ nameWords }) => listWords.rankNames.test(nameWords.join()));
    explains.push(...((named && matchFieldName(named, words)?.words) ?? []));
    return field && { field, descending: true };
  }
  if (said(listWords.recentWords)) return { field: mainDateOf(entity, words), descending: true };
  if (said(listWords.soonWords)) return { field: mainDateOf(entity, words), descending: false };
  const canReorder = planning.model.methods.some(
    (method) => hasVerb(method, "reorder") && matchEntityName(entity, method.intent.words),
  );
  const field = numbers.find(({ nameWords }) => listWords.positionName.test(nameWords.join("")));
  return canReorder && field && entity.storage.kind === "table"
    ? { field, descending: false }
    : undefined;
}

/** The conditions that the words of a name set by themselves: a state, or "my". */
function takeWords(draft: CriteriaDraft): void {
  const { planning, entity } = draft;
  const nouns = lineageWords(entity, draft.words);
  const words = draft.words.filter(
    (word) => !nouns.includes(word) && !draft.explains.includes(word),
  );
  const isSet = (field: Field): boolean =>
    draft.conditions.some(({ fields: refs }) => refs.includes(field));
  for (const state of namedStates(entity, words)) {
    if (isSet(state.field) || state.explains.some((word) => draft.explains.includes(word)))
      continue;
    draft.conditions.push(stateCondition(entity, state));
    draft.explains.push(...state.explains);
  }
  // Records that do not show that they are withdrawn cannot be told apart in a plain list.
  const isPlainList = isRead(planning.method) && !words.includes("all");
  for (const state of isPlainList ? statesOf(entity) : []) {
    const isUnseen =
      entity.storage.kind === "table" && !counterpartOf(state.field, entity.storage.shownAs);
    if (isUnseen && isWithdrawal(state) && !isSet(state.field)) {
      draft.conditions.push(stateCondition(entity, { ...state, isNegated: true, explains: [] }));
    }
  }
  const user = planning.model.users?.entity;
  const own = words.filter((word) => /^(my|mine|me|own)$/.test(word));
  const isCurrent = user && matchEntityName(user, words) && words.includes("current");
  const relation =
    user && (own.length > 0 || isCurrent)
      ? relate(planning, entity, user, { from: "caller" }, words)
      : undefined;
  if (relation) draft.conditions.push({ ...relation.condition, isStrict: true });
  const signature = own.length > 0 && !relation ? signatureOf(planning, entity) : undefined;
  if (signature) {
    draft.conditions.push({
      owner: entity,
      fields: [signature],
      test: "is",
      source: { from: "callerName" },
      isStrict: true,
    });
  }
  draft.explains.push(...own, ...(relation?.explains ?? []));
}

/** Reads some words and arguments as asking for some of an entity's records. */
export function criteriaOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  words: readonly string[],
  isPaged = false,
): Criteria | undefined {
  const lookup = openLookup(entity, args);
  if (!lookup) return undefined;
  const draft: CriteriaDraft = { planning, entity, words, conditions: [], roles: {}, explains: [] };
  const unnamed = lookup.rest.filter((argument) => !takeNamed(draft, argument));
  const nameless = takeNameless(
    draft,
    unnamed.filter((argument) => argument.words.length === 0),
    isPaged,
  );
  takeWords(draft);
  const order = orderOf(draft);
  const { conditions, roles, searchIn, explains } = draft;
  return {
    selection: {
      ...lookup.selection,
      conditions,
      roles,
      searchIn,
      order,
      limit: statedLimit(words),
    },
    rest: unnamed.filter((argument) => argument.words.length > 0 || nameless.includes(argument)),
    explains,
  };
}

/** The records that a write to many is for. Every argument must be a filter, and none may be left empty. */
export function selectionToWrite({ selection, rest }: Criteria): Selection | undefined {
  if (rest.length > 0 || Object.keys(selection.roles ?? {}).length > 0) return undefined;
  const conditions = selection.conditions.map((condition) => ({ ...condition, isStrict: true }));
  return { ...selection, conditions };
}
