// Where each part of a result comes from.
import type { Schema } from "@aesop/sdk";
import { itemCursorNames, summaryWords } from "../../language/aggregates.js";
import { loginFieldWords } from "../../language/credentials.js";
import { nounOfType } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import { soleKey } from "../../model/entities/entity.js";
import { echoesIn } from "../../model/methods/echoes.js";
import { RuleSet } from "../../model/rules.js";
import { memberOf } from "../../schema/collections.js";
import { isString, partsOf, recordOf, type Path } from "../../schema/fields.js";
import { fakeAnswer, selectionsIn, type Answer } from "../operation/answer.js";
import type { Selection } from "../operation/selection.js";
import { aggregateAnswer, aggregateOf, groupsOf, type Topic } from "./aggregates.js";
import { argumentAnswer, echoingItems, replyOf, typeEcho, verbEcho } from "./echo.js";
import { listedEntity, listedRecords, pageFiguresIn } from "./lists.js";
import {
  distinctOf,
  fieldAnswer,
  linkedAnswer,
  sessionPart,
  subjectAnswer,
  withTokens,
  type AnswerContext,
} from "./simple-answers.js";
import { tableBeside, topics } from "./topics.js";

/** How many levels of a result are planned. What lies deeper is fake. */
const maxDepth = 3;

function listAnswer(
  schema: Schema,
  words: readonly string[],
  context: AnswerContext,
): Answer | undefined {
  const member = memberOf(schema);
  const entity = member && listedEntity(member, context);
  if (!entity) return undefined;
  const item = answerOf(member, [], { planning: context.planning, subject: entity, isItem: true });
  if (entity === context.subject && context.listsWritten) return { from: "list", item };
  return { from: "list", selection: listedRecords(entity, words, context), item };
}

/** The list that a record's page figures are about: its only one, or the one beside a `Meta` record. */
function pageOf(
  record: Schema,
  lists: readonly (Answer | undefined)[],
  { depth, isItem, list }: AnswerContext,
): Selection | undefined {
  const selections = lists.flatMap((answer) => (answer ? selectionsIn(answer) : []));
  if (selections.length > 0) return selections.length === 1 ? selections[0] : undefined;
  const hasList = partsOf(record).some(({ schema }) => memberOf(schema));
  return depth && !hasList && !isItem ? list : undefined;
}

/** Plans a record or a tuple part by part. An argument of a part's name wins over a guess. */
function partsAnswer(record: Schema, words: readonly string[], outer: AnswerContext): Answer {
  const { planning, isItem } = outer;
  const name = recordOf(record)?.name;
  const names = [...wordsOf(name ?? ""), ...words, ...planning.method.intent.words];
  const isBesideList = !!tableBeside(planning, record);
  const topic = topics.first(planning, {
    schema: record,
    words,
    typeWords: nounOfType(name ?? ""),
    outer: outer.topic ?? outer.list?.entity,
  });
  const isSummary = isBesideList || names.some((word) => summaryWords.has(word));
  const context = { ...outer, depth: (outer.depth ?? 0) + 1, topic, isSummary };
  const echoes = isItem ? undefined : echoesIn(planning.method, record);
  const lists = partsOf(record).map((part) => listAnswer(part.schema, part.nameWords, context));
  const page = pageOf(record, lists, outer);
  const figures = page ? pageFiguresIn(record) : [];

  const parts = partsOf(record).flatMap((part, index): [Path, Answer][] => {
    const figure = figures[index];
    const answer: Answer =
      page && figure
        ? { from: "page", selection: page, figure }
        : (lists[index] ??
          answerOf(part.schema, part.nameWords, { ...context, list: page ?? context.list }));
    const echo = echoes?.get(part);
    const isGuess = answer.from === "fake" || answer.from === "aggregate" || answer.from === "each";
    if (echo && isGuess) return [[part.path, argumentAnswer(echo)]];
    return answer.from === "fake" && answer.seed === undefined ? [] : [[part.path, answer]];
  });
  // A summary that several methods show has the same fake figures in each.
  const base: Answer = isBesideList && !isItem ? { from: "fake", seed: name } : fakeAnswer;
  return parts.length > 0 ? { from: "parts", base, parts } : base;
}

function topicOf({ subject, list, listsWritten, topic, isSummary }: AnswerContext): Topic {
  const isParent = !listsWritten && list?.entity !== subject && topic !== subject;
  return { entity: topic, isSummary, selection: list, subject: isParent ? subject : undefined };
}

function isWholeResult({ depth, isItem }: AnswerContext): boolean {
  return !depth && !isItem;
}

const answers = new RuleSet<
  [Schema, words: readonly string[], AnswerContext],
  Answer | undefined | false
>("answer", {
  // The name says that the argument comes back: `echo`.
  echoVerb: (schema, _, context) =>
    isWholeResult(context) && !context.subject && verbEcho(context.planning, schema),
  // A union of commands is answered by a union of replies: `send: Command -> Reply`.
  reply: (schema, _, context) =>
    isWholeResult(context) && !context.subject && replyOf(context.planning, schema),
  // An item's `Cursor` is its key.
  itemCursor: (_, words, { isItem, subject }) => {
    const field = isItem && subject && itemCursorNames.isName(words) && soleKey(subject);
    return field && { from: "record", entity: subject, field };
  },
  // A part of a sign-in's result is named after the session: `AccessToken`, `ExpiresAt`.
  session: (schema, words, { isSession }) => isSession && sessionPart(schema, words),
  // The type shows the record in hand, or one that holds it.
  record: (schema, _, context) => withTokens(subjectAnswer(schema, context), schema, context),
  // The type shows a record that it points at: the `Customer` of an order.
  linkedRecord: (schema, _, context) => withTokens(linkedAnswer(schema, context), schema, context),
  // It is one of the record's fields, unless it lies in a summary beside a list of such records.
  field: (schema, words, { subject, list, depth = 0 }) =>
    subject && !(list?.entity === subject && depth > 1) && fieldAnswer(schema, words, subject),
  // It has a number for each value of a field: `ByStage: Map<Stage, int>`.
  groups: (schema, words, context) =>
    !context.isSession && groupsOf(context.planning, schema, words, topicOf(context)),
  // It is a list of stored records.
  list: listAnswer,
  // It lists the values of a field: `getCategories: unit -> string list`.
  distinct: (schema, words, { planning, subject, isItem, isSession }) =>
    !subject && !isItem && !isSession && distinctOf(planning, schema, words),
  // It is a number that is named as a figure: `TotalOrders`.
  aggregate: (schema, words, context) => {
    const topic = topicOf(context);
    if (context.isSession || (context.isItem && !topic.subject)) return undefined;
    return aggregateAnswer(aggregateOf(context.planning, schema, words, topic));
  },
  // A sign-in's result names the person: `Username`.
  login: (schema, words, { isSession }) =>
    isSession && isString(schema) && loginFieldWords.starts(words) && { from: "login" },
  // Any other stored record is left whole to the fake data, which takes it from its table.
  otherRecord: (schema, _, { planning }) => planning.model.links.embeddedAs(schema) && fakeAnswer,
  // The result has an argument's record type: `validate: Form -> Form`.
  sameType: (schema, _, context) => isWholeResult(context) && typeEcho(context.planning, schema),
  // Any other record or tuple is planned part by part.
  parts: (schema, words, context) =>
    (context.depth ?? 0) <= maxDepth &&
    partsOf(schema).length > 0 &&
    partsAnswer(schema, words, context),
  // Fake items carry what was asked for: each forecast has the `City` that was passed.
  echoingItems: (schema, _, { planning, isItem, depth = 0 }) =>
    !isItem && depth <= maxDepth && echoingItems(planning, schema),
});

/** Says where each part of a value comes from: stored records first, then arguments, then fakes. */
export function answerOf(schema: Schema, words: readonly string[], context: AnswerContext): Answer {
  return answers.first(schema, words, context) ?? fakeAnswer;
}
