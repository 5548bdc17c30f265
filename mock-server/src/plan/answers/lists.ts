// Which records a list in an answer shows, and what the figures beside it say.
import type { Schema } from "@aesop/sdk";
import { constraintsOf } from "@aesop/sdk/internal";
import { adjacentPages, pageLinks } from "../../language/aggregates.js";
import { nextCursorNames, pageCounts, pageFlags } from "../../language/lists.js";
import { lineageOf, type Entity } from "../../model/entities/entity.js";
import { RuleSet } from "../../model/rules.js";
import { isBoolean, isInteger, isString, partsOf } from "../../schema/fields.js";
import { canBeId, isOptional, kindOf, unwrap } from "../../schema/ids.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import type { PageFigure } from "../operation/answer.js";
import type { Selection } from "../operation/selection.js";
import type { AnswerContext } from "./simple-answers.js";
import { belongingTo, isInTable, shownIn } from "./topics.js";

/** How many records a list such as `RecentOrders` shows beside other things. */
const sideListLength = 5;

/** The entity whose records are a list's items: the one in hand, a table, or the subject's children. */
export function listedEntity(
  item: Schema,
  { planning, subject, list }: AnswerContext,
): Entity | undefined {
  const shown = shownIn(planning, item);
  const isReachable = (entity: Entity): boolean =>
    entity.storage.kind === "table" ||
    (!!subject && isInTable(entity) && lineageOf(entity).includes(subject));
  return (
    [subject, list?.entity].find((each) => each && shown.includes(each)) ?? shown.find(isReachable)
  );
}

/** The records of a list: those that the call asks for, narrowed by the list's own name. */
export function listedRecords(
  entity: Entity,
  words: readonly string[],
  { planning, subject, list, depth }: AnswerContext,
): Selection {
  const named = criteriaOf(planning, entity, [], words)?.selection ?? { entity, conditions: [] };
  if (list?.entity === entity) {
    const added = (depth ? named.conditions : []).filter(
      (each) => !list.conditions.some(({ fields }) => fields[0] === each.fields[0]),
    );
    if (added.length === 0 && (list.order ?? !named.order)) return list;
    const conditions = [...list.conditions, ...added];
    return { ...list, conditions, order: list.order ?? named.order };
  }
  const asked = subject
    ? undefined
    : criteriaOf(planning, entity, argumentsFor(planning, entity), [])?.selection;
  const conditions = [
    ...named.conditions,
    ...(asked?.conditions ?? []),
    ...belongingTo(planning, entity, subject, words),
  ];
  const roles = { search: asked?.roles?.search, limit: asked?.roles?.limit };
  return { ...named, conditions, roles, limit: named.order && sideListLength };
}

function isUrl(schema: Schema): boolean {
  return constraintsOf(unwrap(schema)).formats.some(({ format }) => format === "url");
}

const pageFigures = new RuleSet<
  [Schema, name: string, isPair: boolean],
  PageFigure | undefined | false
>("answerPage", {
  // `HasMore`, or the flag of `Todo list * bool`.
  flag: (schema, name, isPair) =>
    isBoolean(schema) && (name === "" ? isPair && "hasMore" : pageFlags.get(name)),
  // `NextUrl`, or a `Next` that is a URL.
  link: (schema, name) =>
    isString(schema) && (pageLinks.get(name) ?? (isUrl(schema) && adjacentPages.get(name))),
  // `TotalCount`, `PageSize`, or the number of `Todo list * int`.
  number: (schema, name) => isInteger(schema) && (name === "" ? "total" : pageCounts.get(name)),
  // `NextCursor`, or the text of `Todo list * string option`.
  cursor: (schema, name) => {
    if (name === "") return isString(schema) && isOptional(schema) && "nextCursor";
    const fits = isString(schema) || (canBeId(schema) && !pageCounts.has(name));
    return fits && nextCursorNames.has(name) && "nextCursor";
  },
});

/** What each part of a record says about a page. Of a tuple's numbers only the first is the total. */
export function pageFiguresIn(record: Schema): (PageFigure | undefined)[] {
  const parts = partsOf(record);
  const isPair = parts.length === 2 && kindOf(record) === "tuple";
  const figures = parts.map((part) =>
    pageFigures.first(part.schema, part.nameWords.join(""), isPair),
  );
  return figures.map((figure, index) => {
    const isRepeat = figure === "total" && figures.indexOf(figure) < index;
    return isRepeat && parts[index]?.nameWords.length === 0 ? undefined : figure;
  });
}
