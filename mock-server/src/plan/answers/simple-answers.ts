// Answers that have no parts to plan: a record, a field, the values of a field, a token.
import type { Schema } from "@aesop/sdk";
import { allWords } from "../../language/common.js";
import {
  expiryWords,
  isSignedInFlag,
  sessionIdNames,
  tokenTypeNames,
} from "../../language/credentials.js";
import { endsInId, isJustId } from "../../language/ids.js";
import { isTokenName } from "../../language/nouns.js";
import { holdsValuesOf } from "../../language/questions.js";
import { wordsOf } from "../../language/words.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { entityAndParentWords, matchEntityName } from "../../model/entities/naming.js";
import { keyFieldIn } from "../../model/links/links.js";
import { RuleSet } from "../../model/rules.js";
import {
  canConvert,
  counterpartOf,
  isDistinctive,
  isSameType,
} from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type FieldRef,
} from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import type { Planning } from "../arguments/naming.js";
import type { Answer } from "../operation/answer.js";
import { constant, type Condition, type Selection } from "../operation/selection.js";

/** What is known where a part of an answer is planned. */
export interface AnswerContext {
  readonly planning: Planning;
  /** The entity of the record that the answer is about. */
  readonly subject?: Entity;
  /** The list that the answer is about, or that it shows after a write. */
  readonly list?: Selection;
  /** Whether a list of the subject's type shows just the records that were written. */
  readonly listsWritten?: boolean;
  /** Whether the answer is a sign-in's, and so gives out tokens. */
  readonly isSession?: boolean;
  /** The entity that figures are about, where their own names do not say. */
  readonly topic?: Entity;
  readonly isSummary?: boolean;
  /** Whether this is one item among many, which no argument or figure is about. */
  readonly isItem?: boolean;
  readonly depth?: number;
}

/** The answer of a call that only says that it has worked. */
export const trueAnswer: Answer = { from: "source", source: { from: "constant", value: true } };

/** The values that a field takes. With just an entity's name, those are its titles or its keys. */
export function distinctOf(
  planning: Planning,
  schema: Schema,
  words: readonly string[],
): Answer | undefined {
  const item = itemOf(schema);
  if (!item || recordOf(item) || caseNamesOf(item).length > 0) return undefined;
  const tables = [...planning.model.tables.keys()];
  const named = tables.filter((table) => matchEntityName(table, words));
  for (const entity of new Set([...named, ...tables])) {
    const nouns = entityAndParentWords(entity, words);
    const rest = words.filter((word) => !nouns.includes(word) && !allWords.has(word));
    const label = wrapperOf(item) || !isString(item) ? soleKey(entity) : entity.title;
    const isAsked = (field: Field): boolean =>
      rest.length > 0 ? holdsValuesOf(field.nameWords, rest) : nouns.length > 0 && field === label;
    const field = entity.fields.find(
      (each) => isSameType(itemOf(each.schema) ?? each.schema, item) && isAsked(each),
    );
    const selection =
      field && criteriaOf(planning, entity, argumentsFor(planning, entity), [])?.selection;
    if (selection)
      return { from: "distinct", selection, field: { path: field.path, schema: item } };
  }
  return undefined;
}

/** The record in hand or one that holds it, if the type shows that. */
export function subjectAnswer(
  schema: Schema,
  { planning, subject }: AnswerContext,
): Answer | undefined {
  const shown = planning.model.links.shownBy(schema);
  const entity = subject && lineageOf(subject).findLast((each) => shown.includes(each));
  return entity && { from: "record", entity };
}

/** A record that the one in hand points at, if the type shows that. */
export function linkedAnswer(
  schema: Schema,
  { planning, subject }: AnswerContext,
): Answer | undefined {
  const { links } = planning.model;
  const link = (subject ? links.within(subject) : []).find(
    ({ target, isMany }) => !isMany && links.shownBy(schema).includes(target),
  );
  if (!link) return undefined;
  const entity = link.target;
  const source = { from: "subject", field: keyFieldIn(link) } as const;
  const isLinked: Condition = {
    owner: entity,
    fields: entity.key,
    test: "is",
    source,
    isStrict: true,
  };
  const selection = { entity, conditions: [isLinked] };
  return { from: "first", selection, item: { from: "record", entity } };
}

const shownFields = new RuleSet<
  [Schema, words: readonly string[], Entity],
  FieldRef | undefined | false
>("answerField", {
  // It has the field's name.
  sameName: (schema, words, entity) =>
    counterpartOf({ path: [], schema, nameWords: words, pathWords: words }, entity.schema),
  // `Id`, or the entity's name and "id", is the key: `OrderId`.
  key: (schema, words, entity) => {
    const key = soleKey(entity);
    const isNamed = isJustId(words) || (endsInId(words) && !!matchEntityName(entity, words));
    return isNamed && key && canConvert(key.schema, schema) && key;
  },
  // Its type is distinctive, and is that of the key or of just one field: `Stage`.
  sameType: (schema, _, entity) => {
    const typed = (isDistinctive(schema) ? entity.fields : []).filter(
      (field) => isSameType(field.schema, schema) && wrapperOf(field.schema) === wrapperOf(schema),
    );
    return typed.length === 1 ? typed[0] : typed.find((field) => field === soleKey(entity));
  },
});

/** The field of the record in hand that a part of an answer shows. */
export function fieldAnswer(
  schema: Schema,
  words: readonly string[],
  entity: Entity,
): Answer | undefined {
  const field = shownFields.first(schema, words, entity);
  return field && { from: "record", entity, field };
}

function isToken(schema: Schema, words: readonly string[]): boolean {
  const names = [words, wordsOf(wrapperOf(schema) ?? "")];
  return isString(schema) && (names.some(isTokenName) || sessionIdNames.isName(words));
}

/** What a session gives, if the type and name ask for it: a token, its expiry, or that it holds. */
export function sessionPart(schema: Schema, words: readonly string[]): Answer | undefined {
  if (isToken(schema, words)) return { from: "token" };
  if (expiryWords.isIn(words)) return { from: "expiry" };
  if (isBoolean(schema) && isSignedInFlag(words)) return { from: "signedIn" };
  return tokenTypeNames.isName(words) ? { from: "source", source: constant("Bearer") } : undefined;
}

/** A stored user that shows a token shows that of the present sign-in. */
export function withTokens(
  base: Answer | undefined,
  schema: Schema,
  { isSession }: AnswerContext,
): Answer | undefined {
  if (!base || !isSession) return base;
  const parts = partsOf(schema)
    .filter((part) => isToken(part.schema, part.nameWords))
    .map(({ path }) => [path, { from: "token" }] as const);
  return parts.length > 0 ? { from: "parts", base, parts } : base;
}
