import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import {
  caseNamesOf,
  isDate,
  isFlag,
  isNumber,
  isText,
  isWhole,
  itemOf,
  type Field,
} from "../../schema/fields.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { bareKind, isOptional } from "../../schema/ids.js";
import { hasVerb } from "../../model/methods/methods.js";
import type { Slot } from "../../model/methods/arguments.js";
import { isSpelledKey, linkAt } from "./binding.js";
import { conditionsOf, equality, filteredField, mainDateOf } from "./filters.js";
import * as listWords from "../../language/lists.js";
import { fieldNaming, namingOf, type Planning } from "./naming.js";
import { argument, type Condition, type Role, type Selection, type Test } from "../operation.js";
import { keyFrom, keySpotOf, relate } from "./relations.js";

/** What a name and some arguments ask of a list. */
export interface Criteria {
  readonly selection: Selection;
  /** The arguments with no clear meaning. */
  readonly rest: readonly Slot[];
  readonly explains: readonly string[];
}

/** Criteria in the making. */
export interface Draft {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly words: readonly string[];
  readonly conditions: Condition[];
  readonly roles: Partial<Record<Role, Slot>>;
  readonly explains: string[];
  searchIn?: Field;
}

function roleOf({ schema, words }: Slot): Role | undefined {
  const name = words.join("");
  const cursor = isDate({ schema, own: [] }) ? undefined : listWords.cursorRoles.get(name);
  if (isWhole(schema)) return listWords.numberRoles.get(name) ?? cursor;
  if (isFlag(schema)) return listWords.flagRoles.get(name);
  if (isText(schema) && listWords.searchName.test(name)) return "search";
  const cases = caseNamesOf(schema);
  if (cases.length === 2 && cases.every((each) => /^(asc|desc)/i.test(each))) return "direction";
  const isOrder =
    cases.length > 0 &&
    cases.every((each) => /^(By[A-Z]|Newest|Oldest)|(Asc|Desc)(ending)?$/.test(each));
  if (isOrder && (words.length === 0 || /sort|order/.test(name))) return "sort";
  return isText(schema) || cases.length > 0 ? (listWords.nameRoles.get(name) ?? cursor) : cursor;
}

/** Explains an argument by its own name or type. */
export function takeNamed(draft: Draft, slot: Slot): boolean {
  const { planning, entity, roles } = draft;
  const role = roleOf(slot);
  const field = filteredField(planning, entity, slot);
  const isField =
    field?.words.join() === slot.words.join() &&
    (role === "search" || !/^(page|limit|offset|sort)/.test(slot.words.join()));
  const isSought = hasVerb(planning.method, "search") && isText(slot.schema) && slot.isNamed;
  if (role && !roles[role] && (!isField || isSought)) return !!(roles[role] = slot);

  const conditions = conditionsOf(planning, entity, slot, draft.words);
  const isPartial =
    (isSought || (isOptional(slot.schema) && field === entity.title)) &&
    field &&
    isText(field.schema) &&
    !linkAt(planning, entity, field);
  draft.conditions.push(
    ...conditions.map((condition): Condition =>
      isPartial && condition.test === "is" ? { ...condition, test: "has" } : condition,
    ),
  );
  const link = field && linkAt(planning, entity, field);
  const namings =
    conditions.length > 0 && field
      ? [fieldNaming(field, planning.method.intent.by), link && namingOf(link.target, draft.words)]
      : [];
  draft.explains.push(...namings.flatMap((naming) => naming?.words ?? []));
  return conditions.length > 0;
}

/** Explains a nameless argument as the key of a record that the list belongs to. */
function takeOwner(draft: Draft, slot: Slot, mustBeNamed: boolean): boolean {
  const { planning, entity, words } = draft;
  const ownWords = namingOf(entity, words)?.words ?? [];
  const others = words.filter((word) => !ownWords.includes(word) && !draft.explains.includes(word));
  const isNamed = (other: Entity): boolean => {
    const naming = namingOf(other, others);
    return !!naming && (naming.strength >= 3 || naming.words.some((word) => word !== "list"));
  };
  const position = (other: Entity): number =>
    others.indexOf(namingOf(other, others)?.words[0] ?? "");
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
      key && isSpelledKey(slot.schema, key) && (mustBeNamed || bareKind(key.schema) === "guid");
    if (!key || isTaken(other) || !(isSameType(slot.schema, key.schema) || isSpelled)) continue;
    const relation = relate(
      planning,
      entity,
      other,
      isOptional(slot.schema) ? argument(slot) : keyFrom(other, slot),
      others,
    );
    if (!relation) continue;
    // With nothing to say which reference is meant, an id that cannot be mistaken may be any of them.
    const isAny =
      !mustBeNamed && bareKind(key.schema) === "guid" && relation.condition.owner === entity;
    const spots = planning.model.links
      .within(entity)
      .filter(({ isMany }) => !isMany)
      .map(keySpotOf)
      .filter((spot) => isSameType(spot.schema, key.schema));
    draft.conditions.push(isAny ? { ...relation.condition, spots } : relation.condition);
    draft.explains.push(...relation.explains, ...(namingOf(other, others)?.words ?? []));
    return true;
  }
  return false;
}

/** Explains a nameless argument as the part of a composite key that groups the records. */
function takeGroup({ planning, entity, conditions }: Draft, slot: Slot): boolean {
  const [group] = entity.key.length > 1 ? entity.key : [];
  const isFree = group && !conditions.some(({ spots }) => spots[0]?.path[0] === group.path[0]);
  if (!isFree || group.own.at(-1) !== "id" || !isSameType(slot.schema, group.schema)) return false;
  conditions.push(equality(planning, entity, group, slot));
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
function takeBy(draft: Draft, slot: Slot): boolean {
  const { planning, entity } = draft;
  const by = planning.method.intent.by.filter((word) => !draft.explains.includes(word));
  const fitting = entity.fields.filter((field) =>
    canConvert(itemOf(slot.schema) ?? slot.schema, itemOf(field.schema) ?? field.schema),
  );
  const field = fitting.toSorted(
    (left, right) =>
      (fieldNaming(right, by)?.strength ?? 0) - (fieldNaming(left, by)?.strength ?? 0),
  )[0];
  const naming = field && fieldNaming(field, by);
  if (!field || !naming) return false;
  draft.explains.push(...naming.words);
  if (hasVerb(planning.method, "search") && isText(field.schema) && isText(slot.schema)) {
    Object.assign(draft, { searchIn: field }).roles.search = slot;
  } else {
    draft.conditions.push(equality(planning, entity, field, slot));
  }
  return true;
}

/** Explains nameless dates as a range or a day, and numbers as a year and a month or a range. */
function takePeriod(draft: Draft, slots: readonly Slot[]): Slot[] {
  const { entity, words } = draft;
  const date = mainDateOf(entity, draft.planning.method.intent.by);
  const said = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const take = (
    field: Field | undefined,
    taken: readonly Slot[],
    tests: readonly Test[],
  ): Slot[] => {
    if (!field || taken.length !== tests.length) return [];
    draft.conditions.push(
      ...taken.map((slot, index) => ({
        owner: entity,
        spots: [field],
        test: tests[index] ?? "is",
        source: argument(slot),
      })),
    );
    draft.explains.push(
      ...words.filter((word) =>
        /^(date|day|range|period|month|year|since|after|before|until)/.test(word),
      ),
      ...(fieldNaming(field, words)?.words ?? []),
    );
    return [...taken];
  };
  const texts = said(/^(date|day|range|period|between)/)
    ? slots.filter(({ schema }) => isText(schema))
    : [];
  const dates = [...slots.filter(({ schema }) => bareKind(schema).startsWith("date")), ...texts];
  const bound = words.find((word) => /^(since|after|from|before|until)$/.test(word));
  const lone = listWords.boundWords.get(bound ?? "") ?? "onDay";
  if (dates.length > 0)
    return take(date, dates, dates.length === 1 ? [lone] : ["atLeast", "atMost"]);
  const numbers = slots.filter(({ schema }) => isNumber(schema));
  if (said(/^month/))
    return take(date, numbers, numbers.length === 1 ? ["inMonth"] : ["inYear", "inMonth"]);
  if (said(/^year/)) return take(date, numbers, ["inYear"]);
  const measured = entity.fields.find(
    (field) => isNumber(field.schema) && !entity.key.includes(field) && fieldNaming(field, words),
  );
  return said(/^(range|between)$/) ? take(measured, numbers, ["atLeast", "atMost"]) : [];
}

/** Explains the nameless arguments, and gives those that stay unexplained. */
export function takeNameless(draft: Draft, slots: readonly Slot[], isPaged: boolean): Slot[] {
  const { planning, words, roles } = draft;
  const period = takePeriod(draft, slots);
  // The number is no limit in `getLast5Orders`, nor in the history of something.
  const isOwned = words.includes("history") && planning.model.links.within(draft.entity).length > 0;
  const ranks = [listWords.recentWords, listWords.topWords, listWords.soonWords];
  const isRanked =
    words.some((word) => word === "random" || ranks.some((set) => set.has(word))) &&
    statedLimit(words) === undefined &&
    !planning.model.links.shownBy(planning.method.form.payload).includes(draft.entity) &&
    !(isOwned && slots.length === 1);
  const speaksOfPages = planning.method.intent.words.some((word) =>
    /^(pages?|paged|paginated)$/.test(word),
  );
  const isSearch =
    hasVerb(planning.method, "search") ||
    words.some((word) => /^(search|filter|matching)/.test(word));
  const numbers = slots.filter((slot) => isWhole(slot.schema) && !period.includes(slot));
  const hasPair =
    numbers.length >= 2 &&
    (isPaged || speaksOfPages || planning.model.links.within(draft.entity).length === 0);
  const give = (role: Role, slot: Slot): boolean => !roles[role] && !!(roles[role] = slot);

  return slots.filter((slot) => {
    if (period.includes(slot)) return false;
    const isLast = slot === numbers.at(-1);
    if (hasPair && slot === numbers.at(-2))
      return !give(speaksOfPages || isPaged ? "page" : "offset", slot);
    if (
      isLast &&
      (hasPair ||
        (isRanked && !planning.method.intent.by.length) ||
        (isRanked && numbers.length > 1))
    )
      return !give("limit", slot);
    if (takeOwner(draft, slot, true) || takeBy(draft, slot)) return false;
    if (
      isText(slot.schema) &&
      (isSearch || isOptional(slot.schema)) &&
      draft.entity.home.kind === "table" &&
      give("search", slot)
    )
      return false;
    if (isLast && speaksOfPages) return !give("page", slot);
    if (!isOptional(slot.schema) && takeOwner(draft, slot, false)) return false;
    if (takeGroup(draft, slot)) return false;
    if (isFlag(slot.schema)) return true;
    return (
      !(isLast && isOptional(slot.schema) && !isSearch && give("limit", slot)) &&
      !(isLast && isPaged && give("page", slot))
    );
  });
}
