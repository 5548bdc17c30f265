// How a candidate fits its method's name and types: the facts that evidence and objections go by.
import { isSameName } from "../../language/words.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import {
  entityAndParentWords,
  matchEntityName,
  matchFieldName,
  type NameMatch,
} from "../../model/entities/naming.js";
import { hasVerb, isRead, type Method } from "../../model/methods/methods.js";
import type { Model } from "../../model/model.js";
import {
  answersWith,
  bestNamedEntities,
  isRecordOf,
  unexplainedWords,
  type Planning,
} from "../arguments/naming.js";
import { entityInName, type WriteCandidate } from "./candidate.js";

/** A candidate, with how it fits its method. */
export interface Fit extends WriteCandidate {
  /** The words that name its entity. */
  readonly match?: NameMatch;
  /** The words of the name that nothing explains. */
  readonly leftover: readonly string[];
  /** Whether the method takes, or answers with, the entity's record. */
  readonly takesRecord: boolean;
  readonly givesRecord: boolean;
  /** Whether it does either, or an argument points at the entity. */
  readonly isInTypes: boolean;
  /** Whether the name speaks of a record whose list holds the entity. */
  readonly namesParent: boolean;
}

/** Whether a word is another name for an entity: "timer", if `startTimer` and `stopTimer` both give a `TimeEntry`. */
function isAlias(model: Model, siblings: readonly Method[], entity: Entity, word: string): boolean {
  const namesakes = siblings.filter(({ intent }) => intent.subject.join() === word);
  return (
    namesakes.length > 1 &&
    namesakes.every(({ form }) => model.links.shownBy(form.payload).includes(entity)) &&
    !entity.fields.some((field) => matchFieldName(field, [word])) &&
    namesakes.some((each) => hasVerb(each, "start", "create")) &&
    !model.methods.some((other) => isRead(other) && other.intent.subject.includes(word))
  );
}

/** The words that say nothing of one method: those of all the entity's lists or the whole API, and aliases. */
function sharedNameWords({ model, method }: Planning, entity: Entity): string[] {
  const lists = (model.tables.get(rootOf(entity))?.usages ?? [])
    .filter((each) => each.isListed && each.isMain && isRead(each.method))
    .map((each) => each.method);
  const siblings = model.methods.filter(
    ({ endpoint }) => endpoint.apiName === method.endpoint.apiName,
  );
  const isInAll = (word: string, methods: readonly Method[]): boolean =>
    methods.length > 0 &&
    methods.every(({ intent }) => intent.words.some((each) => isSameName([each], [word])));
  const isShared = (word: string): boolean =>
    isInAll(word, lists) ||
    (siblings.length > 2 && isInAll(word, siblings)) ||
    isAlias(model, siblings, entity, word);
  const isParent = (word: string): boolean =>
    [...model.links.reach(entity.schema)].some((other) => matchEntityName(other, [word]));
  return method.intent.words.filter(
    (word) => isShared(word) && (bestNamedEntities(model, [word]).length === 0 || isParent(word)),
  );
}

/** Works out how a candidate fits its method. */
export function fitOf(candidate: WriteCandidate): Fit {
  const { planning, entity, args, explains } = candidate;
  const { method } = planning;
  const { words } = method.intent;
  const takesRecord = args.some(({ holder }) => isRecordOf(planning, entity, holder));
  const givesRecord = answersWith(planning, entity);
  const unknownVerb = hasVerb(method, undefined) ? [candidate.verbWord] : [];
  const known = [
    ...entityAndParentWords(entity, words),
    ...sharedNameWords(planning, entity),
    ...unknownVerb,
  ];
  return {
    ...candidate,
    match: entityInName(candidate),
    leftover: unexplainedWords(method, [...known, ...explains]),
    takesRecord,
    givesRecord,
    isInTypes: takesRecord || givesRecord || !!candidate.isPointedAt,
    namesParent: lineageOf(entity).some((each) => each !== entity && matchEntityName(each, words)),
  };
}
