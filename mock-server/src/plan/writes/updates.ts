import { singular } from "../../language/inflection.js";
import { positionName } from "../../language/lists.js";
import { rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName } from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import { isInteger, isNumber, isWithin, itemOf } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { linkAt, targetOf, writableFields } from "../arguments/binding.js";
import { criteriaOf, selectionToWrite } from "../arguments/criteria.js";
import { swappable, type Lookup } from "../arguments/key-lookups.js";
import { lookupsOf } from "../arguments/lookups.js";
import { firstDropped } from "../arguments/matching.js";
import { isRecordOf, type Planning } from "../arguments/naming.js";
import { constant, type Assignment, type Insert, type Update } from "../operation.js";
import { amountEffects } from "./effects/amounts.js";
import type { Effect, EffectContext } from "./effects/effect.js";
import { clearingEffects, membershipEffects } from "./effects/lists.js";
import { settingEffects } from "./effects/settings.js";
import { endEffects, startEffects, stateEffects, stopEffects } from "./effects/states.js";
import type { WriteCandidate } from "./ranking.js";

/** Whether a name speaks of several of an entity's records. */
export function isPlural({ method: { intent } }: Planning, entity: Entity): boolean {
  const last = matchEntityName(entity, intent.words)?.words.at(-1);
  return intent.words.includes("all") || (last !== undefined && singular(last) !== last);
}

function effectsOn(context: EffectContext): Effect[] {
  const { method } = context.planning;
  if (hasVerb(method, "cancel"))
    return (
      [stateEffects(context), stopEffects(context), endEffects(context)].find(
        ({ length }) => length > 0,
      ) ?? []
    );
  if (hasVerb(method, "start"))
    return [stateEffects(context), startEffects(context)].find(({ length }) => length > 0) ?? [];
  if (hasVerb(method, "inspect")) return stateEffects(context);
  const states = stateEffects(context);
  const finders = [
    membershipEffects,
    amountEffects,
    settingEffects,
    ...(states.length > 0 ? [] : [clearingEffects]),
    ...(states.length === 0 && /^(end|finish)$/.test(method.intent.verbWord) ? [endEffects] : []),
  ];
  return [...states, ...finders.flatMap((find) => find(context))];
}

/** A revision that a caller passes along is one that the server raises. */
export function revisionBump({ method }: Planning, entity: Entity): Assignment[] {
  const revisions = method.args.filter(
    ({ role, schema }) => role === "context" && isInteger(schema) && wrapperOf(schema),
  );
  const field = entity.fields.find(({ schema }) =>
    revisions.some((argument) => wrapperOf(argument.schema) === wrapperOf(schema)),
  );
  return field ? [{ field, mode: "add", source: constant(1) }] : [];
}

/** What a save does when it finds nothing: add a record with the key and the fields that it was given. */
function fallbackInsert(
  planning: Planning,
  lookup: Lookup,
  args: readonly Argument[],
  { assignments, strength }: Effect,
): Insert | undefined {
  const { method } = planning;
  const { entity, conditions } = lookup.selection;
  const isSettable =
    entity.key.length > 1 &&
    hasVerb(method, "update", "toggle", "mark") &&
    !assignments.some(({ field }) => entity.key.includes(field));
  if (
    entity.storage.kind === "value" ||
    !(hasVerb(method, "save") || isSettable) ||
    assignments.some(({ mode }) => mode !== "set" && mode !== "flip")
  )
    return undefined;
  const own = conditions.filter(({ owner }) => owner === entity);
  const keys = own.flatMap(({ fields: [ref], source }): Assignment[] => {
    const field = writableFields(planning, entity).findLast(
      ({ path }) => ref && isWithin(ref.path, path),
    );
    return field ? [{ field, mode: "set", source }] : [];
  });
  const isPartial =
    !isSettable && strength > 0 && !args.some(({ holder }) => isRecordOf(planning, entity, holder));
  const parent =
    entity.storage.kind === "list"
      ? {
          ...lookup.selection,
          entity: entity.storage.parent,
          conditions: conditions.filter(({ owner }) => owner !== entity),
        }
      : undefined;
  if (isPartial || (parent?.conditions.length === 0 && rootOf(entity).storage.kind === "table"))
    return undefined;
  return { kind: "insert", entity, parent, assignments: [...keys, ...assignments] };
}

/** Two plain ids of which either may be the record's, since the name has the other's first. */
function isOrderUnclear(
  planning: Planning,
  lookup: Lookup,
  { assignments }: Effect,
): readonly [Argument, Argument] | undefined {
  const { entity } = lookup.selection;
  const { words } = planning.method.intent;
  const [key, ...others] = lookup.ids;
  const [{ field, source } = {}] = assignments;
  const link = field && linkAt(planning, entity, field);
  if (
    !key ||
    others.length > 0 ||
    !link ||
    source?.from !== "argument" ||
    source.argument.words.length > 0 ||
    !isSameType(source.argument.schema, key.schema)
  )
    return undefined;
  const position = (each: Entity): number =>
    words.indexOf(matchEntityName(each, words)?.words[0] ?? "");
  const isOtherFirst = position(link.target) >= 0 && position(link.target) < position(entity);
  return isOtherFirst || swappable([key, source.argument]) ? [key, source.argument] : undefined;
}

/** Picks all records that meet some criteria, as in `markAllRead` or `archiveOrdersByCustomer`. */
function manyOf(planning: Planning, entity: Entity, args: readonly Argument[]): Lookup[] {
  const { intent } = planning.method;
  const stated = namedStates(
    entity,
    intent.words.filter((word) => !lineageWords(entity, intent.words).includes(word)),
  ).flatMap(({ explains }) => explains);
  const words = intent.words.filter((word) => !stated.includes(word));
  const isMany =
    entity.storage.kind !== "value" &&
    isPlural(planning, entity) &&
    !planning.method.endpoint.http?.resource;
  const criteria = isMany ? criteriaOf(planning, entity, args, words) : undefined;
  const selection = criteria && selectionToWrite(criteria);
  return criteria && selection
    ? [{ ...criteria, selection, isTyped: false, bonus: -1, ids: [] }]
    : [];
}

/** In `addNoteAsDraft: string -> …` the text is a new note's, and picks none. */
function takesNewTitle({ method }: Planning, { selection, rest }: Lookup): boolean {
  return (
    hasVerb(method, "add", "create") &&
    method.intent.preposition === "as" &&
    rest.length === 0 &&
    selection.conditions.some(({ test }) => test === "identifies")
  );
}

/** The ways in which a method may change records of an entity. */
export function updatesOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): WriteCandidate[] {
  const many = manyOf(planning, entity, args);
  const lookups = lookupsOf(planning, entity, args).filter(
    (lookup) => !takesNewTitle(planning, lookup),
  );
  return [...lookups, ...many].flatMap((lookup) => {
    const context = { planning, entity, args: lookup.rest };
    const isMany = many.includes(lookup);
    return (isMany ? stateEffects(context) : effectsOn(context)).map((effect): WriteCandidate => {
      const action: Update = {
        kind: "update",
        selection: lookup.selection,
        assignments: [...effect.assignments, ...revisionBump(planning, entity)],
        isMany,
        orInsert: fallbackInsert(planning, lookup, args, effect),
      };
      const dropped = firstDropped(planning, entity, effect.rest, effect.assignments.length, false);
      const unclear = isOrderUnclear(planning, lookup, effect);
      const swap = swappable(unclear ?? lookup.ids);
      const idle = effect.rest.filter(
        (argument) => !argument.isNamed && !targetOf(planning, argument),
      );
      return {
        action,
        entity,
        args,
        swap,
        explains: [...lookup.explains, ...effect.explains],
        isPointedAt: lookup.isTyped,
        namesField:
          effect.strength >= (entity.storage.kind === "value" ? 1 : 1.9) ||
          (effect.strength >= 1 &&
            lookup.selection.conditions.some(({ source }) => source.from === "caller")),
        bonus: lookup.bonus + effect.strength - idle.length * 1.5,
        objection: dropped
          ? `it would drop ${describeArgument(dropped)}`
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
  args: readonly Argument[],
): WriteCandidate[] {
  const key = soleKey(entity);
  const keys = args.find(
    ({ schema }) => key && isSameType(itemOf(schema) ?? entity.schema, key.schema),
  );
  const field = entity.fields.find(
    ({ nameWords, schema }) => isNumber(schema) && positionName.test(nameWords.join("")),
  );
  if (!hasVerb(planning.method, "reorder") || !keys || (!field && entity.storage.kind !== "list"))
    return [];
  const criteria = criteriaOf(
    planning,
    entity,
    args.filter((argument) => argument !== keys),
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
      args,
      explains: criteria.explains,
      isPointedAt: targetOf(planning, keys) === entity,
      bonus: -criteria.rest.length,
    },
  ];
}

/** The ways in which a method may move a child from one parent's list to another's. */
export function movesOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): WriteCandidate[] {
  const { storage } = entity;
  if (storage.kind !== "list" || planning.method.intent.verbWord !== "move") return [];
  const isOrigin = ({ words }: Argument): boolean => /^(from|source|old)$/.test(words[0] ?? "");
  const isParents = ({ words }: Argument): boolean => !!matchEntityName(storage.parent, words);
  const own = args.filter((argument) => !isOrigin(argument) && !isParents(argument));
  return lookupsOf(planning, entity, own).flatMap((lookup) => {
    const others = args.filter(
      (argument) => (isParents(argument) && !isOrigin(argument)) || lookup.rest.includes(argument),
    );
    const [target] = lookupsOf(planning, storage.parent, others);
    if (!target || target.rest.some(({ schema }) => !isInteger(schema))) return [];
    const action = {
      kind: "move",
      selection: lookup.selection,
      parent: target.selection,
      index: target.rest[0],
    } as const;
    return [
      {
        action,
        entity,
        args,
        explains: [],
        isPointedAt: lookup.isTyped,
        bonus: 3 - lookup.ids.length / 10,
      },
    ];
  });
}
