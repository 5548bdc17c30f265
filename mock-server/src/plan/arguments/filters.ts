import { shapeOf } from "@aesop/sdk/internal";
import { soleKey, type Entity } from "../../model/entities/entity.js";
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
import { bare, bareKind, isOptional } from "../../schema/ids.js";
import { payloadOf } from "../../model/methods/result-form.js";
import { slotsAt, type Slot } from "../../model/methods/arguments.js";
import { namedStates, type NamedState } from "../../model/entities/states.js";
import { wordsOf } from "../../language/words.js";
import { affinity, keySlotOf, linkAt, targetOf } from "./binding.js";
import { boundWords } from "../../language/lists.js";
import { fieldNaming, type Planning } from "./naming.js";
import { argument, constant, type Condition, type Spot, type Test } from "../operation.js";
import { keySpotOf, relate } from "./relations.js";

/** The condition of being, or not being, in a state. */
export function stateCondition(owner: Entity, { field, value, isNegated }: NamedState): Condition {
  const base = { owner, spots: [field], isStrict: true };
  if (value !== true)
    return { ...base, test: isNegated ? "isNot" : "is", source: { from: "case", name: value } };
  if (isFlag(field.schema))
    return { ...base, test: isNegated ? "isNot" : "is", source: constant(true) };
  return { ...base, test: isNegated ? "is" : "isNot", source: constant(null) };
}

/** The date that says when a record took place: the one that some words name, else the first. */
export function mainDateOf({ fields }: Entity, words: readonly string[] = []): Field | undefined {
  const dates = fields.filter((field) => isDate(field) && field.path.length < 3);
  const isAside = ({ own }: Field): boolean =>
    /updat|modif|birth|born|expir|end|due/.test(own.join());
  const telling = words.filter((word) => !/^(date|time|at)$/.test(word));
  return (
    dates.find((field) => fieldNaming(field, telling)) ??
    dates.find((field) => !isAside(field) && !isOptional(field.schema)) ??
    dates.find((field) => !isAside(field)) ??
    dates[0]
  );
}

/** The condition that a field, or any item of it, is what an argument says. */
export function equality(planning: Planning, owner: Entity, field: Field, slot: Slot): Condition {
  const link = linkAt(planning, owner, field);
  const spot: Spot = link
    ? keySpotOf(link)
    : { path: field.path, schema: itemOf(field.schema) ?? field.schema };
  const test = bareKind(field.schema).startsWith("dateTime") ? "onDay" : "is";
  return {
    owner,
    spots: [spot],
    test,
    source: argument(link ? keySlotOf(slot, link.target) : slot),
  };
}

/** The field that a named argument filters by. Either may be a list of the other. */
export function filteredField(planning: Planning, entity: Entity, slot: Slot): Field | undefined {
  const words = slot.words.filter((word, index) => index === 0 || word !== "filter");
  const single = { ...slot, words, schema: itemOf(slot.schema) ?? slot.schema };
  const score = (field: Field): number => {
    const item = itemOf(field.schema);
    const direct = affinity(planning, entity, single, field);
    return item && !linkAt(planning, entity, field)
      ? affinity(planning, entity, single, { ...field, schema: item })
      : direct;
  };
  // The `{realm}` further up a path is not about some part's field of that name.
  const isAside = (field: Field): boolean =>
    !!slot.isParent && field.path.length > 1 && !linkAt(planning, entity, field);
  const scores = entity.fields.map((field) => (isAside(field) ? 0 : score(field)));
  const best = Math.max(0, ...scores);
  return best > 0 ? entity.fields[scores.indexOf(best)] : undefined;
}

/** The condition of an argument such as `from`, `minPrice` or `year`. */
function rangeOf(owner: Entity, slot: Slot): Condition | undefined {
  const condition = (field: Field | undefined, test: Test): Condition | undefined =>
    field && { owner, spots: [field], test, source: argument(slot) };
  const name = slot.words.join();
  if (isWhole(slot.schema) && (name === "year" || name === "month")) {
    return condition(mainDateOf(owner), name === "year" ? "inYear" : "inMonth");
  }
  const test = slot.words.map((word) => boundWords.get(word)).find(Boolean);
  const rest = slot.words.filter((word) => !boundWords.has(word));
  const named = owner.fields.find((field) => isNumber(field.schema) && fieldNaming(field, rest));
  if (isNumber(slot.schema)) return test && condition(named, test);
  const isMoment = isDate({ schema: slot.schema, own: [...rest, "date"] });
  return isMoment && (test ?? /^(date|day)$/.test(name))
    ? condition(mainDateOf(owner, rest), test ?? "onDay")
    : undefined;
}

/** The conditions of a union such as `All | Active | InYear of int`, each for its own case. */
function byCases(planning: Planning, entity: Entity, slot: Slot): Condition[] {
  const shape = shapeOf(bare(slot.schema));
  return caseNamesOf(slot.schema).flatMap((name) => {
    const when = { slot, is: name };
    const unionCase =
      shape.kind === "union" ? shape.cases.find((each) => each.name === name) : undefined;
    if (!unionCase || unionCase.fields.length === 0) {
      return namedStates(entity, wordsOf(name))
        .slice(0, 1)
        .map((state) => ({ ...stateCondition(entity, state), when }));
    }
    const [fieldName] = unionCase.fields.length === 1 ? (unionCase.fieldNames ?? []) : [];
    const path = [...slot.path, "value", ...(fieldName === undefined ? [] : [fieldName])];
    const caseWords = wordsOf(fieldName ?? name).filter((word) => word !== "by");
    return slotsAt(path, payloadOf(unionCase), () => false)
      .map((inner) =>
        inner.words.length > 0 ? inner : { ...inner, words: caseWords, isNamed: true },
      )
      .flatMap((inner) => conditionsOf(planning, entity, inner, []))
      .map((condition) => ({ ...condition, when }));
  });
}

/** The conditions of a flag such as `includeArchived` or `onlyActive`. */
function bySwitch(entity: Entity, slot: Slot): Condition[] {
  const isInclusive = slot.words.some((word) => /^(include|show|with)$/.test(word));
  const isExclusive = slot.words.some((word) => /^(exclude|hide)$/.test(word));
  return namedStates(entity, slot.words)
    .slice(0, 1)
    .map((state) => ({
      ...stateCondition(entity, {
        ...state,
        isNegated: state.isNegated !== (isInclusive || isExclusive),
      }),
      when: { slot, is: !isInclusive },
    }));
}

/** What an argument with a name or a telling type asks of an entity's records. */
export function conditionsOf(
  planning: Planning,
  entity: Entity,
  slot: Slot,
  words: readonly string[],
): Condition[] {
  const target = targetOf(planning, slot);
  const key = soleKey(entity);
  const source = argument(target ? keySlotOf(slot, target) : slot);
  const isOwnIds =
    key &&
    itemOf(slot.schema) &&
    (target === entity ||
      (/^(ids|)$/.test(slot.words.join()) &&
        isSameType(itemOf(slot.schema) ?? slot.schema, key.schema) &&
        !isText(key.schema)));
  if (key && isOwnIds) return [{ owner: entity, spots: [key], test: "is", source }];

  const field = filteredField(planning, entity, slot);
  const isExact = field && field.words.join() === slot.words.join();
  const range = isExact && !isDate(field) ? undefined : rangeOf(entity, slot);
  const isOwnKey = field !== undefined && field === key && (target === entity || !!slot.isParent);
  const relation =
    target && (!isExact || isOwnKey) ? relate(planning, entity, target, source, words) : undefined;
  const found =
    relation?.condition ??
    range ??
    (field && !isOwnKey ? equality(planning, entity, field, slot) : undefined);
  if (found) return [found];
  if (isFlag(slot.schema)) return bySwitch(entity, slot);
  const isOwnUnion = entity.fields.some(
    ({ schema }) =>
      caseNamesOf(slot.schema).length > 0 && canConvert(slot.schema, schema) && !isText(schema),
  );
  return isOwnUnion ? [] : byCases(planning, entity, slot);
}
