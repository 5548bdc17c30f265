import { endsInId } from "../../language/ids.js";
import { stem } from "../../language/inflection.js";
import { adjectives } from "../../language/nouns.js";
import { stateVerbs } from "../../language/verbs.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import { isNumber, isString, itemOf } from "../../schema/fields.js";
import { linkAt } from "../arguments/binding.js";
import { answersWith, isRecordOf, type Planning } from "../arguments/naming.js";
import { insertFrom, parentLookups } from "../arguments/new-record.js";
import type { Insert } from "../operation.js";
import type { WriteCandidate } from "./ranking.js";

/** Whether a method's verb is its entity's own noun, as in `commentOnPost` or `enrol` for an `Enrolment`. */
export function isKinVerb({ nouns }: Entity, verb: string): boolean {
  return nouns.some((noun) => stem(noun.at(-1) ?? "") === stem(verb));
}

/** Whether a verb that is not known asks for a new record, as far as the types can say. */
function looksLikeInsert(planning: Planning, { entity, assignments }: Insert): boolean {
  const { intent, form } = planning.method;
  const { verbWord, words } = intent;
  const given = assignments.filter(({ source }) => source.from === "argument");
  const links = given.filter(({ field }) => linkAt(planning, entity, field));
  const hasId = given.some(({ field }) => field === soleKey(entity) && endsInId(field.nameWords));
  const isLookUp =
    /^(by|of|for|with|from)$/.test(intent.preposition ?? "") && words[1] === intent.preposition;
  const isSought =
    words.includes("by") ||
    form.layers.some(({ kind }) => kind === "option") ||
    !!itemOf(form.payload);
  const isUndoing = verbWord.startsWith("un") || stateVerbs.has(verbWord);
  const isDraft = given.some(
    ({ source }) =>
      source.from === "argument" && isRecordOf(planning, entity, source.argument.holder),
  );
  if (isDraft && entity.storage.kind === "list" && hasVerb(planning.method, "link")) return true;
  if (given.length === 0 || hasId || isUndoing || isLookUp) return false;

  const isBridge = links.length > 1 && links.length === given.length && entity.fields.length < 7;
  const isAnswered = answersWith(planning, entity);
  // `comment: int -> Comment` gets one, and `latestComment` too; `comment: PostId * string` makes one.
  const isNoun =
    !!matchEntityName(entity, words)?.words.includes(verbWord) || adjectives.has(verbWord);
  if (isNoun) return isKinVerb(entity, verbWord) && !isSought && (given.length > 1 || !isAnswered);
  const givesKey =
    entity.key.some(({ schema }) => isSameType(schema, form.payload)) &&
    !!matchEntityName(entity, words);
  return (
    isDraft || isBridge || (!isSought && (isAnswered || givesKey || isKinVerb(entity, verbWord)))
  );
}

/** Whether the first argument may be a stored record's id, as in `levelUp: int -> Character`. */
function leadsWithOwnKey(
  planning: Planning,
  { entity, assignments }: Insert,
  [first]: readonly Argument[],
): boolean {
  const key = soleKey(entity);
  const { field } =
    assignments.find(({ source }) => source.from === "argument" && source.argument === first) ?? {};
  if (!key || !first || !field || first.words.length > 0 || isString(first.schema)) return false;
  const isReference = endsInId(field.nameWords) || !!linkAt(planning, entity, field);
  return (
    planning.method.intent.words.length > 0 && !isReference && isSameType(first.schema, key.schema)
  );
}

/** The ways in which a method may add a record to an entity. */
export function insertsOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): WriteCandidate[] {
  const { method } = planning;
  const isCreating = hasVerb(method, "create", "add", "save", "signUp", "start");
  const { storage } = entity;
  if (storage.kind === "value" || !(isCreating || hasVerb(method, "link", undefined))) return [];

  return parentLookups(planning, entity, args).flatMap((parent): WriteCandidate[] => {
    const { insert, explains, dropped, password, given, idle } = insertFrom(
      planning,
      entity,
      args,
      parent,
    );
    const isNamed = !!matchEntityName(entity, method.intent.words);
    const isMaking = hasVerb(method, "create", "start");
    const isAnswered = answersWith(planning, entity) && !itemOf(method.form.payload);
    const isEmpty =
      given === 0 &&
      !(
        (parent?.rest ?? args).length === 0 &&
        ((isMaking && (isNamed || isAnswered)) || (isNamed && isAnswered))
      );
    const givesKey =
      isNamed && entity.key.some(({ schema }) => isSameType(schema, method.form.payload));
    const isOpaque =
      /^(import|upload)$/.test(method.intent.verbWord) &&
      args.every(({ holder }) => !holder) &&
      !isAnswered &&
      !(givesKey && !isNumber(method.form.payload));
    const isWrongly =
      isOpaque ||
      (!isNamed && leadsWithOwnKey(planning, insert, args)) ||
      (hasVerb(method, "start") && !isAnswered && !givesKey) ||
      (hasVerb(method, "signUp") && !isAnswered && !isNamed);
    if ((isEmpty && !dropped) || isWrongly || (!isCreating && !looksLikeInsert(planning, insert)))
      return [];
    const isBridge =
      insert.assignments.filter(
        ({ field, source }) =>
          source.from === "argument" &&
          source.argument.words.length > 0 &&
          linkAt(planning, entity, field),
      ).length > 1 && given === 2;
    const isKin = isKinVerb(entity, method.intent.verbWord);
    return [
      {
        action: insert,
        entity,
        args,
        password,
        explains: [...explains, ...(parent?.explains ?? [])],
        isPointedAt: isBridge || isKin,
        bonus:
          (parent?.bonus ?? 0) -
          idle * 1.5 -
          (hasVerb(method, "save") ? 1.5 : 0) -
          (isCreating ? 0 : 0.5),
        objection: dropped && `it would drop ${describeArgument(dropped)}`,
      },
    ];
  });
}
