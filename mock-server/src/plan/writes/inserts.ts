import { adjectives, isPasswordName, personRoles } from "../../language/nouns.js";
import { stateVerbs } from "../../language/verbs.js";
import { stem, wordsOf } from "../../language/words.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { namedStates } from "../../model/entities/states.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { hasVerb } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import {
  caseHolding,
  linkAt,
  signatureOf,
  writableFields,
  type Binding,
} from "../arguments/binding.js";
import type { Lookup } from "../arguments/key-lookups.js";
import { lookupsOf } from "../arguments/lookups.js";
import { firstDropped, matchByName, matchByOrder } from "../arguments/matching.js";
import {
  isRecordOf,
  lineageWords,
  matchEntityName,
  matchFieldName,
  type Planning,
} from "../arguments/naming.js";
import { constant, fromArgument, type Assignment, type Insert } from "../operation.js";
import { answersWith, type WriteCandidate } from "./ranking.js";

/** Sets each bound field to its argument. */
export function assignmentsOf(bound: readonly Binding[]): Assignment[] {
  return bound.map(({ argument, field }) => ({
    field,
    mode: "set",
    source: fromArgument(argument),
  }));
}

/** The words of the name that speak of the fields that are set, or of what those link to. */
export function wordsAbout(
  planning: Planning,
  entity: Entity,
  assignments: readonly Assignment[],
): string[] {
  const { intent } = planning.method;
  const words = [intent.verbWord, ...intent.words];
  return assignments.flatMap(({ field, source }) => {
    const link = linkAt(planning, entity, field);
    const caseWords = source.from === "argument" ? wordsOf(source.asCase ?? "") : [];
    const own = matchFieldName(field, words);
    const isClear = own && (own.strength >= 1.9 || assignments.length === 1);
    return [isClear ? own : undefined, link && matchEntityName(link.target, words)]
      .flatMap((match) => match?.words ?? [])
      .concat(caseWords);
  });
}

/** What a new record is given beyond its arguments: its owner, and the state that the name says. */
function implied(
  planning: Planning,
  entity: Entity,
  given: readonly Assignment[],
): { assignments: Assignment[]; explains: string[] } {
  const { model, method } = planning;
  const isFree = (field: Field): boolean =>
    !given.some((each) => each.field.path[0] === field.path[0]);
  const nouns = lineageWords(entity, method.intent.words);
  const words = [
    method.intent.verbWord,
    ...method.intent.words.filter((word) => !nouns.includes(word)),
  ];
  const states = namedStates(entity, words).filter(
    ({ field, isNegated }) => isFree(field) && !isNegated,
  );
  const isOwn = ({ nameWords, schema }: Field): boolean =>
    !isOptional(schema) ||
    nameWords.some((word) => personRoles.has(word) && !/assign|review|approv|manag/.test(word));
  const owner = model.links
    .within(entity)
    .find(
      ({ field, target, isMany }) =>
        target === model.users?.entity &&
        target !== entity &&
        !isMany &&
        isFree(field) &&
        isOwn(field),
    );
  const signatures = [signatureOf(planning, entity) ?? []]
    .flat()
    .filter(isFree)
    .map((field): Assignment => ({ field, mode: "set", source: { from: "callerName" } }));
  const assignments = states.map(({ field, value }): Assignment => {
    const isStamp =
      value === true &&
      caseNamesOf(field.schema).length === 0 &&
      isOptional(field.schema) &&
      !isBoolean(field.schema);
    return {
      field,
      mode: "set",
      source:
        value !== true ? { from: "case", name: value } : isStamp ? { from: "now" } : constant(true),
    };
  });
  return {
    assignments: [
      ...assignments,
      ...signatures,
      ...(owner ? [{ field: owner.field, mode: "set", source: { from: "caller" } } as const] : []),
    ],
    explains: states.flatMap(({ explains }) => explains),
  };
}

/** Reads some arguments as the fields of a new record. */
export function insertFrom(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  parent?: Lookup,
): {
  insert: Insert;
  explains: string[];
  dropped?: Argument;
  password?: Argument;
  given: number;
  idle: number;
} {
  const { words } = planning.method.intent;
  const fields = writableFields(planning, entity);
  const open = parent?.rest ?? args;
  // An argument that picks the parent may fill the child's own reference to it as well.
  const picking = args.filter(
    (argument) =>
      !open.includes(argument) &&
      argument.words.length > 0 &&
      (!!argument.holder || !!argument.isParent),
  );
  const named = matchByName(planning, entity, [...open, ...picking], fields);
  const isSure = ({ argument, field }: Binding): boolean =>
    !(argument.isParent && entity.key.length === 1 && entity.key.includes(field));
  const bound = named.bound.filter(isSure);
  const rest = open.filter((argument) => !bound.some((each) => each.argument === argument));

  const cases = rest.flatMap((argument) =>
    fields.flatMap((field): Assignment[] => {
      const asCase = caseHolding(field.schema, argument.schema, words);
      return asCase ? [{ field, mode: "set", source: { from: "argument", argument, asCase } }] : [];
    }),
  );
  const uncased = rest.filter(
    (argument) =>
      !cases.some(({ source }) => source.from === "argument" && source.argument === argument),
  );
  const isGivenOut = (field: Field): boolean =>
    entity.key.length === 1 &&
    entity.key.includes(field) &&
    /^(id|slug|guid|uuid)$/.test(field.nameWords.at(-1) ?? "") &&
    !linkAt(planning, entity, field);
  const matching = matchByOrder(
    planning,
    entity,
    { bound, rest: uncased },
    fields.filter((field) => !isGivenOut(field)),
  );
  const isMasked = ({ field }: Binding): boolean =>
    entity === planning.model.users?.entity && isPasswordName(field.nameWords);
  const given = [...assignmentsOf(matching.bound.filter((each) => !isMasked(each))), ...cases];
  const extra = implied(planning, entity, given);
  return {
    insert: {
      kind: "insert",
      entity,
      parent: parent?.selection,
      assignments: [...given, ...extra.assignments],
    },
    explains: [...wordsAbout(planning, entity, given), ...extra.explains],
    dropped: firstDropped(planning, entity, matching.rest, given.length, true),
    password: matching.bound.find(isMasked)?.argument,
    given: given.length,
    idle: matching.rest.filter((argument) => !argument.isNamed && !isPasswordName(argument.words))
      .length,
  };
}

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
  const hasId = given.some(
    ({ field }) => field === soleKey(entity) && field.nameWords.at(-1) === "id",
  );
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
  const isReference = field.nameWords.at(-1) === "id" || !!linkAt(planning, entity, field);
  return (
    planning.method.intent.words.length > 0 && !isReference && isSameType(first.schema, key.schema)
  );
}

/** The ways in which a method may add a record to an entity. */
export function insertsOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  isSure = false,
): WriteCandidate[] {
  const { method } = planning;
  const isCreating = isSure || hasVerb(method, "create", "add", "save", "signUp", "start");
  const { storage } = entity;
  if (storage.kind === "value" || !(isCreating || hasVerb(method, "link", undefined))) return [];

  const lookupParents = (parent: Entity): Lookup[] => {
    const outside = args.filter(
      (argument) =>
        !isRecordOf(planning, entity, argument.holder) ||
        !!matchEntityName(parent, argument.words) ||
        lineageOf(parent).some((each) => matchEntityName(each, argument.words)),
    );
    return lookupsOf(planning, parent, outside).map((lookup) => ({
      ...lookup,
      rest: args.filter(
        (argument) => lookup.rest.includes(argument) || !outside.includes(argument),
      ),
    }));
  };
  const parents = storage.kind === "list" ? lookupParents(storage.parent) : [undefined];
  return parents.flatMap((parent): WriteCandidate[] => {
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
        ((isMaking && (isNamed || isAnswered)) || (isNamed && isAnswered) || isSure)
      );
    const givesKey =
      isNamed && entity.key.some(({ schema }) => isSameType(schema, method.form.payload));
    const isOpaque =
      /^(import|upload)$/.test(method.intent.verbWord) &&
      args.every(({ holder }) => !holder) &&
      !isAnswered &&
      !(givesKey && !isNumber(method.form.payload));
    const isWrongly =
      !isSure &&
      (isOpaque ||
        (!isNamed && leadsWithOwnKey(planning, insert, args)) ||
        (hasVerb(method, "start") && !isAnswered && !givesKey) ||
        (hasVerb(method, "signUp") && !isAnswered && !isNamed));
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
