import type { Schema } from "@aesop/sdk";
import { constraintsOf } from "@aesop/sdk/internal";
import { nextCursorName, pageCounts, pageFlags, type PageFigure } from "../../language/lists.js";
import { nounOfType } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import { echoesIn } from "../../model/methods/echoes.js";
import { memberOf } from "../../schema/collections.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  isBoolean,
  isInteger,
  isNumber,
  isString,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { canBeId, isOptional, kindOf, unwrap } from "../../schema/ids.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { tableOfApi, type Planning } from "../arguments/naming.js";
import { relate } from "../arguments/relations.js";
import { fakeAnswer, fromArgument, type Answer } from "../operation.js";
import { aggregateOf, groupsOf, namedEntity, type Topic } from "./aggregates.js";
import { replyOf, saidEcho, wholeEcho } from "./echo.js";
import {
  distinctOf,
  echoingItems,
  fieldAnswer,
  recordAnswer,
  sessionAnswer,
  shownIn,
  type AnswerContext,
} from "./simple-answers.js";

function listOf(
  schema: Schema,
  words: readonly string[],
  context: AnswerContext,
): Answer | undefined {
  const { planning, subject, list } = context;
  const item = memberOf(schema);
  const shown = item ? shownIn(planning, item) : [];
  const isStored = (entity: Entity): boolean => rootOf(entity).storage.kind === "table";
  const entity =
    [subject, list?.entity].find((each) => each && shown.includes(each)) ??
    shown.find(
      (each) =>
        isStored(each) &&
        (each.storage.kind === "table" || (subject && lineageOf(each).includes(subject))),
    );
  if (!item || !entity) return undefined;
  const itemAnswer = answerOf(item, [], { planning, subject: entity, isItem: true });
  if (entity === subject && context.listsWritten) return { from: "list", item: itemAnswer };

  const criteria = criteriaOf(planning, entity, [], words);
  const own = criteria?.selection ?? { entity, conditions: [] };
  if (list?.entity === entity) {
    const conditions = [
      ...list.conditions,
      ...(context.depth
        ? own.conditions.filter(
            (each) => !list.conditions.some(({ fields: refs }) => refs[0] === each.fields[0]),
          )
        : []),
    ];
    const isSame = conditions.length === list.conditions.length && (list.order ?? !own.order);
    return {
      from: "list",
      selection: isSame ? list : { ...list, conditions, order: list.order ?? own.order },
      item: itemAnswer,
    };
  }
  const key = subject && soleKey(subject);
  const relation =
    key && subject
      ? relate(planning, entity, subject, { from: "subject", field: key }, words)
      : undefined;
  const asked = subject
    ? undefined
    : criteriaOf(planning, entity, argumentsFor(planning, entity), [])?.selection;
  const conditions = [
    ...own.conditions,
    ...(asked?.conditions ?? []),
    ...(relation ? [relation.condition] : []),
  ];
  const roles = { search: asked?.roles?.search, limit: asked?.roles?.limit };
  return {
    from: "list",
    selection: { ...own, conditions, roles, limit: own.order && 5 },
    item: itemAnswer,
  };
}

function pageFigureOf({ schema, nameWords }: Field, isPair: boolean): PageFigure | undefined {
  const name = nameWords.join("");
  if (isBoolean(schema))
    return pageFlags.get(name) ?? (isPair && name === "" ? "hasMore" : undefined);
  const [, way, ending] = /^(next|prev(?:ious)?)(?:page)?(url|link|href)?$/.exec(name) ?? [];
  const isAddress = (): boolean =>
    constraintsOf(unwrap(schema)).formats.some(({ format }) => format === "url");
  if (way && isString(schema) && (ending ?? isAddress()))
    return way === "next" ? "nextLink" : "previousLink";
  const isCursor =
    canBeId(schema) && nextCursorName.test(name) && (isString(schema) || name !== "next");
  if (isCursor) return "nextCursor";
  if (name === "" && isString(schema) && isOptional(schema)) return "nextCursor";
  return isInteger(schema)
    ? (pageCounts.get(name) ?? (name === "" ? "total" : undefined))
    : undefined;
}

const summaryName =
  /^(stats?|statistics?|summary|totals?|dashboard|overview|metrics?|counts?|report|analytics|kpis?)$/;

/** What the figures in a record are about: the list beside them, or what its name or method says. */
function topicIn(
  record: Schema,
  words: readonly string[],
  context: AnswerContext,
): Entity | undefined {
  const { planning } = context;
  const typeWords = nounOfType(recordOf(record)?.name ?? "");
  const names = [...typeWords, ...planning.method.intent.words];
  const isSummary = names.some((word) => summaryName.test(word));
  const named =
    namedEntity(planning, words) ??
    namedEntity(planning, typeWords) ??
    context.topic ??
    context.list?.entity;
  const isOwnNoun = planning.method.intent.subject.length > 1;
  return (
    named ??
    (isSummary
      ? (namedEntity(planning, names) ?? (isOwnNoun ? undefined : tableOfApi(planning)))
      : sharedTopic(planning, record))
  );
}

/** The entity beside whose list another method shows the same record of figures. */
function sharedTopic(planning: Planning, record: Schema): Entity | undefined {
  if (!partsOf(record).every(({ schema }) => isNumber(schema))) return undefined;
  const holders = planning.model.methods
    .map(({ form }) => partsOf(form.payload))
    .filter((parts) => parts.some(({ schema }) => isSameType(schema, record)));
  const members = holders.flat().flatMap(({ schema }) => memberOf(schema) ?? []);
  return members
    .flatMap((member) => shownIn(planning, member))
    .find(({ storage }) => storage.kind === "table");
}

function partsAnswer(record: Schema, words: readonly string[], outer: AnswerContext): Answer {
  const { planning, isItem } = outer;
  const names = [
    ...wordsOf(recordOf(record)?.name ?? ""),
    ...words,
    ...planning.method.intent.words,
  ];
  const isSummary = names.some((word) => summaryName.test(word)) || !!sharedTopic(planning, record);
  const context = {
    ...outer,
    depth: (outer.depth ?? 0) + 1,
    topic: topicIn(record, words, outer),
    isSummary,
  };
  const parts = partsOf(record);
  const isPair = parts.length === 2 && kindOf(record) === "tuple";
  const echoes = isItem ? new Map<Field, Argument>() : echoesIn(planning.method, record);
  const lists = parts.map((part) => listOf(part.schema, part.nameWords, context));
  const [only, ...rivals] = lists.flatMap(
    (answer) => (answer?.from === "list" && answer.selection) || [],
  );
  const hasList = (schema: Schema): boolean =>
    partsOf(schema).some((part) => memberOf(part.schema));
  const page =
    rivals.length > 0
      ? undefined
      : (only ?? (outer.depth && !hasList(record) && !isItem ? outer.list : undefined));
  let hasTotal = false;

  const answers = parts.flatMap((part, index): [Field["path"], Answer][] => {
    const figure = page && pageFigureOf(part, isPair);
    const isRepeat = figure === "total" && part.nameWords.length === 0 && hasTotal;
    hasTotal ||= figure === "total";
    const paged: Answer | undefined =
      page && figure && !isRepeat ? { from: "page", selection: page, figure } : undefined;
    const isCursor =
      isItem && part.nameWords.join() === "cursor" && outer.subject && soleKey(outer.subject);
    const cursor: Answer | undefined =
      isCursor && outer.subject
        ? { from: "record", entity: outer.subject, field: isCursor }
        : undefined;
    const own =
      lists[index] ??
      paged ??
      cursor ??
      answerOf(part.schema, part.nameWords, { ...context, list: page ?? context.list });
    const echo = echoes.get(part);
    const isGuess = own.from === "fake" || own.from === "aggregate" || own.from === "each";
    const answer: Answer = echo && isGuess ? { from: "source", source: fromArgument(echo) } : own;
    return answer.from === "fake" && answer.seed === undefined ? [] : [[part.path, answer]];
  });
  // A summary that several methods show has the same fake figures in each.
  const isShared =
    !isItem && recordOf(record)?.name !== undefined && !!sharedTopic(planning, record);
  const base: Answer = isShared ? { from: "fake", seed: recordOf(record)?.name } : fakeAnswer;
  return answers.length > 0 ? { from: "parts", base, parts: answers } : base;
}

/** A stored user that shows a token shows that of the present sign-in. */
function withTokens(
  base: Answer | undefined,
  schema: Schema,
  { isSession }: AnswerContext,
): Answer | undefined {
  const tokens = partsOf(schema).filter(
    (part) => isSession && sessionAnswer(part.schema, part.nameWords)?.from === "token",
  );
  const parts = tokens.map(({ path }) => [path, { from: "token" }] as const);
  return base && parts.length > 0 ? { from: "parts", base, parts } : base;
}

/** Says where each part of a value comes from: stored records first, then arguments, then fakes. */
export function answerOf(schema: Schema, words: readonly string[], context: AnswerContext): Answer {
  const { planning, subject, isItem, depth = 0 } = context;
  const isSubjectOnly = subject && !context.listsWritten && context.list?.entity !== subject;
  const topic: Topic = {
    entity: context.topic,
    isSummary: context.isSummary,
    selection: context.list,
    subject: isSubjectOnly && context.topic !== subject ? subject : undefined,
  };
  const said =
    depth === 0 && !isItem && !subject
      ? (saidEcho(planning, schema) ?? replyOf(planning, schema))
      : undefined;
  if (said) return said;
  const isLoose = isItem || context.isSession;
  const stored =
    (context.isSession ? sessionAnswer(schema, words) : undefined) ??
    withTokens(recordAnswer(schema, context), schema, context) ??
    (context.list?.entity === subject && depth > 1
      ? undefined
      : fieldAnswer(schema, words, context)) ??
    (context.isSession ? undefined : groupsOf(planning, schema, words, topic)) ??
    listOf(schema, words, context) ??
    (isLoose ? undefined : distinctOf(schema, words, context));
  if (stored) return stored;
  const aggregate =
    context.isSession || (isItem && !topic.subject)
      ? undefined
      : aggregateOf(planning, schema, words, topic);
  if (aggregate) return { from: "aggregate", aggregate };
  if (
    context.isSession &&
    isString(schema) &&
    /^(user|login|email|(user|display|full)?name)/.test(words.join(""))
  )
    return { from: "login" };

  const echo = depth === 0 && !isItem ? wholeEcho(planning, schema) : undefined;
  const isStoredType = !!planning.model.links.embeddedAs(schema);
  if (echo ?? (isStoredType || depth > 3)) return (isStoredType ? undefined : echo) ?? fakeAnswer;
  return partsOf(schema).length > 0
    ? partsAnswer(schema, words, context)
    : echoingItems(schema, context);
}
