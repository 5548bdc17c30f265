import { memoize } from "@aesop/sdk/internal";
import { impliedFields } from "../../language/verbs.js";
import { singular, stem } from "../../language/words.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { argumentsAt, isData, type Argument } from "../../model/methods/arguments.js";
import { hasVerb, passwordArguments } from "../../model/methods/methods.js";
import { outlineOf } from "../../model/methods/paths.js";
import { isSameType } from "../../schema/compatibility.js";
import { isBoolean, isInteger, isNumber, isString, itemOf, recordOf } from "../../schema/fields.js";
import { kindOf, wrapperOf } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { argumentsFor, targetOf, wholeFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { lookupFields } from "../arguments/key-lookups.js";
import { isRecordOf, matchEntityName, tableOfApi, type Planning } from "../arguments/naming.js";
import {
  constant,
  type Action,
  type Answer,
  type Operation,
  type Selection,
} from "../operation.js";
import { copiesOf } from "./copies.js";
import { insertsOf } from "./inserts.js";
import { answersWith, rank, type Ranked, type WriteCandidate } from "./ranking.js";
import { removalsOf } from "./removals.js";
import { movesOf, reordersOf, updatesOf } from "./updates.js";

/** Finds the candidates for one reading of the arguments. */
export type FindCandidates = (
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
) => WriteCandidate[];

const anyWrite: FindCandidates = (...given) =>
  [insertsOf, copiesOf, updatesOf, removalsOf, reordersOf, movesOf].flatMap((find) =>
    find(...given),
  );

/** The arguments with a list among them replaced by one of its items. */
function unrolled(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  list: Argument,
): Argument[] {
  const item = itemOf(list.schema) ?? list.schema;
  const parts =
    recordOf(item) || !list.isNamed
      ? argumentsAt(list.path, item, wholeFor(planning, entity)).filter(isData)
      : [{ ...list, schema: item, words: list.words.map(singular) }];
  return args.flatMap((argument) => (argument === list ? parts : argument));
}

/** For `edit: Book * Book`: the key of the old record, and the fields of the new one. */
function asReplacement(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): Argument[] | undefined {
  const own = args.filter(
    ({ holder }) => holder && planning.model.links.shownBy(holder).includes(entity),
  );
  const [old, next, ...others] = new Set(own.map(({ path }) => path.slice(0, -1).join()));
  if (next === undefined || others.length > 0 || !hasVerb(planning.method, "update", "save"))
    return undefined;
  const isKey = ({ words }: Argument): boolean =>
    lookupFields(entity).some((key) => key.nameWords.join() === words.join());
  return args.filter((argument) => argument.path.slice(0, -1).join() !== old || isKey(argument));
}

/** The records that a method such as `setMembers` replaces with those that it is given. */
function replacedBy(
  planning: Planning,
  candidate: WriteCandidate,
  others: readonly Argument[],
): Selection | undefined {
  const { entity, action } = candidate;
  const { verbWord, words } = planning.method.intent;
  const isReplacing =
    /^(set|replace|put)$/.test(verbWord) || (verbWord === "save" && others.length > 0);
  const criteria =
    isReplacing &&
    entity.key.length < 2 &&
    (action.kind === "insert" || (action.kind === "update" && action.orInsert))
      ? criteriaOf(planning, entity, others, words)
      : undefined;
  return criteria?.rest.length === 0 ? criteria.selection : undefined;
}

/** The candidates for an entity: with the arguments as they are, for each item of a list, or without a token. */
export function candidatesFor(
  planning: Planning,
  entity: Entity,
  find: FindCandidates,
  args: readonly Argument[] = argumentsFor(planning, entity),
): WriteCandidate[] {
  const lists = entity.storage.kind === "value" ? [] : args.filter(({ schema }) => itemOf(schema));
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
      entity.storage.kind === "list" &&
      hasVerb(planning.method, "update", "save") &&
      entity.key.length === 0;
    return (isWholeField ? [] : find(asSave, entity, unrolled(planning, entity, args, each))).map(
      (candidate): WriteCandidate => ({
        ...candidate,
        each,
        removeOthers: isOfRecords
          ? replacedBy(
              planning,
              candidate,
              args.filter((argument) => argument !== each),
            )
          : undefined,
        bonus:
          candidate.bonus -
          (entity.storage.kind === "list" && !hasVerb(planning.method, "add") ? 3 : 1.2),
      }),
    );
  });
  // Many contracts pass a token as a first plain string.
  const [first, ...rest] = args;
  const mayBeToken =
    first?.words.length === 0 &&
    isString(first.schema) &&
    rest.length > 0 &&
    (planning.model.sessionRoles.size > 0 ||
      rest.every((argument) => argument.words.length > 0 || !isString(argument.schema)));
  const direct = find(planning, entity, asReplacement(planning, entity, args) ?? args);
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
  ({ fields }: Entity) => new Set(fields.flatMap(({ nameWords }) => nameWords.map(stem))),
);

/** Whether anything about a method points at an entity, which spares trying all the others. */
export function isInPlay(planning: Planning, entity: Entity): boolean {
  const { intent, args, endpoint } = planning.method;
  const words = [
    intent.verbWord,
    intent.verbWord.replace(/^(un|up|down|de|dis)/, ""),
    ...intent.words,
    impliedFields.get(intent.verbWord) ?? "",
  ];
  const isMeant = (argument: Argument): boolean =>
    targetOf(planning, argument) === entity ||
    isRecordOf(planning, entity, argument.holder ?? itemOf(argument.schema)) ||
    entity.fields.some(({ schema }) => argument.holder && isSameType(schema, argument.holder)) ||
    (entity.key.length > 1 &&
      entity.key.some(({ schema }) => wrapperOf(schema) && isSameType(schema, argument.schema)));
  const isCounter =
    entity.storage.kind === "value" &&
    entity.storage.isBoxed &&
    entity.storage.getter.endpoint.apiName === planning.method.endpoint.apiName &&
    intent.words.length === 0;
  const { storage } = rootOf(entity);
  // A path says what it is about, which spares a large contract from trying every getter.
  if (endpoint.http && storage.kind === "value" && storage.getter.endpoint.http) {
    const [own, other] = [outlineOf(planning.method), outlineOf(storage.getter)];
    const isNear = other.startsWith(own.replace(/\/[^/]*$/, "/")) || own.startsWith(other);
    if (!isNear && !answersWith(planning, entity) && !args.some(isMeant)) return false;
  }
  return (
    lineageOf(entity).some((each) => matchEntityName(each, words)) ||
    entity === tableOfApi(planning) ||
    answersWith(planning, entity) ||
    isCounter ||
    entity === planning.model.users?.entity ||
    args.some(isMeant) ||
    ((!endpoint.http || storage.kind === "value") &&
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
  { entity, action, each }: Pick<WriteCandidate, "entity" | "action" | "each">,
): Answer {
  const { payload } = planning.method.form;
  const key = soleKey(entity) ?? entity.title;
  const isMany = !!each || ("isMany" in action && !!action.isMany);
  const changed = action.kind === "update" ? action.assignments[0] : undefined;
  const isItsField =
    changed &&
    isSameType(changed.field.schema, payload) &&
    (isBoolean(payload)
      ? changed.mode === "flip"
      : changed.mode !== "set" || !isNumber(payload) || entity.storage.kind === "value");
  if (isItsField && !isMany && !(key && isString(payload) && isSameType(key.schema, payload)))
    return { from: "record", entity, field: changed.field };
  if (isBoolean(payload)) return { from: "source", source: constant(true) };
  if (isMany && isInteger(payload)) return { from: "written" };
  const isKey =
    key &&
    (isSameType(payload, key.schema) ||
      (action.kind === "insert" &&
        isString(payload) &&
        !wrapperOf(payload) &&
        kindOf(key.schema) === "guid"));
  if (isKey && (entity.key.length > 0 || action.kind === "remove"))
    return { from: "record", entity, field: key };
  const keys = itemOf(payload);
  if (isMany && key && keys && isSameType(keys, key.schema))
    return { from: "list", item: { from: "record", entity, field: key } };
  const list = entity.storage.kind === "value" ? undefined : siblingsOf(entity, action);
  return answerOf(payload, [], {
    planning,
    subject: entity,
    list,
    listsWritten: !!each && action.kind !== "remove",
  });
}

/** The word for what a write does. */
function behaviourOf(action: Action): string {
  if (action.kind === "update") return action.orInsert ? "save" : "update";
  return action.kind === "insert" ? "create" : action.kind === "remove" ? "delete" : "update";
}

/** The operation of a chosen write. */
export function writeOperation(
  planning: Planning,
  candidate: WriteCandidate,
  reason: string,
): Operation {
  const { model, method } = planning;
  const { action, each, removeOthers, swap, entity } = candidate;
  const password =
    entity === model.users?.entity && action.kind !== "remove" && !each
      ? (passwordArguments(method)[0] ?? candidate.password)
      : undefined;
  return {
    method,
    behaviour: behaviourOf(action),
    action,
    each,
    removeOthers,
    swap,
    password,
    answer: writeAnswer(planning, candidate),
    reason,
  };
}
