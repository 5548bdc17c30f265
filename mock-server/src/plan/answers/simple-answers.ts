import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import {
  caseNamesOf,
  isDate,
  isFlag,
  isText,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import {
  canConvert,
  counterpartOf,
  isDistinctive,
  isSameType,
} from "../../schema/compatibility.js";
import { bare, wrapperOf } from "../../schema/ids.js";
import { isTokenName } from "../../language/nouns.js";
import type { Slot } from "../../model/methods/arguments.js";
import { isSameName, wordsOf } from "../../language/words.js";
import { slotsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { echoesIn } from "./echo.js";
import { fieldNaming, lineageWords, namingOf, type Planning } from "../arguments/naming.js";
import type { Answer, Selection } from "../operation.js";
import { keySpotOf } from "../arguments/relations.js";

/** What is known where a part of an answer is planned. */
export interface Setting {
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

/** Fake data. */
export const fake: Answer = { from: "fake" };

/** The type of the items of a list, or of the values of a map. */
export function memberOf(schema: Schema): Schema | undefined {
  const shape = shapeOf(bare(schema));
  return shape.kind === "map" || shape.kind === "dictionary" ? shape.value : itemOf(schema);
}

/** The entities of which a type shows one record: by itself, or as the one in a tuple or a wrapper. */
export function shownIn({ model }: Planning, schema: Schema): readonly Entity[] {
  const stored = (part: Schema): Entity[] =>
    model.links.shownBy(part).filter(({ home }) => home.kind !== "value");
  const own = stored(schema);
  const inner = partsOf(schema)
    .map((part) => stored(part.schema))
    .filter(({ length }) => length > 0);
  const isCarried =
    inner.length === 1 && own.every((entity) => rootOf(entity).home.kind === "value");
  return isCarried ? (inner[0] ?? []).filter(({ home }) => home.kind === "table") : own;
}

/** The values that a field takes, for a list such as `getCategories: unit -> string list`. */
export function distinctOf(
  schema: Schema,
  words: readonly string[],
  { planning, subject }: Setting,
): Answer | undefined {
  const item = itemOf(schema);
  if (!item || subject || recordOf(item) || caseNamesOf(item).length > 0) return undefined;
  const tables = [...planning.model.tables.keys()].toSorted(
    (left, right) => Number(!!namingOf(right, words)) - Number(!!namingOf(left, words)),
  );
  for (const entity of tables) {
    const nouns = lineageWords(entity, words);
    const rest = words.filter((word) => !nouns.includes(word) && word !== "all");
    const isIt = (field: Field): boolean =>
      isSameType(itemOf(field.schema) ?? field.schema, item) &&
      (rest.length > 0
        ? isSameName(field.own, rest) || isSameName(field.own, [...rest, "list"])
        : nouns.length > 0 &&
          field === (wrapperOf(item) || !isText(item) ? soleKey(entity) : entity.title));
    const field = entity.fields.find(isIt);
    const selection = criteriaOf(planning, entity, slotsFor(planning, entity), [])?.selection;
    if (field && selection)
      return { from: "distinct", selection, spot: { path: field.path, schema: item } };
  }
  return undefined;
}

/** The record in hand, one that holds it, or one that it points at, if the type shows that. */
export function recordAnswer(schema: Schema, { planning, subject }: Setting): Answer | undefined {
  const shown = planning.model.links.shownBy(schema);
  const owner = subject && lineageOf(subject).findLast((each) => shown.includes(each));
  if (owner) return { from: "record", entity: owner };
  const link =
    subject &&
    planning.model.links
      .within(subject)
      .find(({ target, isMany }) => !isMany && shown.includes(target));
  if (!link) return undefined;
  const source = { from: "subject", spot: keySpotOf(link) } as const;
  const conditions = [
    { owner: link.target, spots: link.target.key, test: "is", source, isStrict: true } as const,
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
  { subject }: Setting,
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
    words.at(-1) === "id" &&
    (words.length === 1 || !!namingOf(subject, words));
  const named = counterpartOf({ path: [], schema, own: words, words }, subject.schema);
  const spot =
    named ??
    (isKey ? key : typed.find((field) => field === key)) ??
    (typed.length === 1 ? typed[0] : undefined);
  return spot && { from: "record", entity: subject, spot };
}

/** What a session gives, if the type and name ask for it: a token, its expiry, or that it holds. */
export function sessionAnswer(schema: Schema, words: readonly string[]): Answer | undefined {
  const name = words.join("");
  if (
    isText(schema) &&
    (isTokenName(words) || isTokenName(wordsOf(wrapperOf(schema) ?? "")) || name === "sessionid")
  )
    return { from: "token" };
  if (/expir|validuntil/.test(name)) return { from: "expiry" };
  if (isFlag(schema) && /authenticated|(signed|logged)in|success|valid|^ok$/.test(name))
    return { from: "signedIn" };
  return name === "tokentype"
    ? { from: "source", source: { from: "constant", value: "Bearer" } }
    : undefined;
}

/** Fake items that carry what was asked for. */
export function echoingItems(schema: Schema, { planning, isItem }: Setting): Answer {
  const item = itemOf(schema);
  const isOwn = (slot: Slot): boolean =>
    slot.words.length > 0 || planning.method.intent.verb === "search";
  const echoes =
    item &&
    !isItem &&
    shownIn(planning, item).every((entity) => rootOf(entity).home.kind === "value")
      ? [...echoesIn(planning, item)]
      : [];
  const parts = echoes
    .filter(
      ([part, answer]) =>
        (answer.from === "source" &&
          answer.source.from === "argument" &&
          isOwn(answer.source.slot)) ||
        (part.own.length > 1 && part.own.at(-1) === "id") ||
        isDate(part),
    )
    .filter(([part]) => part.own.join() !== "id")
    .map(([{ path }, answer]) => [path, answer] as const);
  return parts.length > 0 ? { from: "each", item: { from: "parts", base: fake, parts } } : fake;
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
    const naming = canConvert(field.schema, form.payload) ? fieldNaming(field, words) : undefined;
    return naming ? [{ field, ...naming }] : [];
  });
  return named.sort((left, right) => right.strength - left.strength)[0];
}
