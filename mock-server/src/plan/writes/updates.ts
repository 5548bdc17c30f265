// The ways in which a method may change records: each way to find them, with each effect on them.
import { newStatePrepositions } from "../../language/write-verbs.js";
import { rootOf, type Entity } from "../../model/entities/entity.js";
import {
  entityAndParentWords,
  matchEntityName,
  partOfFieldStrength,
  wholeFieldThreshold,
} from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { isInteger, isWithin } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { linkAt, targetOf, writableFields } from "../arguments/binding.js";
import { criteriaOf, selectionToWrite } from "../arguments/criteria.js";
import { swappableIds, type Lookup } from "../arguments/key-lookups.js";
import { lookupsOf } from "../arguments/lookups.js";
import { firstDropped } from "../arguments/matching.js";
import { isRecordOf, type Planning } from "../arguments/naming.js";
import type { Assignment, Insert } from "../operation/action.js";
import { constant, type Selection } from "../operation/selection.js";
import { isPlural, verbIs, type Proposal, type WriteContext } from "./candidate.js";
import type { Effect } from "./effects/effect.js";
import { effectsOf } from "./effects/effects.js";
import { stateEffectsOf } from "./effects/states.js";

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

/** When an update that finds no record adds one. */
const upserts = new RuleSet<[WriteContext, Effect], boolean>("updateOrInsert", {
  // A save does, unless it only sets a field that it names: `saveTodo`, but not `saveTitle`.
  save: ({ planning, entity, args, verb }, { strength }) =>
    verb === "save" &&
    (strength === 0 || args.some(({ holder }) => isRecordOf(planning, entity, holder))),
  // A record that is keyed by several fields exists once it is set: `setGrade: StudentId * CourseId * int`.
  compositeKey: (context, { assignments }) =>
    context.entity.key.length > 1 &&
    verbIs(context, "update", "toggle", "mark") &&
    !assignments.some(({ field }) => context.entity.key.includes(field)),
});

/** The record that an update adds when it finds none: the key that was sought, and the fields that were given. */
function fallbackInsert(
  context: WriteContext,
  selection: Selection,
  effect: Effect,
): Insert | undefined {
  const { planning, entity } = context;
  const { storage } = entity;
  const onlySets = effect.assignments.every(({ mode }) => mode === "set" || mode === "flip");
  if (storage.kind === "value" || !onlySets || !upserts.some(context, effect)) return undefined;
  const keys = selection.conditions
    .filter(({ owner }) => owner === entity)
    .flatMap(({ fields: [key], source }): Assignment[] => {
      const field = writableFields(planning, entity).findLast(
        ({ path }) => key && isWithin(key.path, path),
      );
      return field ? [{ field, mode: "set", source }] : [];
    });
  const conditions = selection.conditions.filter(({ owner }) => owner !== entity);
  const parent =
    storage.kind === "list" ? { ...selection, entity: storage.parent, conditions } : undefined;
  if (parent && conditions.length === 0 && rootOf(entity).storage.kind === "table")
    return undefined;
  return { kind: "insert", entity, parent, assignments: [...keys, ...effect.assignments] };
}

/** Two plain ids of one type, of which either may be the record's and the other that of its link. */
function unclearIds(
  { planning, entity }: WriteContext,
  { ids }: Lookup,
  { assignments }: Effect,
): Argument[] | undefined {
  const { words } = planning.method.intent;
  const [key] = ids;
  const [{ field, source } = {}] = assignments;
  const link = field && linkAt(planning, entity, field);
  if (!key || ids.length > 1 || !link || source?.from !== "argument") return undefined;
  if (source.argument.words.length > 0 || !isSameType(source.argument.schema, key.schema))
    return undefined;
  const position = (each: Entity): number =>
    words.indexOf(matchEntityName(each, words)?.words[0] ?? "");
  const isLinkNamedFirst = position(link.target) >= 0 && position(link.target) < position(entity);
  return isLinkNamedFirst || swappableIds([key, source.argument])
    ? [key, source.argument]
    : undefined;
}

/** Finds all records that meet some criteria, as in `markAllRead` or `archiveOrdersByCustomer`. */
function lookupOfMany(context: WriteContext): Lookup | undefined {
  const { planning, entity, args } = context;
  const { intent, endpoint } = planning.method;
  if (entity.storage.kind === "value" || !isPlural(context) || endpoint.http?.resource)
    return undefined;
  // A state in the name is the one to enter, and so is no criterion.
  const nouns = entityAndParentWords(entity, intent.words);
  const otherWords = intent.words.filter((word) => !nouns.includes(word));
  const stateWords = namedStates(entity, otherWords).flatMap(({ explains }) => explains);
  const words = intent.words.filter((word) => !stateWords.includes(word));
  const criteria = criteriaOf(planning, entity, args, words);
  const selection = criteria && selectionToWrite(criteria);
  return selection && { ...criteria, selection, isTyped: false, bonus: 0, ids: [] };
}

/** Whether a text is a new record's title, and so finds no stored one: `addNoteAsDraft: string -> …`. */
function takesNewTitle(context: WriteContext, { selection, rest }: Lookup): boolean {
  return (
    verbIs(context, "add", "create") &&
    newStatePrepositions.has(context.planning.method.intent.preposition) &&
    rest.length === 0 &&
    selection.conditions.some(({ test }) => test === "identifies")
  );
}

function updateOf(
  context: WriteContext,
  lookup: Lookup,
  effect: Effect,
  isMany: boolean,
): Proposal {
  const { planning, entity } = context;
  const { selection } = lookup;
  const { rest, strength } = effect;
  const assignments = [...effect.assignments, ...revisionBump(planning, entity)];
  const orInsert = fallbackInsert(context, selection, effect);
  const unclear = unclearIds(context, lookup, effect);
  const swap = swappableIds(unclear ?? lookup.ids);
  // Where only one record can be meant, part of a field's name is enough.
  const isOnlyRecord =
    entity.storage.kind === "value" ||
    selection.conditions.some(({ source }) => source.from === "caller");
  return {
    action: { kind: "update", selection, assignments, isMany, orInsert },
    swap,
    explains: [...lookup.explains, ...effect.explains],
    isPointedAt: lookup.isTyped,
    namesField: strength >= (isOnlyRecord ? partOfFieldStrength : wholeFieldThreshold),
    lookupScore: lookup.bonus,
    effectStrength: strength,
    idleArguments: rest.filter((argument) => !argument.isNamed && !targetOf(planning, argument))
      .length,
    dropped: firstDropped(planning, entity, rest, effect.assignments.length, false),
    hasUnclearIds: !!unclear && !swap,
    rules: effect.rules,
  };
}

/** The ways in which a method may change records of an entity. Many at once can only change their state. */
export function updatesOf(context: WriteContext): Proposal[] {
  const many = lookupOfMany(context);
  const singles = lookupsOf(context.planning, context.entity, context.args).filter(
    (lookup) => !takesNewTitle(context, lookup),
  );
  return (many ? [...singles, many] : singles).flatMap((lookup) => {
    const isMany = lookup === many;
    const effects = (isMany ? stateEffectsOf : effectsOf)({ ...context, args: lookup.rest });
    return effects.map((effect) => updateOf(context, lookup, effect, isMany));
  });
}
