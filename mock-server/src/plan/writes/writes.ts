import { memoize } from "@aesop/sdk/internal";
import { stem } from "../../language/inflection.js";
import { impliedFields } from "../../language/verbs.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { outlineOf } from "../../model/methods/paths.js";
import { isSameType } from "../../schema/compatibility.js";
import { itemOf } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { asReplacement, batchesOf, withoutLeadingToken } from "../arguments/batches.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { answersWith, isRecordOf, tableOfApi, type Planning } from "../arguments/naming.js";
import type { Selection } from "../operation.js";
import { copiesOf } from "./copies.js";
import { insertsOf } from "./inserts.js";
import { rank, type Ranked, type WriteCandidate } from "./ranking.js";
import { removalsOf } from "./removals.js";
import { movesOf, reordersOf, updatesOf } from "./updates.js";

/** Finds the candidates for one reading of the arguments. */
type FindCandidates = (
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
) => WriteCandidate[];

const anyWrite: FindCandidates = (...given) =>
  [insertsOf, copiesOf, updatesOf, removalsOf, reordersOf, movesOf].flatMap((find) =>
    find(...given),
  );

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
function candidatesFor(planning: Planning, entity: Entity): WriteCandidate[] {
  const args = argumentsFor(planning, entity);
  const bulk = batchesOf(planning, entity, args).flatMap(({ each, args: itemArgs }) => {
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
    return (isWholeField ? [] : anyWrite(asSave, entity, itemArgs)).map(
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
  const rest = withoutLeadingToken(planning, args);
  const replacement = hasVerb(planning.method, "update", "save")
    ? asReplacement(planning, entity, args)
    : undefined;
  const direct = anyWrite(planning, entity, replacement ?? args);
  const isDirect = direct.some(({ objection }) => objection === undefined);
  const tokenless =
    rest && !isDirect
      ? anyWrite(planning, entity, rest).map((candidate) => ({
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
    .flatMap((entity) => candidatesFor(planning, entity))
    .map((candidate) => rank(planning, candidate))
    .filter(({ score }) => score > -Infinity)
    .sort((left, right) => right.score - left.score);
}
