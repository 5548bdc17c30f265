import type { Schema } from "@aesop/sdk";
import { endsInId, isJustId } from "../../language/ids.js";
import { isTokenName } from "../../language/nouns.js";
import { isSameName, wordsOf } from "../../language/words.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { keyFieldIn } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { echoesIn } from "../../model/methods/echoes.js";
import {
  canConvert,
  counterpartOf,
  isDistinctive,
  isSameType,
} from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import type { Planning } from "../arguments/naming.js";
import { fakeAnswer, fromArgument, type Answer, type Selection } from "../operation.js";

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

/** The entities of which a type shows one record: by itself, or as the one in a tuple or a wrapper. */
export function shownIn({ model }: Planning, schema: Schema): readonly Entity[] {
  const stored = (part: Schema): Entity[] =>
    model.links.shownBy(part).filter(({ storage }) => storage.kind !== "value");
  const own = stored(schema);
  const inner = partsOf(schema)
    .map((part) => stored(part.schema))
    .filter(({ length }) => length > 0);
  const isCarried =
    inner.length === 1 && own.every((entity) => rootOf(entity).storage.kind === "value");
  return isCarried ? (inner[0] ?? []).filter(({ storage }) => storage.kind === "table") : own;
}

/** The values that a field takes, for a list such as `getCategories: unit -> string list`. */
export function distinctOf(
  schema: Schema,
  words: readonly string[],
  { planning, subject }: AnswerContext,
): Answer | undefined {
  const item = itemOf(schema);
  if (!item || subject || recordOf(item) || caseNamesOf(item).length > 0) return undefined;
  const tables = [...planning.model.tables.keys()].toSorted(
    (left, right) =>
      Number(!!matchEntityName(right, words)) - Number(!!matchEntityName(left, words)),
  );
  for (const entity of tables) {
    const nouns = lineageWords(entity, words);
    const rest = words.filter((word) => !nouns.includes(word) && word !== "all");
    const isIt = (field: Field): boolean =>
      isSameType(itemOf(field.schema) ?? field.schema, item) &&
      (rest.length > 0
        ? isSameName(field.nameWords, rest) || isSameName(field.nameWords, [...rest, "list"])
        : nouns.length > 0 &&
          field === (wrapperOf(item) || !isString(item) ? soleKey(entity) : entity.title));
    const field = entity.fields.find(isIt);
    const selection = criteriaOf(planning, entity, argumentsFor(planning, entity), [])?.selection;
    if (field && selection)
      return { from: "distinct", selection, field: { path: field.path, schema: item } };
  }
  return undefined;
}

/** The record in hand, one that holds it, or one that it points at, if the type shows that. */
export function recordAnswer(
  schema: Schema,
  { planning, subject }: AnswerContext,
): Answer | undefined {
  const shown = planning.model.links.shownBy(schema);
  const owner = subject && lineageOf(subject).findLast((each) => shown.includes(each));
  if (owner) return { from: "record", entity: owner };
  const link =
    subject &&
    planning.model.links
      .within(subject)
      .find(({ target, isMany }) => !isMany && shown.includes(target));
  if (!link) return undefined;
  const source = { from: "subject", field: keyFieldIn(link) } as const;
  const conditions = [
    { owner: link.target, fields: link.target.key, test: "is", source, isStrict: true } as const,
  ];
  return {
    from: "first",
    selection: { entity: link.target, conditions },
    item: { from: "record", entity: link.target },
  };
}

/** The subject's field that a part of an answer shows, by its name or its type. */
export function fieldAnswer(
  schema: Schema,
  words: readonly string[],
  { subject }: AnswerContext,
): Answer | undefined {
  if (!subject) return undefined;
  const typed = subject.fields.filter(
    (field) =>
      isDistinctive(schema) &&
      isSameType(field.schema, schema) &&
      wrapperOf(field.schema) === wrapperOf(schema),
  );
  const key = soleKey(subject);
  const isKey =
    key &&
    canConvert(key.schema, schema) &&
    endsInId(words) &&
    (words.length === 1 || !!matchEntityName(subject, words));
  const named = counterpartOf(
    { path: [], schema, nameWords: words, pathWords: words },
    subject.schema,
  );
  const ref =
    named ??
    (isKey ? key : typed.find((field) => field === key)) ??
    (typed.length === 1 ? typed[0] : undefined);
  return ref && { from: "record", entity: subject, field: ref };
}

/** What a session gives, if the type and name ask for it: a token, its expiry, or that it holds. */
export function sessionAnswer(schema: Schema, words: readonly string[]): Answer | undefined {
  const name = words.join("");
  if (
    isString(schema) &&
    (isTokenName(words) || isTokenName(wordsOf(wrapperOf(schema) ?? "")) || name === "sessionid")
  )
    return { from: "token" };
  if (/expir|validuntil/.test(name)) return { from: "expiry" };
  if (isBoolean(schema) && /authenticated|(signed|logged)in|success|valid|^ok$/.test(name))
    return { from: "signedIn" };
  return name === "tokentype"
    ? { from: "source", source: { from: "constant", value: "Bearer" } }
    : undefined;
}

/** Fake items that carry what was asked for. */
export function echoingItems(schema: Schema, { planning, isItem }: AnswerContext): Answer {
  const item = itemOf(schema);
  const isOwn = (argument: Argument): boolean =>
    argument.words.length > 0 || planning.method.intent.verb === "search";
  const echoes =
    item &&
    !isItem &&
    shownIn(planning, item).every((entity) => rootOf(entity).storage.kind === "value")
      ? [...echoesIn(planning.method, item)]
      : [];
  const parts = echoes
    .filter(
      ([part, argument]) =>
        isOwn(argument) || (part.nameWords.length > 1 && endsInId(part.nameWords)) || isDate(part),
    )
    .filter(([part]) => !isJustId(part.nameWords))
    .map(
      ([{ path }, argument]) => [path, { from: "source", source: fromArgument(argument) }] as const,
    );
  return parts.length > 0
    ? { from: "each", item: { from: "parts", base: fakeAnswer, parts } }
    : fakeAnswer;
}

/** The subject's field that a method's own name asks for, as `getOrderStatus` does. */
export function askedField(
  planning: Planning,
  subject: Entity,
): { field: Field; words: readonly string[] } | undefined {
  const { intent, form } = planning.method;
  const nouns = lineageWords(subject, intent.words);
  const words = intent.words.filter((word) => !nouns.includes(word));
  const named = subject.fields.flatMap((field) => {
    const match = canConvert(field.schema, form.payload) ? matchFieldName(field, words) : undefined;
    return match ? [{ field, ...match }] : [];
  });
  return named.sort((left, right) => right.strength - left.strength)[0];
}
