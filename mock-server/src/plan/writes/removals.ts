import { endsInId } from "../../language/ids.js";
import { userNouns } from "../../language/nouns.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import { isWithdrawal, namedStates } from "../../model/entities/states.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { isString } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import { linkAt } from "../arguments/binding.js";
import { criteriaOf, selectionToWrite } from "../arguments/criteria.js";
import { conditionsOf } from "../arguments/filters.js";
import { swappable } from "../arguments/key-lookups.js";
import { isByReference, lookupsOf } from "../arguments/lookups.js";
import { firstDropped } from "../arguments/matching.js";
import { answersWith, isRecordOf, tableOfApi, type Planning } from "../arguments/naming.js";
import { isKinVerb } from "./inserts.js";
import type { WriteCandidate } from "./ranking.js";
import { isPlural } from "./updates.js";

/** Whether an entity's records only tie others together: its key is several links. */
function isBridge(planning: Planning, entity: Entity): boolean {
  return entity.key.length > 1 && entity.key.every((field) => linkAt(planning, entity, field));
}

/** Whether a verb such as `unwatch` undoes one by which the entity's records are added. */
function undoesInsert(planning: Planning, entity: Entity): boolean {
  const plain = /^(?:un|de|dis)(.+)/.exec(planning.method.intent.verbWord)?.[1];
  if (plain === undefined || namedStates(entity, [plain]).length > 0) return false;
  return (
    isKinVerb(entity, plain) ||
    isBridge(planning, entity) ||
    planning.model.methods.some((method) => {
      const other = { ...planning, method };
      const takesDraft = method.args.some(({ holder }) => isRecordOf(other, entity, holder));
      const givesNew =
        answersWith(other, entity) &&
        method.args.every(
          ({ words, schema }) => !endsInId(words) && (words.length > 0 || isString(schema)),
        );
      return method.intent.verbWord === plain && !isRead(method) && (takesDraft || givesNew);
    })
  );
}

/** Whether somebody leaves the record in whose list they are kept, as in `leaveGame`. */
function isLeaving({ method }: Planning, { storage, nouns: [noun = []] }: Entity): boolean {
  const isPerson = [...userNouns, "participant", "attendee", "guest"].includes(noun.at(-1) ?? "");
  return storage.kind === "list" && isPerson && /^(leave|kick)$/.test(method.intent.verbWord);
}

/** Whether a method's verb may mean that records go. */
function mayRemove(planning: Planning, entity: Entity): boolean {
  const { method } = planning;
  const isNamed = !!matchEntityName(entity, method.intent.words);
  // What has no state to be cancelled in is taken away, unless the answer goes on to show it.
  const isCancelled =
    /^(cancel|dismiss)$/.test(method.intent.verbWord) &&
    isNamed &&
    kindOf(method.form.payload) !== "record";
  const isCleared = hasVerb(method, "clear") && method.intent.verbWord !== "reset";
  const isUnlinked =
    hasVerb(method, "unlink") &&
    (isBridge(planning, entity) || (isNamed && method.intent.verbWord === "revoke"));
  return (
    hasVerb(method, "delete") ||
    isCleared ||
    isCancelled ||
    isUnlinked ||
    isLeaving(planning, entity) ||
    (hasVerb(method, undefined) && undoesInsert(planning, entity))
  );
}

/** The ways in which a method may remove records of an entity. */
export function removalsOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): WriteCandidate[] {
  const { method } = planning;
  if (entity.storage.kind === "value" || !mayRemove(planning, entity)) return [];
  const isMany = isPlural(planning, entity) && !method.endpoint.http;
  const isComposite = entity.key.length > 1;

  const singles = lookupsOf(planning, entity, args, { byAnyField: true }).flatMap(
    (lookup): WriteCandidate[] => {
      const own = lookup.selection.conditions.filter(({ owner }) => owner === entity);
      // Whoever closes their own account may have to give a password.
      const isOwnAccount =
        lookup.isTyped &&
        entity === planning.model.users?.entity &&
        own.every(({ source }) => source.from === "caller") &&
        method.intent.words.some((word) => /^(my|own)$/.test(word));
      const rest = lookup.rest.filter(
        (argument) =>
          !isRecordOf(planning, entity, argument.holder) &&
          !(isOwnAccount && isString(argument.schema)),
      );
      // Under a parent that it does not belong to alone, a record is only unlinked.
      const isShared = (argument: Argument): boolean =>
        !!argument.isParent && conditionsOf(planning, entity, argument, []).length > 0;
      const dropped = rest.find(isShared) ?? firstDropped(planning, entity, rest, 2, false);
      const isGuessed =
        own.some(({ source }) => source.from === "caller") &&
        !isComposite &&
        !lookup.isTyped &&
        !matchEntityName(entity, method.intent.words);
      if (
        isByReference(lookup) ||
        isGuessed ||
        (hasVerb(method, "clear") && method.intent.verbWord !== "purge")
      )
        return [];
      const links = entity.key.flatMap((field) => linkAt(planning, entity, field) ?? []);
      // `deleteDraft` says what kind of record goes, where `removeFavorite` takes a flag off.
      const kinds = namedStates(entity, method.intent.subject).filter(
        (state) => isWithdrawal(state) || state.value !== true || state.isNegated,
      );
      const explains = [
        ...lookup.explains,
        ...kinds.flatMap((state) => state.explains),
        ...links.flatMap(({ target }) => matchEntityName(target, method.intent.words)?.words ?? []),
      ];
      const action = { kind: "remove", selection: lookup.selection } as const;
      const isPointedAt =
        lookup.isTyped ||
        isLeaving(planning, entity) ||
        (isBridge(planning, entity) && explains.length > 0);
      return [
        {
          action,
          entity,
          args,
          explains,
          isPointedAt,
          bonus: lookup.bonus - rest.length * 1.5,
          swap: swappable(lookup.ids),
          objection: dropped && `it has no use for ${describeArgument(dropped)}`,
        },
      ];
    },
  );

  const namesState = namedStates(entity, method.intent.words).length > 0;
  const isWhole = method.endpoint.http
    ? !/\}$/.test(method.endpoint.http.path) && isPlural(planning, entity)
    : isMany ||
      (hasVerb(method, "clear") &&
        (entity.storage.kind === "list" ||
          tableOfApi(planning) === entity ||
          namesState ||
          !!matchEntityName(entity, method.intent.words)));
  const criteria = isWhole ? criteriaOf(planning, entity, args, method.intent.words) : undefined;
  const selection = criteria && selectionToWrite(criteria);
  if (!criteria || !selection || selection.order) return singles;
  const action = { kind: "remove", selection, isMany: true } as const;
  return [
    ...singles,
    {
      action,
      entity,
      args,
      explains: criteria.explains,
      isPointedAt: false,
      namesField: namesState,
      bonus: singles.length > 0 ? -2.5 : 0,
    },
  ];
}
