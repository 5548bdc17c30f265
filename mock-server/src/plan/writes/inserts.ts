// The ways in which a method may add a record.
import { byWords } from "../../language/common.js";
import { endsInId } from "../../language/ids.js";
import { adjectives } from "../../language/nouns.js";
import { stateVerbs } from "../../language/verbs.js";
import {
  copyVerbs,
  hasUnPrefix,
  importVerbs,
  queryPrepositions,
} from "../../language/write-verbs.js";
import { soleKey } from "../../model/entities/entity.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { isNumber, isString, itemOf } from "../../schema/fields.js";
import { assignmentsOf, linkAt, type Binding } from "../arguments/binding.js";
import { lookupsOf } from "../arguments/lookups.js";
import { answersWith, isRecordOf } from "../arguments/naming.js";
import { insertFrom, parentLookups } from "../arguments/new-record.js";
import type { Insert } from "../operation/action.js";
import {
  entityInName,
  isEntityVerb,
  verbIs,
  type Proposal,
  type WriteContext,
} from "./candidate.js";

/** A record that a method's arguments would make. */
interface NewRecord extends WriteContext {
  /** The fields that it is given, each with its argument. */
  readonly given: readonly Binding[];
  /** Whether the arguments hold more than its parent's key, yet none of them was of use or missed. */
  readonly hasOnlyIdleArguments: boolean;
  readonly hasNoArguments: boolean;
  readonly isNamed: boolean;
  /** Whether the method answers with one such record, or names the entity and answers with its key. */
  readonly givesRecord: boolean;
  readonly givesKey: boolean;
}

/** A record that only ties others together has fewer fields than this. */
const bridgeFieldLimit = 7;

function takesDraft({ planning, entity, given }: NewRecord): boolean {
  return given.some(({ argument }) => isRecordOf(planning, entity, argument.holder));
}

function linksOf({ planning, entity, given }: NewRecord): Binding[] {
  return given.filter(({ field }) => linkAt(planning, entity, field));
}

/** Whether an unknown verb may add: it is given fields but no id, undoes nothing, and is no query. */
function mayAdd({ planning, entity, verbWord, given }: NewRecord): boolean {
  const { words, preposition } = planning.method.intent;
  const hasId = given.some(({ field }) => field === soleKey(entity) && endsInId(field.nameWords));
  const isQuery = queryPrepositions.has(preposition) && words[1] === preposition;
  return (
    given.length > 0 && !hasId && !isQuery && !hasUnPrefix(verbWord) && !stateVerbs.has(verbWord)
  );
}

/** Whether the word in place of a verb only says which record is meant: `comment`, `latestComment`. */
function leadsWithNoun(record: NewRecord): boolean {
  return !!entityInName(record)?.words.includes(record.verbWord) || adjectives.has(record.verbWord);
}

/** Whether the method looks like a search: it says "by", or may find none or many. */
function isSearch({
  planning: {
    method: { intent, form },
  },
}: NewRecord): boolean {
  const mayMiss = form.layers.some(({ kind }) => kind === "option");
  return byWords.isIn(intent.words) || mayMiss || !!itemOf(form.payload);
}

/** Why a method is read as adding a record. All but the first are for "link" and unknown verbs. */
const insertSigns = new RuleSet<[NewRecord], boolean>("insert", {
  // The verb says so: `addTodo`, `saveTodo`, `registerGuest`.
  creatingVerb: (record) => !verbIs(record, "link", undefined),
  // A whole child is linked to its parent: `attachFile: TaskId * File`.
  linkedChild: (record) =>
    verbIs(record, "link") && record.entity.storage.kind === "list" && takesDraft(record),
  // The verb is the entity's noun: `comment: PostId * string`. But `comment: int -> Comment` gets one.
  entityVerb: (record) =>
    isEntityVerb(record.entity, record.verbWord) &&
    mayAdd(record) &&
    !isSearch(record) &&
    !(leadsWithNoun(record) && record.given.length === 1 && record.givesRecord),
  // It takes the record, without an id: `lodge: NewClaim -> unit`.
  takesDraft: (record) => takesDraft(record) && mayAdd(record) && !leadsWithNoun(record),
  // It takes only the links of a small record: `seat: GuestId * TableId`.
  takesLinks: (record) =>
    record.given.length > 1 &&
    linksOf(record).length === record.given.length &&
    record.entity.fields.length < bridgeFieldLimit &&
    mayAdd(record) &&
    !leadsWithNoun(record),
  // It answers with the record or its key: `coin: string -> Phrase`.
  givesRecord: (record) =>
    (record.givesRecord || record.givesKey) &&
    mayAdd(record) &&
    !leadsWithNoun(record) &&
    !isSearch(record),
});

/** Why a method adds no record after all. */
const insertVetoes = new RuleSet<[NewRecord], boolean>("insertVeto", {
  // No argument fills a field. With none at all, two signs must agree: `createGame`, `add: unit -> Game` does not.
  nothingGiven: (record) => {
    const signs = [verbIs(record, "create", "start"), record.isNamed, record.givesRecord];
    return record.hasNoArguments ? signs.filter(Boolean).length < 2 : record.hasOnlyIdleArguments;
  },
  // What is in a file is not known: `importBooks: string -> int`.
  importsFile: ({ planning, verbWord, args, givesRecord, givesKey }) =>
    importVerbs.has(verbWord) &&
    args.every(({ holder }) => !holder) &&
    !givesRecord &&
    !(givesKey && !isNumber(planning.method.form.payload)),
  // The first argument may be a stored record's id: `levelUp: int -> Character`.
  leadsWithId: ({ planning, entity, args: [first], given, isNamed }) => {
    const key = soleKey(entity);
    const { field } = given.find(({ argument }) => argument === first) ?? {};
    if (isNamed || !key || !first || !field || planning.method.intent.words.length === 0)
      return false;
    const isBare = first.words.length === 0 && !isString(first.schema);
    const isReference = endsInId(field.nameWords) || !!linkAt(planning, entity, field);
    return isBare && !isReference && isSameType(first.schema, key.schema);
  },
  // To start something makes a record only if the answer shows one: not `startGame: string -> unit`.
  startsOnly: (record) => verbIs(record, "start") && !record.givesRecord && !record.givesKey,
  // To register makes only the record that is named or answered.
  registersOther: (record) => verbIs(record, "signUp") && !record.givesRecord && !record.isNamed,
});

/** The ways in which a method may add a record to an entity. */
export function insertsOf(context: WriteContext): Proposal[] {
  const { planning, entity, args } = context;
  const { payload } = planning.method.form;
  const mayInsert = verbIs(context, "create", "add", "save", "signUp", "start", "link", undefined);
  if (entity.storage.kind === "value" || !mayInsert) return [];
  const isNamed = !!entityInName(context);

  return parentLookups(planning, entity, args).flatMap((parent): Proposal[] => {
    const { insert, explains, dropped, password, idle } = insertFrom(
      planning,
      entity,
      args,
      parent,
    );
    const given = insert.assignments.flatMap(({ field, source }) =>
      source.from === "argument" ? { field, argument: source.argument } : [],
    );
    const isBlank = given.length === 0 && !dropped;
    const record: NewRecord = {
      ...context,
      given,
      hasOnlyIdleArguments: isBlank,
      hasNoArguments: isBlank && (parent?.rest ?? args).length === 0,
      isNamed,
      givesRecord: answersWith(planning, entity) && !itemOf(payload),
      givesKey: isNamed && entity.key.some(({ schema }) => isSameType(schema, payload)),
    };
    const sign = insertSigns.find(record);
    if (!sign || insertVetoes.some(record)) return [];
    const isPairOfLinks =
      given.length === 2 &&
      linksOf(record).filter(({ argument }) => argument.words.length > 0).length === 2;
    return [
      {
        action: insert,
        password,
        dropped,
        explains: [...explains, ...(parent?.explains ?? [])],
        isPointedAt: isPairOfLinks || isEntityVerb(entity, context.verbWord),
        lookupScore: parent?.bonus,
        idleArguments: idle,
        rules: [sign.rule],
      },
    ];
  });
}

/** The ways in which a method may add a copy of a record, under the same title or a new one. */
export function copiesOf({ planning, entity, args, verbWord }: WriteContext): Proposal[] {
  const { storage, title, key } = entity;
  if (storage.kind !== "table" || !copyVerbs.has(verbWord) || key.length > 1) return [];
  return lookupsOf(planning, entity, args).flatMap((lookup): Proposal[] => {
    const [argument, ...others] = lookup.rest;
    const renaming =
      argument && title && isString(argument.schema) ? [{ argument, field: title }] : [];
    const isClear = argument ? renaming.length > 0 && others.length === 0 : key.length === 1;
    const assignments = assignmentsOf(renaming);
    const action: Insert = { kind: "insert", entity, original: lookup.selection, assignments };
    const { explains, isTyped: isPointedAt, bonus: lookupScore } = lookup;
    return isClear ? [{ action, explains, isPointedAt, lookupScore }] : [];
  });
}
