// The ways in which a method may remove records.
import { resetVerbs } from "../../language/common.js";
import { endsInId } from "../../language/ids.js";
import {
  callersOwnWords,
  leaveVerbs,
  participantNouns,
  purgeVerbs,
  revokeVerbs,
  undoneVerb,
  withdrawVerbs,
} from "../../language/write-verbs.js";
import { matchEntityName } from "../../model/entities/naming.js";
import { hidesRecord, namedStates } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isRead, type Method } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { isString } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import { linkAt } from "../arguments/binding.js";
import { criteriaOf, selectionToWrite } from "../arguments/criteria.js";
import { conditionsOf } from "../arguments/filters.js";
import { swappableIds, type Lookup } from "../arguments/key-lookups.js";
import { isByReference, lookupsOf } from "../arguments/lookups.js";
import { firstDropped } from "../arguments/matching.js";
import { answersWith, isRecordOf, tableOfApi } from "../arguments/naming.js";
import {
  entityInName,
  isEntityVerb,
  isPlural,
  verbIs,
  type Proposal,
  type WriteContext,
} from "./candidate.js";

/**
 * Why a method may remove an entity's records. One rule is enough: the arguments and the name then
 * say whether one record goes or many, and the removal is ranked against every other write.
 */
const removalSigns = new RuleSet<[WriteContext], boolean>("removal", {
  // The verb says so: `deleteTodo`.
  deleteVerb: (context) => verbIs(context, "delete"),
  // A verb of clearing, except one that keeps the records: `clearTodos`, but not `resetScores`.
  clearVerb: (context) => verbIs(context, "clear") && !resetVerbs.has(context.verbWord),
  // What is cancelled goes, unless the answer shows it: `cancelBooking`. A cancelled state outranks this.
  cancelVerb: (context) =>
    withdrawVerbs.has(context.verbWord) &&
    !!entityInName(context) &&
    kindOf(context.planning.method.form.payload) !== "record",
  // What is revoked goes: `revokeInvitation`.
  revokeVerb: (context) => revokeVerbs.has(context.verbWord) && !!entityInName(context),
  // To unlink two records removes the one that ties them: `detachEntry: BoatId * RaceId`.
  unlinkBridge: (context) => verbIs(context, "unlink") && isBridge(context),
  // Someone leaves the record whose list holds them: `leaveGame`.
  leaveParent: isLeaving,
  // The verb undoes one that adds such records: `unwatch` beside `watch`.
  undoInsert: (context) => verbIs(context, undefined) && undoesInsert(context),
});

/** Whether the entity's records only tie others together: its key is several links. */
function isBridge({ planning, entity }: WriteContext): boolean {
  return entity.key.length > 1 && entity.key.every((field) => linkAt(planning, entity, field));
}

function isLeaving({ verbWord, entity: { storage, nouns } }: WriteContext): boolean {
  return (
    leaveVerbs.has(verbWord) && storage.kind === "list" && participantNouns.has(nouns[0]?.at(-1))
  );
}

function undoesInsert(context: WriteContext): boolean {
  const { planning, entity } = context;
  const undone = undoneVerb(context.verbWord);
  if (!undone || namedStates(entity, [undone]).length > 0) return false;
  const isNoId = ({ words, schema }: Argument): boolean =>
    !endsInId(words) && (words.length > 0 || isString(schema));
  const adds = (method: Method): boolean =>
    method.args.some(({ holder }) => isRecordOf(planning, entity, holder)) ||
    (answersWith({ ...planning, method }, entity) && method.args.every(isNoId));
  return (
    isEntityVerb(entity, undone) ||
    isBridge(context) ||
    planning.model.methods.some(
      (method) => method.intent.verbWord === undone && !isRead(method) && adds(method),
    )
  );
}

/** The words of the name that say which record goes: its state, as in `deleteDraft`, or what it ties. */
function describingWords({ planning, entity }: WriteContext): string[] {
  const { subject, words } = planning.method.intent;
  // A plain flag is left out, since `removeFavorite` takes the flag off and keeps the record.
  const states = namedStates(entity, subject).filter(
    (state) => hidesRecord(state) || state.value !== true || state.isNegated,
  );
  const links = entity.key.flatMap((field) => linkAt(planning, entity, field) ?? []);
  return [
    ...states.flatMap(({ explains }) => explains),
    ...links.flatMap(({ target }) => matchEntityName(target, words)?.words ?? []),
  ];
}

/** A removal passes over this many named arguments that it does not know, such as a reason. */
const spareArguments = 2;

/** The removal of the one record that a lookup finds. */
function removalOfOne(context: WriteContext, lookup: Lookup): Proposal | undefined {
  const { planning, entity } = context;
  const byCaller = lookup.selection.conditions
    .filter(({ owner }) => owner === entity)
    .map(({ source }) => source.from === "caller");
  // The caller's record goes only if the name or a type asks for that.
  const isGuessed =
    byCaller.includes(true) && entity.key.length < 2 && !lookup.isTyped && !entityInName(context);
  if (isGuessed || isByReference(lookup)) return undefined;
  // Whoever closes their own account may have to give a password.
  const isOwnAccount =
    lookup.isTyped &&
    entity === planning.model.users?.entity &&
    !byCaller.includes(false) &&
    callersOwnWords.isIn(planning.method.intent.words);
  const rest = lookup.rest.filter(
    ({ holder, schema }) =>
      !isRecordOf(planning, entity, holder) && !(isOwnAccount && isString(schema)),
  );
  // A record that several parents share is only unlinked from the one in the path.
  const sharedParent = rest.find(
    (argument) => argument.isParent && conditionsOf(planning, entity, argument, []).length > 0,
  );
  const explains = [...lookup.explains, ...describingWords(context)];
  return {
    action: { kind: "remove", selection: lookup.selection },
    explains,
    isPointedAt: lookup.isTyped || isLeaving(context) || (isBridge(context) && explains.length > 0),
    lookupScore: lookup.bonus,
    idleArguments: rest.length,
    swap: swappableIds(lookup.ids),
    dropped: sharedParent ?? firstDropped(planning, entity, rest, spareArguments, false),
  };
}

/** The removal of all records that meet the arguments and the name: `deleteTodos`, `clearCompleted`. */
function removalOfMany(context: WriteContext): Proposal | undefined {
  const { planning, entity, args } = context;
  const {
    intent,
    endpoint: { http },
  } = planning.method;
  const namesField = namedStates(entity, intent.words).length > 0;
  const isCleared =
    verbIs(context, "clear") &&
    (entity.storage.kind === "list" ||
      tableOfApi(planning) === entity ||
      namesField ||
      !!entityInName(context));
  const isMany = http
    ? isPlural(context) && !http.path.endsWith("}")
    : isPlural(context) || isCleared;
  const criteria = isMany ? criteriaOf(planning, entity, args, intent.words) : undefined;
  const selection = criteria && selectionToWrite(criteria);
  if (!selection || selection.order) return undefined;
  return {
    action: { kind: "remove", selection, isMany: true },
    explains: criteria.explains,
    namesField,
  };
}

/** The ways in which a method may remove records of an entity. */
export function removalsOf(context: WriteContext): Proposal[] {
  const { planning, entity, args, verbWord } = context;
  const sign = entity.storage.kind !== "value" && removalSigns.find(context);
  if (!sign) return [];
  // `clearCart` empties one cart, where `purgeCart` removes it.
  const mayRemoveOne = !verbIs(context, "clear") || purgeVerbs.has(verbWord);
  const lookups = mayRemoveOne ? lookupsOf(planning, entity, args, { byAnyField: true }) : [];
  const singles = lookups.flatMap((lookup) => removalOfOne(context, lookup) ?? []);
  const many = removalOfMany(context);
  const removals = many ? [...singles, { ...many, mayMeanOne: singles.length > 0 }] : singles;
  return removals.map((removal) => ({ ...removal, rules: [sign.rule] }));
}
