import { memoize } from "@aesop/sdk/internal";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { isFlag, isNumber, isText, isWhole, itemOf, recordOf } from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { bareKind, wrapperOf } from "../../schema/ids.js";
import { hasVerb, passwordSlots } from "../../model/methods/methods.js";
import { outlineOf } from "../../model/methods/paths.js";
import { isTelling, slotsAt, type Slot } from "../../model/methods/arguments.js";
import { impliedFields } from "../../language/verbs.js";
import { singular, stem } from "../../language/words.js";
import { answerOf } from "../answers/answers.js";
import { slotsFor, targetOf, wholeFor } from "../arguments/binding.js";
import { answersWith, rank, type Candidate, type Ranked } from "./ranking.js";
import { changesOf, movesOf, reordersOf } from "./updates.js";
import { copiesOf } from "./copies.js";
import { criteriaOf } from "../arguments/criteria.js";
import { insertsOf } from "./inserts.js";
import { pickingFields } from "../arguments/key-lookups.js";
import { isRecordOf, namingOf, tableOfApi, type Planning } from "../arguments/naming.js";
import {
  constant,
  type Action,
  type Answer,
  type Operation,
  type Selection,
} from "../operation.js";
import { removalsOf } from "./removals.js";

/** Finds the candidates for one reading of the arguments. */
export type FindCandidates = (
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
) => Candidate[];

const anyWrite: FindCandidates = (...given) =>
  [insertsOf, copiesOf, changesOf, removalsOf, reordersOf, movesOf].flatMap((find) =>
    find(...given),
  );

/** The arguments with a list among them replaced by one of its items. */
function unrolled(planning: Planning, entity: Entity, slots: readonly Slot[], list: Slot): Slot[] {
  const item = itemOf(list.schema) ?? list.schema;
  const parts =
    recordOf(item) || !list.isNamed
      ? slotsAt(list.path, item, wholeFor(planning, entity)).filter(isTelling)
      : [{ ...list, schema: item, words: list.words.map(singular) }];
  return slots.flatMap((slot) => (slot === list ? parts : slot));
}

/** For `edit: Book * Book`: the key of the old record, and the fields of the new one. */
function asReplacement(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
): Slot[] | undefined {
  const own = slots.filter(
    ({ holder }) => holder && planning.model.links.shownBy(holder).includes(entity),
  );
  const [old, next, ...others] = new Set(own.map(({ path }) => path.slice(0, -1).join()));
  if (next === undefined || others.length > 0 || !hasVerb(planning.method, "update", "save"))
    return undefined;
  const isKey = ({ words }: Slot): boolean =>
    pickingFields(entity).some((key) => key.own.join() === words.join());
  return slots.filter((slot) => slot.path.slice(0, -1).join() !== old || isKey(slot));
}

/** The records that a method such as `setMembers` replaces with those that it is given. */
function replacedBy(
  planning: Planning,
  candidate: Candidate,
  others: readonly Slot[],
): Selection | undefined {
  const { entity, action } = candidate;
  const { verbWord, words } = planning.method.intent;
  const isReplacing =
    /^(set|replace|put)$/.test(verbWord) || (verbWord === "save" && others.length > 0);
  const criteria =
    isReplacing &&
    entity.key.length < 2 &&
    (action.kind === "insert" || (action.kind === "change" && action.orInsert))
      ? criteriaOf(planning, entity, others, words)
      : undefined;
  return criteria?.rest.length === 0 ? criteria.selection : undefined;
}

/** The candidates for an entity: with the arguments as they are, for each item of a list, or without a token. */
export function candidatesFor(
  planning: Planning,
  entity: Entity,
  find: FindCandidates,
  slots: readonly Slot[] = slotsFor(planning, entity),
): Candidate[] {
  const lists = entity.home.kind === "value" ? [] : slots.filter(({ schema }) => itemOf(schema));
  // A record with many lists is sent for its own sake, and not as a batch of some list's items.
  const batches = lists.filter(
    ({ schema }) => lists.length <= 4 || isRecordOf(planning, entity, itemOf(schema)),
  );
  const bulk = batches.flatMap((each) => {
    const isOfRecords = isRecordOf(planning, entity, itemOf(each.schema));
    const isSet = isOfRecords && /^(set|replace|put)$/.test(planning.method.intent.verbWord);
    const asSave = isSet
      ? {
          ...planning,
          method: {
            ...planning.method,
            intent: { ...planning.method.intent, verb: "save" as const },
          },
        }
      : planning;
    const isWholeField =
      entity.home.kind === "list" &&
      hasVerb(planning.method, "update", "save") &&
      entity.key.length === 0;
    return (isWholeField ? [] : find(asSave, entity, unrolled(planning, entity, slots, each))).map(
      (candidate): Candidate => ({
        ...candidate,
        each,
        prune: isOfRecords
          ? replacedBy(
              planning,
              candidate,
              slots.filter((slot) => slot !== each),
            )
          : undefined,
        bonus:
          candidate.bonus -
          (entity.home.kind === "list" && !hasVerb(planning.method, "add") ? 3 : 1.2),
      }),
    );
  });
  // Many contracts pass a token as a first plain string.
  const [first, ...rest] = slots;
  const mayBeToken =
    first?.words.length === 0 &&
    isText(first.schema) &&
    rest.length > 0 &&
    (planning.model.sessionRoles.size > 0 ||
      rest.every((slot) => slot.words.length > 0 || !isText(slot.schema)));
  const direct = find(planning, entity, asReplacement(planning, entity, slots) ?? slots);
  const isDirect = direct.some(({ objection }) => objection === undefined);
  const tokenless =
    mayBeToken && !isDirect
      ? find(planning, entity, rest).map((candidate) => ({
          ...candidate,
          bonus: candidate.bonus - 3,
        }))
      : [];
  return [...direct, ...bulk, ...tokenless];
}

/** The stems of all words in the names of an entity's fields. */
const stemsOf = memoize(
  ({ fields }: Entity) => new Set(fields.flatMap(({ own }) => own.map(stem))),
);

/** Whether anything about a method points at an entity, which spares trying all the others. */
export function isInPlay(planning: Planning, entity: Entity): boolean {
  const { intent, slots, endpoint } = planning.method;
  const words = [
    intent.verbWord,
    intent.verbWord.replace(/^(un|up|down|de|dis)/, ""),
    ...intent.words,
    impliedFields.get(intent.verbWord) ?? "",
  ];
  const isMeant = (slot: Slot): boolean =>
    targetOf(planning, slot) === entity ||
    isRecordOf(planning, entity, slot.holder ?? itemOf(slot.schema)) ||
    entity.fields.some(({ schema }) => slot.holder && isSameType(schema, slot.holder)) ||
    (entity.key.length > 1 &&
      entity.key.some(({ schema }) => wrapperOf(schema) && isSameType(schema, slot.schema)));
  const isCounter =
    entity.home.kind === "value" &&
    entity.home.isBoxed &&
    entity.home.getter.endpoint.apiName === planning.method.endpoint.apiName &&
    intent.words.length === 0;
  const { home } = rootOf(entity);
  // A path says what it is about, which spares a large contract from trying every getter.
  if (endpoint.http && home.kind === "value" && home.getter.endpoint.http) {
    const [own, other] = [outlineOf(planning.method), outlineOf(home.getter)];
    const isNear = other.startsWith(own.replace(/\/[^/]*$/, "/")) || own.startsWith(other);
    if (!isNear && !answersWith(planning, entity) && !slots.some(isMeant)) return false;
  }
  return (
    lineageOf(entity).some((each) => namingOf(each, words)) ||
    entity === tableOfApi(planning) ||
    answersWith(planning, entity) ||
    isCounter ||
    entity === planning.model.caller?.entity ||
    slots.some(isMeant) ||
    ((!endpoint.http || home.kind === "value") &&
      words.some((word) => stemsOf(entity).has(stem(word))))
  );
}

/** Every write that a method's signature allows, the best first. */
export function rankWrites(planning: Planning, isOpen: (entity: Entity) => boolean): Ranked[] {
  return planning.model.entities
    .filter((entity) => isInPlay(planning, entity) && isOpen(entity))
    .flatMap((entity) => candidatesFor(planning, entity, anyWrite))
    .map((candidate) => rank(planning, candidate))
    .filter(({ score }) => score > -Infinity)
    .sort((left, right) => right.score - left.score);
}

/** The records that an answer lists after a write: the written one's siblings. */
function siblingsOf(entity: Entity, action: Action): Selection {
  const picked =
    action.kind === "insert" ? action.parent : "selection" in action ? action.selection : undefined;
  return {
    ...picked,
    entity,
    conditions: picked?.conditions.filter(({ owner }) => owner !== entity) ?? [],
    roles: undefined,
  };
}

/** What a write answers with: the record, the new list, the id, the new number, or `true`. */
function writeAnswer(
  planning: Planning,
  { entity, action, each }: Pick<Candidate, "entity" | "action" | "each">,
): Answer {
  const { payload } = planning.method.form;
  const key = soleKey(entity) ?? entity.title;
  const isMany = !!each || ("isMany" in action && !!action.isMany);
  const changed = action.kind === "change" ? action.assignments[0] : undefined;
  const isItsField =
    changed &&
    isSameType(changed.field.schema, payload) &&
    (isFlag(payload)
      ? changed.mode === "flip"
      : changed.mode !== "set" || !isNumber(payload) || entity.home.kind === "value");
  if (isItsField && !isMany && !(key && isText(payload) && isSameType(key.schema, payload)))
    return { from: "record", entity, spot: changed.field };
  if (isFlag(payload)) return { from: "source", source: constant(true) };
  if (isMany && isWhole(payload)) return { from: "written" };
  const isKey =
    key &&
    (isSameType(payload, key.schema) ||
      (action.kind === "insert" &&
        isText(payload) &&
        !wrapperOf(payload) &&
        bareKind(key.schema) === "guid"));
  if (isKey && (entity.key.length > 0 || action.kind === "remove"))
    return { from: "record", entity, spot: key };
  const keys = itemOf(payload);
  if (isMany && key && keys && isSameType(keys, key.schema))
    return { from: "list", item: { from: "record", entity, spot: key } };
  const list = entity.home.kind === "value" ? undefined : siblingsOf(entity, action);
  return answerOf(payload, [], {
    planning,
    subject: entity,
    list,
    listsWritten: !!each && action.kind !== "remove",
  });
}

/** The word for what a write does. */
function behaviourOf(action: Action): string {
  if (action.kind === "change") return action.orInsert ? "save" : "update";
  return action.kind === "insert" ? "create" : action.kind === "remove" ? "delete" : "update";
}

/** The operation of a chosen write. */
export function writeOperation(
  planning: Planning,
  candidate: Candidate,
  reason: string,
): Operation {
  const { model, method } = planning;
  const { action, each, prune, swap, entity } = candidate;
  const password =
    entity === model.caller?.entity && action.kind !== "remove" && !each
      ? (passwordSlots(method)[0] ?? candidate.password)
      : undefined;
  return {
    method,
    behaviour: behaviourOf(action),
    action,
    each,
    prune,
    swap,
    password,
    answer: writeAnswer(planning, candidate),
    reason,
  };
}
