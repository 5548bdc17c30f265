// Finds the writes that a method may be: for each entity, each reading of the arguments, and each kind of write.
import { memoize } from "@aesop/sdk/internal";
import { withoutDirection } from "../../language/amounts.js";
import { stem } from "../../language/inflection.js";
import { impliedFields } from "../../language/verbs.js";
import { replaceVerbs, scopedReplaceVerbs, undoneVerb } from "../../language/write-verbs.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import { pathPatternOf } from "../../model/methods/paths.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { itemOf } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { asReplacement, batchesOf, withoutLeadingToken } from "../arguments/batches.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { answersWith, isRecordOf, tableOfApi, type Planning } from "../arguments/naming.js";
import type { Selection } from "../operation/selection.js";
import { verbIs, type Proposal, type WriteCandidate, type WriteContext } from "./candidate.js";
import { copiesOf, insertsOf } from "./inserts.js";
import { movesOf, reordersOf } from "./moves.js";
import { rank, type RankedWrite } from "./ranking.js";
import { removalsOf } from "./removals.js";
import { updatesOf } from "./updates.js";

/** The kinds of write. All are tried, and what they offer is ranked. */
const writes = new RuleSet<[WriteContext], Proposal[]>("write", {
  insert: insertsOf, // `addTodo`
  copy: copiesOf, // `duplicateTodo`
  update: updatesOf, // `completeTodo`
  remove: removalsOf, // `deleteTodo`
  reorder: reordersOf, // `reorderTodos`
  move: movesOf, // `moveCard`
});

function candidatesOf(context: WriteContext): WriteCandidate[] {
  return writes.collect(context).map((proposal) => ({ ...context, ...proposal }));
}

/** The records that a method such as `setMembers` replaces with those that it is given. */
function replacedBy(
  { planning, entity, verbWord, action }: WriteCandidate,
  scope: readonly Argument[],
): Selection | undefined {
  const isReplacing =
    replaceVerbs.has(verbWord) || (scopedReplaceVerbs.has(verbWord) && scope.length > 0);
  const mayInsert = action.kind === "insert" || (action.kind === "update" && !!action.orInsert);
  if (!isReplacing || !mayInsert || entity.key.length > 1) return undefined;
  const criteria = criteriaOf(planning, entity, scope, planning.method.intent.words);
  return criteria?.rest.length === 0 ? criteria.selection : undefined;
}

/** The writes that are done once for each item of a list among the arguments. */
function batchCandidatesOf(context: WriteContext): WriteCandidate[] {
  const { planning, entity, args, verbWord } = context;
  // Children without a key are updated as one field of their parent.
  if (
    entity.storage.kind === "list" &&
    entity.key.length === 0 &&
    verbIs(context, "update", "save")
  )
    return [];
  return batchesOf(planning, entity, args).flatMap(({ each, args: itemArgs }) => {
    const isOfRecords = isRecordOf(planning, entity, itemOf(each.schema));
    // To set a list of records is to save each of them, since some may be new.
    const verb = isOfRecords && replaceVerbs.has(verbWord) ? "save" : context.verb;
    const scope = args.filter((argument) => argument !== each);
    return candidatesOf({ ...context, verb, args: itemArgs }).map((candidate) => ({
      ...candidate,
      each,
      removeOthers: isOfRecords ? replacedBy(candidate, scope) : undefined,
    }));
  });
}

/** The candidates for an entity: with the arguments as they are, for each item of a list, or without a token. */
function candidatesFor(planning: Planning, entity: Entity): WriteCandidate[] {
  const { verb, verbWord } = planning.method.intent;
  const args = argumentsFor(planning, entity);
  const context = { planning, entity, args, verb, verbWord };
  const replacement = verbIs(context, "update", "save")
    ? asReplacement(planning, entity, args)
    : undefined;
  const direct = candidatesOf({ ...context, args: replacement ?? args });
  const fitsDirectly = direct.some(({ dropped, hasUnclearIds }) => !dropped && !hasUnclearIds);
  const afterToken = fitsDirectly ? undefined : withoutLeadingToken(planning, args);
  const tokenless = afterToken ? candidatesOf({ ...context, args: afterToken }) : [];
  return [
    ...direct,
    ...batchCandidatesOf(context),
    ...tokenless.map((candidate) => ({ ...candidate, skipsToken: true })),
  ];
}

/** The stems of all words in the names of an entity's fields. */
const stemsOf = memoize(
  ({ fields }: Entity) => new Set(fields.flatMap(({ nameWords }) => nameWords.map(stem))),
);

/** The words by which a method may name an entity or a field, with those that its verb implies. */
const cluesOf = memoize(({ intent: { verbWord, words } }: Method): string[] => [
  verbWord,
  undoneVerb(verbWord) ?? withoutDirection(verbWord),
  ...words,
  impliedFields.get(verbWord) ?? "",
]);

/** Whether anything about a method points at an entity, which spares trying all the others. */
export function mayBeAbout(planning: Planning, entity: Entity): boolean {
  const { intent, args, endpoint } = planning.method;
  const words = cluesOf(planning.method);
  const isMeant = (argument: Argument): boolean =>
    targetOf(planning, argument) === entity ||
    isRecordOf(planning, entity, argument.holder ?? itemOf(argument.schema)) ||
    entity.fields.some(({ schema }) => argument.holder && isSameType(schema, argument.holder)) ||
    (entity.key.length > 1 &&
      entity.key.some(({ schema }) => wrapperOf(schema) && isSameType(schema, argument.schema)));
  const isCounter =
    entity.storage.kind === "value" &&
    entity.storage.isBoxed &&
    entity.storage.getter.endpoint.apiName === endpoint.apiName &&
    intent.words.length === 0;
  const { storage } = rootOf(entity);
  // A path says what it is about, which spares a large contract from trying every getter.
  if (endpoint.http && storage.kind === "value" && storage.getter.endpoint.http) {
    const [path, getterPath] = [pathPatternOf(planning.method), pathPatternOf(storage.getter)];
    const isNear =
      getterPath.startsWith(path.replace(/\/[^/]*$/, "/")) || path.startsWith(getterPath);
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
export function rankWrites(
  planning: Planning,
  mayWrite: (entity: Entity) => boolean,
): RankedWrite[] {
  return planning.model.entities
    .filter((entity) => mayBeAbout(planning, entity) && mayWrite(entity))
    .flatMap((entity) => candidatesFor(planning, entity))
    .flatMap((candidate) => rank(candidate) ?? [])
    .sort((left, right) => right.score - left.score);
}
