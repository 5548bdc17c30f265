// Reads the name and arguments of a method as asking for some records, in an order.
import { allWords } from "../../language/common.js";
import { endsInId } from "../../language/ids.js";
import {
  cursorRoles,
  directionWords,
  flagRoles,
  isOrderName,
  nameRoles,
  numberRoles,
  pagingWords,
  positionNames,
  rankWords,
  recentWords,
  searchNames,
  soonWords,
  sortWords,
  statedLimit,
  topWords,
} from "../../language/lists.js";
import { currentWords, mineWords } from "../../language/ownership.js";
import type { WordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import type { Entity } from "../../model/entities/entity.js";
import {
  entityAndParentWords,
  matchEntityName,
  matchFieldName,
} from "../../model/entities/naming.js";
import {
  hidesRecord,
  namedStates,
  statesOf,
  type NamedState,
} from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead, type Method } from "../../model/methods/methods.js";
import { RuleSet, type Chosen } from "../../model/rules.js";
import { counterpartOf } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isInteger,
  isNumber,
  isString,
  type Field,
} from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { fieldIs, type ListRole, type Selection } from "../operation/selection.js";
import { authorFieldOf, linkAt } from "./binding.js";
import { CriteriaDraft, type MaybeClause } from "./clauses.js";
import { conditionsOf, filteredField, isNamedAs, mainDateOf, stateCondition } from "./filters.js";
import { startLookup } from "./lookups.js";
import { addNameless } from "./nameless-criteria.js";
import type { Planning } from "./naming.js";
import { relate } from "./relations.js";

/** What a name and some arguments ask of a list. */
export interface Criteria extends Chosen {
  readonly selection: Selection;
  /** The arguments with no clear meaning. */
  readonly rest: readonly Argument[];
  /** The words of the name that it explains. */
  readonly explains: readonly string[];
}

/** The part that an argument's name or type gives it in paging, sorting or searching. */
function roleOf({ schema, words }: Argument): ListRole | undefined {
  const name = words.join("");
  const cursor = isDate({ schema, nameWords: [] }) ? undefined : cursorRoles.get(name);
  if (isInteger(schema)) return numberRoles.get(name) ?? cursor;
  if (isBoolean(schema)) return flagRoles.get(name);
  if (isString(schema)) return searchNames.has(name) ? "search" : (nameRoles.get(name) ?? cursor);
  const cases = caseNamesOf(schema).map(wordsOf);
  if (cases.length === 0) return cursor;
  if (cases.length === 2 && cases.every((each) => directionWords.starts(each))) return "direction";
  if ((words.length === 0 || sortWords.isIn(words)) && cases.every(isOrderName)) return "sort";
  return nameRoles.get(name) ?? cursor;
}

/** Whether an argument is named text in a search, which need only be part of a field. */
function isSearchText({ planning }: CriteriaDraft, { schema, isNamed }: Argument): boolean {
  return hasVerb(planning.method, "search") && isString(schema) && isNamed;
}

/** What an argument means by its own name or type, given the field that it fits best. */
const byArgument = new RuleSet<[CriteriaDraft, Argument, Field | undefined], MaybeClause>(
  "filterArgument",
  {
    // It pages, sorts or searches, unless it is more likely a field: `limit`, but not a shoe's `size`.
    role: (draft, argument, field) => {
      const role = roleOf(argument);
      if (!role || draft.roles[role]) return false;
      const isField = isNamedAs(argument, field) && !pagingWords.starts(argument.words);
      return (!isField || isSearchText(draft, argument)) && draft.asRole(role, argument);
    },
    // It filters. Text in a search, or an optional title, matches part of a field.
    condition: (draft, argument, field) => {
      const { planning, entity, words } = draft;
      const found = conditionsOf(planning, entity, argument, words);
      if (found.length === 0) return false;
      const link = field && linkAt(planning, entity, field);
      const isOptionalTitle = isOptional(argument.schema) && field === entity.title;
      const isPartial =
        field &&
        isString(field.schema) &&
        !link &&
        (isSearchText(draft, argument) || isOptionalTitle);
      const matches = [
        field && matchFieldName(field, planning.method.intent.by),
        link && matchEntityName(link.target, words),
      ];
      return {
        conditions: found.map((each) =>
          isPartial && each.test === "is" ? { ...each, test: "has" } : each,
        ),
        uses: [argument],
        explains: matches.flatMap((match) => match?.words ?? []),
      };
    },
  },
);

/** The first state of each field that has no condition yet; no word names two of them. */
function freeStates({ conditions }: CriteriaDraft, states: readonly NamedState[]): NamedState[] {
  const kept: NamedState[] = [];
  for (const state of states) {
    const isRival = ({ field, explains }: NamedState): boolean =>
      field === state.field || explains.some((word) => state.explains.includes(word));
    const isSet = conditions.some(({ fields }) => fields.includes(state.field));
    if (!isSet && !kept.some(isRival)) kept.push(state);
  }
  return kept;
}

/** The conditions that the remaining words of a name set. All of these rules apply. */
const byWord = new RuleSet<[CriteriaDraft, words: string[], named: NamedState[]], MaybeClause>(
  "filterWord",
  {
    // The name gives a state: `getOpenTickets`.
    state: ({ entity }, _, named) =>
      named.length > 0 && {
        conditions: named.map((state) => stateCondition(entity, state)),
        explains: named.flatMap(({ explains }) => explains),
      },
    // A read leaves out archived records if its type cannot show that they are, unless it asks for "all".
    hidesWithdrawn: (draft, words, named) => {
      const { planning, entity } = draft;
      const { storage } = entity;
      if (!isRead(planning.method) || allWords.isIn(words) || storage.kind !== "table")
        return false;
      const hidden = statesOf(entity)
        .filter((state) => hidesRecord(state) && !counterpartOf(state.field, storage.shownAs))
        .filter((state) => !named.some(({ field }) => field === state.field))
        .map((state) => ({ ...state, isNegated: true, explains: [] }));
      const conditions = freeStates(draft, hidden).map((state) => stateCondition(entity, state));
      return conditions.length > 0 && { conditions };
    },
    // The records that link to the caller, or else have the caller's name as author: `getMyOrders`.
    mine: ({ planning, entity }, words) => {
      const user = planning.model.users?.entity;
      const mine = words.filter((word) => mineWords.has(word));
      const isCurrentUser = user && currentWords.isIn(words) && matchEntityName(user, words);
      if (mine.length === 0 && !isCurrentUser) return false;
      const relation = user && relate(planning, entity, user, { from: "caller" }, words);
      const explains = [...mine, ...(relation?.explains ?? [])];
      if (relation) return { conditions: [{ ...relation.condition, isStrict: true }], explains };
      const author = mine.length > 0 && authorFieldOf(planning, entity);
      return {
        conditions: author ? [fieldIs(entity, author, { from: "callerName" })] : [],
        explains,
      };
    },
  },
);

/** The numbers of a record that are no ids. */
function sortableNumbers({ fields }: Entity): Field[] {
  return fields.filter(
    ({ schema, path, nameWords }) => isNumber(schema) && path.length === 1 && !endsInId(nameWords),
  );
}

/** Orders by the main date, if the name has one of some words. */
function byDate(
  { entity, words }: CriteriaDraft,
  list: WordList,
  descending: boolean,
): MaybeClause {
  const explains = words.filter((word) => list.has(word));
  return (
    explains.length > 0 && { order: { field: mainDateOf(entity, words), descending }, explains }
  );
}

/** The order of a list. */
const orders = new RuleSet<[CriteriaDraft], MaybeClause>("order", {
  // The greatest first, by the number that the name gives or else by a score: `getTopPlayers`.
  top: ({ entity, words }) => {
    const explains = words.filter((word) => topWords.has(word));
    if (explains.length === 0) return false;
    const numbers = sortableNumbers(entity);
    const named = numbers.find((each) => matchFieldName(each, words));
    const field = named ?? numbers.find(({ nameWords }) => rankWords.isIn(nameWords));
    const match = named && matchFieldName(named, words);
    return {
      order: field && { field, descending: true },
      explains: [...explains, ...(match?.words ?? [])],
    };
  },
  // The latest first: `getRecentOrders`.
  recent: (draft) => byDate(draft, recentWords, true),
  // The earliest first: `getUpcomingEvents`.
  soon: (draft) => byDate(draft, soonWords, false),
  // By a `Position` field, if some method reorders the records.
  position: ({ planning, entity }) => {
    const field = sortableNumbers(entity).find(({ nameWords }) => positionNames.isName(nameWords));
    const reorders = (method: Method): boolean =>
      hasVerb(method, "reorder") && !!matchEntityName(entity, method.intent.words);
    if (!field || entity.storage.kind !== "table") return false;
    return planning.model.methods.some(reorders) && { order: { field, descending: false } };
  },
});

/** Reads some words and arguments as asking for some of an entity's records. */
export function criteriaOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  words: readonly string[],
  isPaged = false,
): Criteria | undefined {
  const lookup = startLookup(entity, args);
  if (!lookup) return undefined;
  const draft = new CriteriaDraft(planning, entity, words);
  const unused = (): Argument[] => lookup.rest.filter((each) => !draft.used.includes(each));
  for (const argument of lookup.rest) {
    draft.add(byArgument.find(draft, argument, filteredField(planning, entity, argument)));
  }
  const nameless = unused().filter((argument) => argument.words.length === 0);
  addNameless(draft, nameless, isPaged);

  const nouns = entityAndParentWords(entity, words);
  const remaining = draft.unexplained(words).filter((word) => !nouns.includes(word));
  const states = freeStates(draft, namedStates(entity, remaining));
  for (const found of byWord.all(draft, remaining, states)) draft.add(found);
  draft.add(orders.find(draft));

  const { conditions, roles, searchIn, order, explains, rules } = draft;
  const limit = statedLimit(words);
  const selection = { ...lookup.selection, conditions, roles, searchIn, order, limit };
  return { selection, rest: unused(), explains, rules };
}

/** The records that a write to many is for. Every argument must be a filter, and none may be left empty. */
export function selectionToWrite({ selection, rest }: Criteria): Selection | undefined {
  if (rest.length > 0 || Object.keys(selection.roles ?? {}).length > 0) return undefined;
  const conditions = selection.conditions.map((condition) => ({ ...condition, isStrict: true }));
  return { ...selection, conditions };
}
