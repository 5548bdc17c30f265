import { rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { isNumber, isWhole, isWithin, itemOf } from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { wrapperOf } from "../../schema/ids.js";
import { hasVerb } from "../../model/methods/methods.js";
import { describeSlot, type Slot } from "../../model/methods/arguments.js";
import { namedStates } from "../../model/entities/states.js";
import { singular } from "../../language/words.js";
import { amountEffects } from "./effects/amounts.js";
import { linkAt, targetOf, writableFields } from "../arguments/binding.js";
import type { Candidate } from "./ranking.js";
import { selectionToWrite, criteriaOf } from "../arguments/criteria.js";
import type { Effect, Remainder } from "./effects/effect.js";
import type { Pick } from "../arguments/key-lookups.js";
import { clearingEffects, membershipEffects } from "./effects/lists.js";
import { positionName } from "../../language/lists.js";
import { firstDropped } from "../arguments/matching.js";
import { isRecordOf, lineageWords, namingOf, type Planning } from "../arguments/naming.js";
import { constant, type Assignment, type Change, type Insert } from "../operation.js";
import { picksOf } from "../arguments/lookups.js";
import { swappable } from "../reads/candidates.js";
import { settingEffects } from "./effects/settings.js";
import { endEffects, startEffects, stateEffects, stopEffects } from "./effects/states.js";

/** Whether a name speaks of several of an entity's records. */
export function isPlural({ method: { intent } }: Planning, entity: Entity): boolean {
  const last = namingOf(entity, intent.words)?.words.at(-1);
  return intent.words.includes("all") || (last !== undefined && singular(last) !== last);
}

function effectsOn(remainder: Remainder): Effect[] {
  const { method } = remainder.planning;
  if (hasVerb(method, "cancel"))
    return (
      [stateEffects(remainder), stopEffects(remainder), endEffects(remainder)].find(
        ({ length }) => length > 0,
      ) ?? []
    );
  if (hasVerb(method, "start"))
    return (
      [stateEffects(remainder), startEffects(remainder)].find(({ length }) => length > 0) ?? []
    );
  if (hasVerb(method, "inspect")) return stateEffects(remainder);
  const states = stateEffects(remainder);
  const finders = [
    membershipEffects,
    amountEffects,
    settingEffects,
    ...(states.length > 0 ? [] : [clearingEffects]),
    ...(states.length === 0 && /^(end|finish)$/.test(method.intent.verbWord) ? [endEffects] : []),
  ];
  return [...states, ...finders.flatMap((find) => find(remainder))];
}

/** A revision that a caller passes along is one that the server raises. */
export function revisionBump({ method }: Planning, entity: Entity): Assignment[] {
  const revisions = method.slots.filter(
    ({ role, schema }) => role === "context" && isWhole(schema) && wrapperOf(schema),
  );
  const field = entity.fields.find(({ schema }) =>
    revisions.some((slot) => wrapperOf(slot.schema) === wrapperOf(schema)),
  );
  return field ? [{ field, mode: "add", source: constant(1) }] : [];
}

/** What a save does when it finds nothing: add a record with the key and the fields that it was given. */
function fallbackInsert(
  planning: Planning,
  pick: Pick,
  slots: readonly Slot[],
  { assignments, strength }: Effect,
): Insert | undefined {
  const { method } = planning;
  const { entity, conditions } = pick.selection;
  const isSettable =
    entity.key.length > 1 &&
    hasVerb(method, "update", "toggle", "mark") &&
    !assignments.some(({ field }) => entity.key.includes(field));
  if (
    entity.home.kind === "value" ||
    !(hasVerb(method, "save") || isSettable) ||
    assignments.some(({ mode }) => mode !== "set" && mode !== "flip")
  )
    return undefined;
  const own = conditions.filter(({ owner }) => owner === entity);
  const keys = own.flatMap(({ spots: [spot], source }): Assignment[] => {
    const field = writableFields(planning, entity).findLast(
      ({ path }) => spot && isWithin(spot.path, path),
    );
    return field ? [{ field, mode: "set", source }] : [];
  });
  const isPartial =
    !isSettable &&
    strength > 0 &&
    !slots.some(({ holder }) => isRecordOf(planning, entity, holder));
  const parent =
    entity.home.kind === "list"
      ? {
          ...pick.selection,
          entity: entity.home.parent,
          conditions: conditions.filter(({ owner }) => owner !== entity),
        }
      : undefined;
  if (isPartial || (parent?.conditions.length === 0 && rootOf(entity).home.kind === "table"))
    return undefined;
  return { kind: "insert", entity, parent, assignments: [...keys, ...assignments] };
}

/** Two plain ids of which either may be the record's, since the name has the other's first. */
function isOrderUnclear(
  planning: Planning,
  pick: Pick,
  { assignments }: Effect,
): readonly [Slot, Slot] | undefined {
  const { entity } = pick.selection;
  const { words } = planning.method.intent;
  const [key, ...others] = pick.ids;
  const [{ field, source } = {}] = assignments;
  const link = field && linkAt(planning, entity, field);
  if (
    !key ||
    others.length > 0 ||
    !link ||
    source?.from !== "argument" ||
    source.slot.words.length > 0 ||
    !isSameType(source.slot.schema, key.schema)
  )
    return undefined;
  const position = (each: Entity): number => words.indexOf(namingOf(each, words)?.words[0] ?? "");
  const isOtherFirst = position(link.target) >= 0 && position(link.target) < position(entity);
  return isOtherFirst || swappable([key, source.slot]) ? [key, source.slot] : undefined;
}

/** Picks all records that meet some criteria, as in `markAllRead` or `archiveOrdersByCustomer`. */
function manyOf(planning: Planning, entity: Entity, slots: readonly Slot[]): Pick[] {
  const { intent } = planning.method;
  const stated = namedStates(
    entity,
    intent.words.filter((word) => !lineageWords(entity, intent.words).includes(word)),
  ).flatMap(({ explains }) => explains);
  const words = intent.words.filter((word) => !stated.includes(word));
  const isMany =
    entity.home.kind !== "value" &&
    isPlural(planning, entity) &&
    !planning.method.endpoint.http?.resource;
  const criteria = isMany ? criteriaOf(planning, entity, slots, words) : undefined;
  const selection = criteria && selectionToWrite(criteria);
  return criteria && selection
    ? [{ ...criteria, selection, isTyped: false, bonus: -1, ids: [] }]
    : [];
}

/** In `addNoteAsDraft: string -> …` the text is a new note's, and picks none. */
function takesNewTitle({ method }: Planning, { selection, rest }: Pick): boolean {
  return (
    hasVerb(method, "add", "create") &&
    method.intent.preposition === "as" &&
    rest.length === 0 &&
    selection.conditions.some(({ test }) => test === "identifies")
  );
}

/** The ways in which a method may change records of an entity. */
export function changesOf(planning: Planning, entity: Entity, slots: readonly Slot[]): Candidate[] {
  const many = manyOf(planning, entity, slots);
  const picks = picksOf(planning, entity, slots).filter((pick) => !takesNewTitle(planning, pick));
  return [...picks, ...many].flatMap((pick) => {
    const remainder = { planning, entity, slots: pick.rest };
    const isMany = many.includes(pick);
    return (isMany ? stateEffects(remainder) : effectsOn(remainder)).map((effect): Candidate => {
      const action: Change = {
        kind: "change",
        selection: pick.selection,
        assignments: [...effect.assignments, ...revisionBump(planning, entity)],
        isMany,
        orInsert: fallbackInsert(planning, pick, slots, effect),
      };
      const dropped = firstDropped(planning, entity, effect.rest, effect.assignments.length, false);
      const unclear = isOrderUnclear(planning, pick, effect);
      const swap = swappable(unclear ?? pick.ids);
      const idle = effect.rest.filter((slot) => !slot.isNamed && !targetOf(planning, slot));
      return {
        action,
        entity,
        slots,
        swap,
        explains: [...pick.explains, ...effect.explains],
        isPointedAt: pick.isTyped,
        namesField:
          effect.strength >= (entity.home.kind === "value" ? 1 : 1.9) ||
          (effect.strength >= 1 &&
            pick.selection.conditions.some(({ source }) => source.from === "caller")),
        bonus: pick.bonus + effect.strength - idle.length * 1.5,
        objection: dropped
          ? `it would drop ${describeSlot(dropped)}`
          : unclear && !swap
            ? "either id may be the record's"
            : undefined,
      };
    });
  });
}

/** The way in which a method may put an entity's records in the order of some keys. */
export function reordersOf(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
): Candidate[] {
  const key = soleKey(entity);
  const keys = slots.find(
    ({ schema }) => key && isSameType(itemOf(schema) ?? entity.schema, key.schema),
  );
  const field = entity.fields.find(
    ({ own, schema }) => isNumber(schema) && positionName.test(own.join("")),
  );
  if (!hasVerb(planning.method, "reorder") || !keys || (!field && entity.home.kind !== "list"))
    return [];
  const criteria = criteriaOf(
    planning,
    entity,
    slots.filter((slot) => slot !== keys),
    planning.method.intent.words,
  );
  if (!criteria) return [];
  const action = {
    kind: "reorder",
    selection: { ...criteria.selection, order: undefined },
    keys,
    field,
  } as const;
  return [
    {
      action,
      entity,
      slots,
      explains: criteria.explains,
      isPointedAt: targetOf(planning, keys) === entity,
      bonus: -criteria.rest.length,
    },
  ];
}

/** The ways in which a method may move a child from one parent's list to another's. */
export function movesOf(planning: Planning, entity: Entity, slots: readonly Slot[]): Candidate[] {
  const { home } = entity;
  if (home.kind !== "list" || planning.method.intent.verbWord !== "move") return [];
  const isOrigin = ({ words }: Slot): boolean => /^(from|source|old)$/.test(words[0] ?? "");
  const isParents = ({ words }: Slot): boolean => !!namingOf(home.parent, words);
  const own = slots.filter((slot) => !isOrigin(slot) && !isParents(slot));
  return picksOf(planning, entity, own).flatMap((pick) => {
    const others = slots.filter(
      (slot) => (isParents(slot) && !isOrigin(slot)) || pick.rest.includes(slot),
    );
    const [target] = picksOf(planning, home.parent, others);
    if (!target || target.rest.some(({ schema }) => !isWhole(schema))) return [];
    const action = {
      kind: "move",
      selection: pick.selection,
      parent: target.selection,
      index: target.rest[0],
    } as const;
    return [
      {
        action,
        entity,
        slots,
        explains: [],
        isPointedAt: pick.isTyped,
        bonus: 3 - pick.ids.length / 10,
      },
    ];
  });
}
