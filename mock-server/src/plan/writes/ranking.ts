import { stem } from "../../language/inflection.js";
import { prepositions } from "../../language/verbs.js";
import { isSameName } from "../../language/words.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import type { Write } from "../answers/write-answers.js";
import {
  answersWith,
  bestNamed,
  isRecordOf,
  tableOfApi,
  unexplained,
  type Planning,
} from "../arguments/naming.js";

/** A write that a method's signature allows. */
export interface WriteCandidate extends Write {
  /** The arguments, as they were read for it. */
  readonly args: readonly Argument[];
  /** The words of the name that it explains, beside the entity's own. */
  readonly explains: readonly string[];
  /** Whether an argument's name or type points at the entity. */
  readonly isPointedAt: boolean;
  /** Whether the name speaks of the field that changes. */
  readonly namesField?: boolean;
  /** Ranks it among candidates that explain the name equally well. */
  readonly bonus: number;
  /** Why the signature does not allow it after all. */
  readonly objection?: string;
}

/** A candidate as the method's name ranks it. */
export interface Ranked extends WriteCandidate {
  readonly score: number;
  /** The words that it leaves unexplained. */
  readonly left: readonly string[];
}

/** The words that all of an entity's lists have in their names, such as a prefix. */
function sharedNameWords({ model, method }: Planning, entity: Entity): string[] {
  const lists = (model.tables.get(rootOf(entity))?.usages ?? []).filter(
    (each) => each.isListed && each.isMain && isRead(each.method),
  );
  const siblings = model.methods.filter(
    ({ endpoint }) => endpoint.apiName === method.endpoint.apiName,
  );
  const isInAll = (word: string, methods: typeof siblings): boolean =>
    methods.length > 0 &&
    methods.every(({ intent }) => intent.words.some((each) => isSameName([each], [word])));
  // `startTimer` and `stopTimer` both answer with a `TimeEntry`, so that is what a timer is.
  const isOtherName = (word: string): boolean => {
    const namesakes = siblings.filter(({ intent }) => intent.subject.join() === word);
    return (
      namesakes.length > 1 &&
      namesakes.every(({ form }) => model.links.shownBy(form.payload).includes(entity)) &&
      !entity.fields.some((field) => matchFieldName(field, [word])) &&
      namesakes.some((each) => hasVerb(each, "start", "create")) &&
      !model.methods.some((other) => isRead(other) && other.intent.subject.includes(word))
    );
  };
  const isShared = (word: string): boolean =>
    isInAll(
      word,
      lists.map((each) => each.method),
    ) ||
    (siblings.length > 2 && isInAll(word, siblings)) ||
    isOtherName(word);
  const isParent = (word: string): boolean =>
    [...model.links.reach(entity.schema)].some((other) => matchEntityName(other, [word]));
  return method.intent.words.filter(
    (word) => isShared(word) && (bestNamed(model, [word]).length === 0 || isParent(word)),
  );
}

/** The first word that suggests that a method is about something else than a candidate says. */
function strayWord(
  planning: Planning,
  candidate: WriteCandidate,
  left: readonly string[],
  takesRecord: boolean,
): string | undefined {
  const { model, method } = planning;
  const { words } = method.intent;
  const { entity, action } = candidate;
  const match = matchEntityName(entity, words);
  const end = match ? words.lastIndexOf(match.words.at(-1) ?? "") : -1;
  const isSure =
    action.kind !== "remove" &&
    (takesRecord
      ? !!match || answersWith(planning, entity)
      : (action.kind === "insert" || candidate.explains.includes(method.intent.verbWord)) &&
        answersWith(planning, entity));

  return left.find((word) => {
    const position = words.indexOf(word);
    const lead = words.slice(0, position).findLast((each) => prepositions.has(each));
    const namesOther = [...model.tables.keys()].some((other) => {
      const rival = other === entity ? undefined : matchEntityName(other, words);
      return rival && rival.strength >= 3 && rival.words.includes(word);
    });
    const isOtherList = model.methods.some(
      (other) => isRead(other) && other.intent.words.some((each) => stem(each) === stem(word)),
    );
    // A `ManualPayment` is no `CardPayment`.
    const isOtherKind = !!match && match.strength < 2.5 && words[position + 1] === match.words[0];
    if (isOtherKind && !takesRecord && !answersWith(planning, entity)) return true;
    if (isSure)
      return (
        /^(to|into|in|on)$/.test(lead ?? "") ||
        (namesOther && !lead && !answersWith(planning, entity)) ||
        (!!method.endpoint.http && position > end && end >= 0)
      );
    if (action.kind === "insert" && /^(from|with|by|via)$/.test(lead ?? "") && match) return false;
    return (
      position > end || namesOther || (action.kind === "remove" && (isOtherList || !!action.isMany))
    );
  });
}

/** The entity that a name is plainly about, where a candidate is about another. */
function rivalEntity(
  planning: Planning,
  candidate: WriteCandidate,
  isOwn: boolean,
): Entity | undefined {
  const { model, method } = planning;
  const { words } = method.intent;
  const { entity, explains } = candidate;
  const named = bestNamed(model, words);
  const [rival] = named;
  if (
    !rival ||
    named.some(
      (each) =>
        lineageOf(entity).includes(each) &&
        (each === entity || !!matchEntityName(entity, words) || isOwn),
    )
  )
    return undefined;
  const theirs = matchEntityName(rival, words)?.words ?? [];
  const mine = matchEntityName(entity, words)?.words ?? [];
  const isApart =
    mine.some((word) => !theirs.includes(word)) ||
    (rootOf(entity).storage.kind === "value" &&
      explains.some((word) => !theirs.includes(word) && words.includes(word)));
  const isAsNamed =
    (matchEntityName(entity, words)?.strength ?? 0) >=
    (matchEntityName(rival, words)?.strength ?? 0);
  const isCallersList =
    candidate.action.kind === "update" &&
    candidate.action.selection.conditions.every(({ source }) => source.from === "caller") &&
    entity === model.users?.entity &&
    !!candidate.namesField;
  return isApart || isAsNamed || isCallersList || (isOwn && candidate.action.kind !== "remove")
    ? undefined
    : rival;
}

/** Whether so many arguments are named after fields that they must be the record, whatever their type is called. */
function fillsManyFields({ action, args }: WriteCandidate): boolean {
  const named = ("assignments" in action ? action.assignments : []).filter(
    ({ source }) => source.from === "argument" && source.argument.isNamed,
  );
  return named.length >= Math.max(4, args.length * 0.4);
}

/** Ranks a candidate by how much of the method's name it explains, or says why the name rules it out. */
export function rank(planning: Planning, candidate: WriteCandidate): Ranked {
  const { method } = planning;
  const { entity, args } = candidate;
  const { words, verbWord } = method.intent;
  const match = matchEntityName(entity, words);
  const verb = hasVerb(method, undefined) ? [verbWord] : [];
  const known = [
    ...lineageWords(entity, words),
    ...candidate.explains,
    ...sharedNameWords(planning, entity),
  ];
  const left = unexplained(method, [...known, ...verb]);
  const takesRecord = args.some(({ holder }) => isRecordOf(planning, entity, holder));
  const isFilled = (match?.strength ?? 0) >= 3 && fillsManyFields(candidate);
  const isAnswered = answersWith(planning, entity);
  const isOfApi = tableOfApi(planning) === entity;
  const isOuterNamed = lineageOf(entity).some(
    (each) => each !== entity && matchEntityName(each, words),
  );

  const isOwn = takesRecord || isAnswered || candidate.isPointedAt;
  // A field's name alone can lead to a record with a real key, but not to a child or a title.
  const isVerbKnown =
    verb.every((word) => candidate.explains.includes(word)) || entity.storage.kind === "value";
  const isByField =
    !!candidate.namesField &&
    isVerbKnown &&
    (entity.storage.kind === "value" ||
      ((entity.key.length > 0 || (entity.storage.kind === "table" && left.length === 0)) &&
        (entity.storage.kind === "table" || left.length === 0) &&
        !isOuterNamed));
  const isInValue = entity.storage.kind === "list" && rootOf(entity).storage.kind === "value";
  const isAnchored = (match?.strength ?? 0) > (isInValue ? 2 : 0) || isOwn || isOfApi || isByField;
  const rival = rivalEntity(planning, candidate, isOwn);
  const stray = strayWord(planning, candidate, left, takesRecord || isFilled);
  const evidence = [
    match?.strength ?? 0,
    takesRecord ? 2 : 0,
    isAnswered ? 1.5 : 0,
    candidate.isPointedAt || candidate.namesField ? 1.5 : 0,
    isOuterNamed ? 1.5 : 0,
    isOfApi ? 1 : 0,
    verb.some((word) => candidate.explains.includes(word)) ? 0.5 : 0,
    rootOf(entity).storage.kind === "table" ? 0.6 : 0,
  ];
  const score = evidence.reduce((sum, each) => sum + each, candidate.bonus) - left.length * 2;
  const objection =
    candidate.objection ??
    (stray === undefined
      ? rival && `its name speaks of ${rival.name}`
      : `nothing explains the word "${stray}"`);
  return { ...candidate, left, score: isAnchored ? score : -Infinity, objection };
}
