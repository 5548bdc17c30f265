import type { Schema } from "@aesop/sdk";
import { constraintsOf } from "@aesop/sdk/internal";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import {
  isFlag,
  isNumber,
  isText,
  isWhole,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { bare, bareKind, canBeId, isOptional } from "../../schema/ids.js";
import { nounOfType } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import { aggregateOf, groupsOf, namedEntity, type Topic } from "./aggregates.js";
import { slotsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { echoesIn, replyOf, saidEcho, wholeEcho } from "./echo.js";
import { nextCursorName, pageCounts, pageFlags } from "../../language/lists.js";
import { tableOfApi, type Planning } from "../arguments/naming.js";
import type { Answer, PageFigure, Selection } from "../operation.js";
import { relate } from "../arguments/relations.js";
import {
  distinctOf,
  echoingItems,
  fake,
  fieldAnswer,
  memberOf,
  recordAnswer,
  sessionAnswer,
  shownIn,
  type Setting,
} from "./simple-answers.js";

function listOf(schema: Schema, words: readonly string[], setting: Setting): Answer | undefined {
  const { planning, subject, list } = setting;
  const item = memberOf(schema);
  const shown = item ? shownIn(planning, item) : [];
  const isStored = (entity: Entity): boolean => rootOf(entity).home.kind === "table";
  const entity =
    [subject, list?.entity].find((each) => each && shown.includes(each)) ??
    shown.find(
      (each) =>
        isStored(each) &&
        (each.home.kind === "table" || (subject && lineageOf(each).includes(subject))),
    );
  if (!item || !entity) return undefined;
  const itemAnswer = answerOf(item, [], { planning, subject: entity, isItem: true });
  if (entity === subject && setting.listsWritten) return { from: "list", item: itemAnswer };

  const criteria = criteriaOf(planning, entity, [], words);
  const own = criteria?.selection ?? { entity, conditions: [] };
  if (list?.entity === entity) {
    const conditions = [
      ...list.conditions,
      ...(setting.depth
        ? own.conditions.filter(
            (each) => !list.conditions.some(({ spots }) => spots[0] === each.spots[0]),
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
      ? relate(planning, entity, subject, { from: "subject", spot: key }, words)
      : undefined;
  const asked = subject
    ? undefined
    : criteriaOf(planning, entity, slotsFor(planning, entity), [])?.selection;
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

function pageFigureOf({ schema, own }: Field, isPair: boolean): PageFigure | undefined {
  const name = own.join("");
  if (isFlag(schema)) return pageFlags.get(name) ?? (isPair && name === "" ? "hasMore" : undefined);
  const [, way, ending] = /^(next|prev(?:ious)?)(?:page)?(url|link|href)?$/.exec(name) ?? [];
  const isAddress = (): boolean =>
    constraintsOf(bare(schema)).formats.some(({ format }) => format === "url");
  if (way && isText(schema) && (ending ?? isAddress()))
    return way === "next" ? "nextLink" : "previousLink";
  const isCursor =
    canBeId(schema) && nextCursorName.test(name) && (isText(schema) || name !== "next");
  if (isCursor) return "nextCursor";
  if (name === "" && isText(schema) && isOptional(schema)) return "nextCursor";
  return isWhole(schema)
    ? (pageCounts.get(name) ?? (name === "" ? "total" : undefined))
    : undefined;
}

const summaryName =
  /^(stats?|statistics?|summary|totals?|dashboard|overview|metrics?|counts?|report|analytics|kpis?)$/;

/** What the figures in a record are about: the list beside them, or what its name or method says. */
function topicIn(record: Schema, words: readonly string[], setting: Setting): Entity | undefined {
  const { planning } = setting;
  const typeWords = nounOfType(recordOf(record)?.name ?? "");
  const names = [...typeWords, ...planning.method.intent.words];
  const isSummary = names.some((word) => summaryName.test(word));
  const named =
    namedEntity(planning, words) ??
    namedEntity(planning, typeWords) ??
    setting.topic ??
    setting.list?.entity;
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
    .find(({ home }) => home.kind === "table");
}

function partsAnswer(record: Schema, words: readonly string[], outer: Setting): Answer {
  const { planning, isItem } = outer;
  const names = [
    ...wordsOf(recordOf(record)?.name ?? ""),
    ...words,
    ...planning.method.intent.words,
  ];
  const isSummary = names.some((word) => summaryName.test(word)) || !!sharedTopic(planning, record);
  const setting = {
    ...outer,
    depth: (outer.depth ?? 0) + 1,
    topic: topicIn(record, words, outer),
    isSummary,
  };
  const parts = partsOf(record);
  const isPair = parts.length === 2 && bareKind(record) === "tuple";
  const echoes = isItem ? new Map<Field, Answer>() : echoesIn(planning, record);
  const lists = parts.map((part) => listOf(part.schema, part.own, setting));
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
    const isRepeat = figure === "total" && part.own.length === 0 && hasTotal;
    hasTotal ||= figure === "total";
    const paged: Answer | undefined =
      page && figure && !isRepeat ? { from: "page", selection: page, figure } : undefined;
    const isCursor =
      isItem && part.own.join() === "cursor" && outer.subject && soleKey(outer.subject);
    const cursor: Answer | undefined =
      isCursor && outer.subject
        ? { from: "record", entity: outer.subject, spot: isCursor }
        : undefined;
    const own =
      lists[index] ??
      paged ??
      cursor ??
      answerOf(part.schema, part.own, { ...setting, list: page ?? setting.list });
    const echo = echoes.get(part);
    const answer =
      echo && (own.from === "fake" || own.from === "aggregate" || own.from === "each") ? echo : own;
    return answer.from === "fake" && answer.seed === undefined ? [] : [[part.path, answer]];
  });
  // A summary that several methods show has the same fake figures in each.
  const isShared =
    !isItem && recordOf(record)?.name !== undefined && !!sharedTopic(planning, record);
  const base: Answer = isShared ? { from: "fake", seed: recordOf(record)?.name } : fake;
  return answers.length > 0 ? { from: "parts", base, parts: answers } : base;
}

/** A stored user that shows a token shows that of the present sign-in. */
function withTokens(
  base: Answer | undefined,
  schema: Schema,
  { isSession }: Setting,
): Answer | undefined {
  const tokens = partsOf(schema).filter(
    (part) => isSession && sessionAnswer(part.schema, part.own)?.from === "token",
  );
  const parts = tokens.map(({ path }) => [path, { from: "token" }] as const);
  return base && parts.length > 0 ? { from: "parts", base, parts } : base;
}

/** Says where each part of a value comes from: stored records first, then arguments, then fakes. */
export function answerOf(schema: Schema, words: readonly string[], setting: Setting): Answer {
  const { planning, subject, isItem, depth = 0 } = setting;
  const isSubjectOnly = subject && !setting.listsWritten && setting.list?.entity !== subject;
  const topic: Topic = {
    entity: setting.topic,
    isSummary: setting.isSummary,
    selection: setting.list,
    subject: isSubjectOnly && setting.topic !== subject ? subject : undefined,
  };
  const said =
    depth === 0 && !isItem && !subject
      ? (saidEcho(planning, schema) ?? replyOf(planning, schema))
      : undefined;
  if (said) return said;
  const isLoose = isItem || setting.isSession;
  const stored =
    (setting.isSession ? sessionAnswer(schema, words) : undefined) ??
    withTokens(recordAnswer(schema, setting), schema, setting) ??
    (setting.list?.entity === subject && depth > 1
      ? undefined
      : fieldAnswer(schema, words, setting)) ??
    (setting.isSession ? undefined : groupsOf(planning, schema, words, topic)) ??
    listOf(schema, words, setting) ??
    (isLoose ? undefined : distinctOf(schema, words, setting));
  if (stored) return stored;
  const aggregate =
    setting.isSession || (isItem && !topic.subject)
      ? undefined
      : aggregateOf(planning, schema, words, topic);
  if (aggregate) return { from: "aggregate", aggregate };
  if (
    setting.isSession &&
    isText(schema) &&
    /^(user|login|email|(user|display|full)?name)/.test(words.join(""))
  )
    return { from: "login" };

  const echo = depth === 0 && !isItem ? wholeEcho(planning, schema) : undefined;
  const isStoredType = !!planning.model.links.embeddedAs(schema);
  if (echo ?? (isStoredType || depth > 3)) return (isStoredType ? undefined : echo) ?? fake;
  return partsOf(schema).length > 0
    ? partsAnswer(schema, words, setting)
    : echoingItems(schema, setting);
}

/** Every answer within an answer, itself first. */
export function leavesOf(answer: Answer): Answer[] {
  if (answer.from === "parts")
    return [answer.base, ...answer.parts.map(([, part]) => part)].flatMap(leavesOf);
  return answer.from === "each" ? leavesOf(answer.item) : [answer];
}

/** The selections from which an answer takes its lists and figures. */
export function selectionsIn(answer: Answer): Selection[] {
  return leavesOf(answer).flatMap((leaf) => {
    if ("aggregate" in leaf) return leaf.aggregate.selection;
    return ("selection" in leaf && leaf.selection) || [];
  });
}
