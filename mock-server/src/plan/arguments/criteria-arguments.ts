import { endsInId } from "../../language/ids.js";
import * as listWords from "../../language/lists.js";
import type { ListRole, Test } from "../../language/lists.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { keyFieldIn } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isInteger,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, kindOf } from "../../schema/ids.js";
import { fromArgument, type Condition, type Selection } from "../operation.js";
import { isSpelledKey, linkAt } from "./binding.js";
import { conditionsOf, equality, filteredField, mainDateOf } from "./filters.js";
import type { Planning } from "./naming.js";
import { keyFrom, relate } from "./relations.js";

/** What a name and some arguments ask of a list. */
export interface Criteria {
  readonly selection: Selection;
  /** The arguments with no clear meaning. */
  readonly rest: readonly Argument[];
  readonly explains: readonly string[];
}

/** Criteria in the making. */
export interface CriteriaDraft {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly words: readonly string[];
  readonly conditions: Condition[];
  readonly roles: Partial<Record<ListRole, Argument>>;
  readonly explains: string[];
  searchIn?: Field;
}

function roleOf({ schema, words }: Argument): ListRole | undefined {
  const name = words.join("");
  const cursor = isDate({ schema, nameWords: [] }) ? undefined : listWords.cursorRoles.get(name);
  if (isInteger(schema)) return listWords.numberRoles.get(name) ?? cursor;
  if (isBoolean(schema)) return listWords.flagRoles.get(name);
  if (isString(schema) && listWords.searchName.test(name)) return "search";
  const cases = caseNamesOf(schema);
  if (cases.length === 2 && cases.every((each) => /^(asc|desc)/i.test(each))) return "direction";
  const isOrder =
    cases.length > 0 &&
    cases.every((each) => /^(By[A-Z]|Newest|Oldest)|(Asc|Desc)(ending)?$/.test(each));
  if (isOrder && (words.length === 0 || /sort|order/.test(name))) return "sort";
  return isString(schema) || cases.length > 0 ? (listWords.nameRoles.get(name) ?? cursor) : cursor;
}

/** Explains an argument by its own name or type. */
export function takeNamed(draft: CriteriaDraft, argument: Argument): boolean {
  const { planning, entity, roles } = draft;
  const role = roleOf(argument);
  const field = filteredField(planning, entity, argument);
  const isField =
    field?.pathWords.join() === argument.words.join() &&
    (role === "search" || !/^(page|limit|offset|sort)/.test(argument.words.join()));
  const isSought =
    hasVerb(planning.method, "search") && isString(argument.schema) && argument.isNamed;
  if (role && !roles[role] && (!isField || isSought)) return !!(roles[role] = argument);

  const conditions = conditionsOf(planning, entity, argument, draft.words);
  const isPartial =
    (isSought || (isOptional(argument.schema) && field === entity.title)) &&
    field &&
    isString(field.schema) &&
    !linkAt(planning, entity, field);
  draft.conditions.push(
    ...conditions.map((condition): Condition =>
      isPartial && condition.test === "is" ? { ...condition, test: "has" } : condition,
    ),
  );
  const link = field && linkAt(planning, entity, field);
  const matches =
    conditions.length > 0 && field
      ? [
          matchFieldName(field, planning.method.intent.by),
          link && matchEntityName(link.target, draft.words),
        ]
      : [];
  draft.explains.push(...matches.flatMap((match) => match?.words ?? []));
  return conditions.length > 0;
}

/** Explains a nameless argument as the key of a record that the list belongs to. */
function takeOwner(draft: CriteriaDraft, argument: Argument, mustBeNamed: boolean): boolean {
  const { planning, entity, words } = draft;
  const ownWords = matchEntityName(entity, words)?.words ?? [];
  const others = words.filter((word) => !ownWords.includes(word) && !draft.explains.includes(word));
  const isNamed = (other: Entity): boolean => {
    const match = matchEntityName(other, others);
    return !!match && (match.strength >= 3 || match.words.some((word) => word !== "list"));
  };
  const position = (other: Entity): number =>
    others.indexOf(matchEntityName(other, others)?.words[0] ?? "");
  const isTaken = (other: Entity): boolean =>
    draft.conditions.some(({ owner }) => owner === other && other !== entity);
  const linked = planning.model.links
    .within(entity)
    .filter(
      ({ isMany, target }) => !isMany && (target !== entity || /child|sub|repl/.test(words.join())),
    )
    .map(({ target }) => target);
  const candidates = mustBeNamed
    ? [
        ...lineageOf(entity).slice(0, -1).filter(isNamed),
        ...[...planning.model.tables.keys()]
          .filter(isNamed)
          .sort((left, right) => position(left) - position(right)),
      ]
    : [...lineageOf(entity).slice(0, -1), ...linked];
  for (const other of candidates) {
    const key = soleKey(other);
    const isSpelled =
      key && isSpelledKey(argument.schema, key) && (mustBeNamed || kindOf(key.schema) === "guid");
    if (!key || isTaken(other) || !(isSameType(argument.schema, key.schema) || isSpelled)) continue;
    const relation = relate(
      planning,
      entity,
      other,
      isOptional(argument.schema) ? fromArgument(argument) : keyFrom(other, argument),
      others,
    );
    if (!relation) continue;
    // With nothing to say which reference is meant, an id that cannot be mistaken may be any of them.
    const isAny =
      !mustBeNamed && kindOf(key.schema) === "guid" && relation.condition.owner === entity;
    const refs = planning.model.links
      .within(entity)
      .filter(({ isMany }) => !isMany)
      .map(keyFieldIn)
      .filter((ref) => isSameType(ref.schema, key.schema));
    draft.conditions.push(isAny ? { ...relation.condition, fields: refs } : relation.condition);
    draft.explains.push(...relation.explains, ...(matchEntityName(other, others)?.words ?? []));
    return true;
  }
  return false;
}

/** Explains a nameless argument as the part of a composite key that groups the records. */
function takeGroup({ planning, entity, conditions }: CriteriaDraft, argument: Argument): boolean {
  const [group] = entity.key.length > 1 ? entity.key : [];
  const isFree =
    group && !conditions.some(({ fields: refs }) => refs[0]?.path[0] === group.path[0]);
  if (!isFree || !endsInId(group.nameWords) || !isSameType(argument.schema, group.schema))
    return false;
  conditions.push(equality(planning, entity, group, argument));
  return true;
}

/** The number of records that a name asks for, as `getTop10Players` does. */
export function statedLimit(words: readonly string[]): number | undefined {
  const digits =
    /\b(?:last|latest|recent|top|first|next) (\d+)\b(?! (?:day|week|month|year|hour))/.exec(
      words.join(" "),
    );
  return digits ? Number(digits[1]) : undefined;
}

/** Explains a nameless argument by the words after "by". */
function takeBy(draft: CriteriaDraft, argument: Argument): boolean {
  const { planning, entity } = draft;
  const by = planning.method.intent.by.filter((word) => !draft.explains.includes(word));
  const fitting = entity.fields.filter((field) =>
    canConvert(itemOf(argument.schema) ?? argument.schema, itemOf(field.schema) ?? field.schema),
  );
  const field = fitting.toSorted(
    (left, right) =>
      (matchFieldName(right, by)?.strength ?? 0) - (matchFieldName(left, by)?.strength ?? 0),
  )[0];
  const match = field && matchFieldName(field, by);
  if (!field || !match) return false;
  draft.explains.push(...match.words);
  if (hasVerb(planning.method, "search") && isString(field.schema) && isString(argument.schema)) {
    Object.assign(draft, { searchIn: field }).roles.search = argument;
  } else {
    draft.conditions.push(equality(planning, entity, field, argument));
  }
  return true;
}

/** Explains nameless dates as a range or a day, and numbers as a year and a month or a range. */
function takePeriod(draft: CriteriaDraft, args: readonly Argument[]): Argument[] {
  const { entity, words } = draft;
  const date = mainDateOf(entity, draft.planning.method.intent.by);
  const said = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const take = (
    field: Field | undefined,
    taken: readonly Argument[],
    tests: readonly Test[],
  ): Argument[] => {
    if (!field || taken.length !== tests.length) return [];
    draft.conditions.push(
      ...taken.map((argument, index) => ({
        owner: entity,
        fields: [field],
        test: tests[index] ?? "is",
        source: fromArgument(argument),
      })),
    );
    draft.explains.push(
      ...words.filter((word) =>
        /^(date|day|range|period|month|year|since|after|before|until)/.test(word),
      ),
      ...(matchFieldName(field, words)?.words ?? []),
    );
    return [...taken];
  };
  const texts = said(/^(date|day|range|period|between)/)
    ? args.filter(({ schema }) => isString(schema))
    : [];
  const dates = [...args.filter(({ schema }) => kindOf(schema).startsWith("date")), ...texts];
  const bound = words.find((word) => /^(since|after|from|before|until)$/.test(word));
  const lone = listWords.boundWords.get(bound ?? "") ?? "onDay";
  if (dates.length > 0)
    return take(date, dates, dates.length === 1 ? [lone] : ["atLeast", "atMost"]);
  const numbers = args.filter(({ schema }) => isNumber(schema));
  if (said(/^month/))
    return take(date, numbers, numbers.length === 1 ? ["inMonth"] : ["inYear", "inMonth"]);
  if (said(/^year/)) return take(date, numbers, ["inYear"]);
  const measured = entity.fields.find(
    (field) =>
      isNumber(field.schema) && !entity.key.includes(field) && matchFieldName(field, words),
  );
  return said(/^(range|between)$/) ? take(measured, numbers, ["atLeast", "atMost"]) : [];
}

/** Explains the nameless arguments, and gives those that stay unexplained. */
export function takeNameless(
  draft: CriteriaDraft,
  args: readonly Argument[],
  isPaged: boolean,
): Argument[] {
  const { planning, words, roles } = draft;
  const period = takePeriod(draft, args);
  // The number is no limit in `getLast5Orders`, nor in the history of something.
  const isOwned = words.includes("history") && planning.model.links.within(draft.entity).length > 0;
  const ranks = [listWords.recentWords, listWords.topWords, listWords.soonWords];
  const isRanked =
    words.some((word) => word === "random" || ranks.some((set) => set.has(word))) &&
    statedLimit(words) === undefined &&
    !planning.model.links.shownBy(planning.method.form.payload).includes(draft.entity) &&
    !(isOwned && args.length === 1);
  const speaksOfPages = planning.method.intent.words.some((word) =>
    /^(pages?|paged|paginated)$/.test(word),
  );
  const isSearch =
    hasVerb(planning.method, "search") ||
    words.some((word) => /^(search|filter|matching)/.test(word));
  const numbers = args.filter(
    (argument) => isInteger(argument.schema) && !period.includes(argument),
  );
  const hasPair =
    numbers.length >= 2 &&
    (isPaged || speaksOfPages || planning.model.links.within(draft.entity).length === 0);
  const give = (role: ListRole, argument: Argument): boolean =>
    !roles[role] && !!(roles[role] = argument);

  return args.filter((argument) => {
    if (period.includes(argument)) return false;
    const isLast = argument === numbers.at(-1);
    if (hasPair && argument === numbers.at(-2))
      return !give(speaksOfPages || isPaged ? "page" : "offset", argument);
    if (
      isLast &&
      (hasPair ||
        (isRanked && !planning.method.intent.by.length) ||
        (isRanked && numbers.length > 1))
    )
      return !give("limit", argument);
    if (takeOwner(draft, argument, true) || takeBy(draft, argument)) return false;
    if (
      isString(argument.schema) &&
      (isSearch || isOptional(argument.schema)) &&
      draft.entity.storage.kind === "table" &&
      give("search", argument)
    )
      return false;
    if (isLast && speaksOfPages) return !give("page", argument);
    if (!isOptional(argument.schema) && takeOwner(draft, argument, false)) return false;
    if (takeGroup(draft, argument)) return false;
    if (isBoolean(argument.schema)) return true;
    return (
      !(isLast && isOptional(argument.schema) && !isSearch && give("limit", argument)) &&
      !(isLast && isPaged && give("page", argument))
    );
  });
}
