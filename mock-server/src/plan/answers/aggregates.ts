import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { fillers, prepositions } from "../../language/verbs.js";
import { synonyms, wordList } from "../../language/word-list.js";
import { rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { amountTermsOf, type Term } from "../../model/links/computed-fields.js";
import { groupParts } from "../../schema/collections.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isInteger,
  isNumber,
  itemOf,
  partsOf,
  type Field,
} from "../../schema/fields.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { mainDateOf } from "../arguments/filters.js";
import type { Planning } from "../arguments/naming.js";
import { relate } from "../arguments/relations.js";
import type { Aggregate, Answer, Selection } from "../operation.js";

/** What the figures in an answer are about, where their own names do not say. */
export interface Topic {
  readonly entity?: Entity;
  /** The list beside them. */
  readonly selection?: Selection;
  /** The record that the answer is about, to which the counted ones belong. */
  readonly subject?: Entity;
  /** Whether they stand in a summary, where a bare `Weight` is a sum and `Delivered` a count. */
  readonly isSummary?: boolean;
}

const measures = synonyms<Aggregate["measure"]>({
  "average avg mean": "average",
  "min minimum lowest cheapest": "min",
  "max maximum highest": "max",
  sum: "sum",
});
const countWords = wordList("count counts number num no total totals size overall");
const moneyWords = wordList("revenue sale turnover income spent spend value amount worth earning");
const groupWords = wordList("distribution breakdown histogram stats statistics summary monthly");

/** The stored entity that some words name most surely. */
export function namedEntity(
  { model }: Planning,
  words: readonly string[],
  usual?: Entity,
): Entity | undefined {
  const score = (entity: Entity): number => {
    const match = matchEntityName(entity, words);
    const isUsual =
      entity === usual || (entity.storage.kind === "list" && entity.storage.parent === usual);
    const isVague =
      !match ||
      match.words.every((word) => countWords.has(word)) ||
      (entity.storage.kind === "list" && match.strength < 3);
    return !isVague
      ? match.strength + (entity.storage.kind === "table" ? 0.3 : 0) + (isUsual ? 0.5 : 0)
      : 0;
  };
  const stored = model.entities.filter((entity) => rootOf(entity).storage.kind === "table");
  const scores = stored.map(score);
  const best = Math.max(0, ...scores);
  return best > 0 ? stored[scores.indexOf(best)] : undefined;
}

function measuredField(
  entity: Entity,
  words: readonly string[],
): { field: Field; words: readonly string[] } | undefined {
  const numbers = entity.fields.filter(
    (field) => isNumber(field.schema) && !endsInId(field.nameWords),
  );
  const named = numbers.flatMap((field) => {
    const match = matchFieldName(field, words);
    return match
      ? [{ field, ...match, strength: match.strength + (field.nameWords[0] === "total" ? 0.3 : 0) }]
      : [];
  });
  return named.sort((left, right) => right.strength - left.strength)[0];
}

/** The table whose records are worth money, for a figure such as `Revenue`. */
function earningTable({ model }: Planning): Entity | undefined {
  const isEarning = (table: Entity): boolean =>
    amountTermsOf(table.schema).some(({ factors }) =>
      factors.every(({ nameWords }) => /total|amount/.test(nameWords.join())),
    );
  return [...model.tables.keys()].find(isEarning);
}

function selectionFor(
  planning: Planning,
  entity: Entity,
  words: readonly string[],
  topic: Topic,
): { selection: Selection; explains: readonly string[] } | undefined {
  const isListed = topic.selection?.entity === entity;
  const args = isListed || topic.subject ? [] : argumentsFor(planning, entity);
  const criteria = criteriaOf(planning, entity, args, words);
  const key = topic.subject && soleKey(topic.subject);
  const relation =
    key && topic.subject && topic.subject !== entity
      ? relate(planning, entity, topic.subject, { from: "subject", field: key }, words)
      : undefined;
  if (!criteria || (topic.subject && !relation && !isListed)) return undefined;
  const shared = isListed ? topic.selection : undefined;
  const conditions = [
    ...(shared?.conditions ?? []),
    ...criteria.selection.conditions,
    ...(relation ? [relation.condition] : []),
  ];
  const roles = { search: (shared ?? criteria.selection).roles?.search };
  return {
    selection: { ...criteria.selection, ...shared, conditions, roles },
    explains: criteria.explains,
  };
}

/** The figure that some words name, such as `TotalParcels`, `Delivered` or `AverageRating`. */
export function aggregateOf(
  planning: Planning,
  schema: Schema,
  words: readonly string[],
  topic: Topic,
): Aggregate | undefined {
  const isFigure = words.some(
    (word) => countWords.has(word) || measures.has(word) || word === "revenue",
  );
  if (!isNumber(schema) || endsInId(words) || !(isFigure || topic.isSummary)) return undefined;
  const named = namedEntity(planning, words, topic.entity);
  const nouns = (named && matchEntityName(named, words)?.words) ?? [];
  const others = words.filter((word) => !nouns.includes(word) && !measures.has(word));
  const isMoney = others.some((word) => moneyWords.has(singular(word)));
  const isWorthy = (each?: Entity): boolean =>
    !!each && (amountTermsOf(each.schema).length > 0 || !!measuredField(each, others));
  const entity =
    named ?? (isMoney && !isWorthy(topic.entity) ? earningTable(planning) : topic.entity);
  const found = entity && selectionFor(planning, entity, others, topic);
  const isForeign =
    entity?.storage.kind === "list" &&
    !topic.isSummary &&
    !topic.subject &&
    partsOf(planning.method.form.payload).length > 0;
  if (!entity || !found || isForeign) return undefined;

  const { selection } = found;
  const rest = others.filter((word) => !found.explains.includes(word) && !prepositions.has(word));
  const measure = words.map((word) => measures.get(word)).find(Boolean);
  const telling = rest.filter(
    (word) => !countWords.has(word) && (!fillers.has(word) || moneyWords.has(word)),
  );
  const isCounting = telling.length === 0 && !measure && isInteger(schema);
  const measured = isCounting
    ? undefined
    : measuredField(entity, telling.length > 0 ? telling : rest);
  // `SoldThisYear` names a period, and is no sum of the records' years.
  if (!measure && /^(year|month|week|day)$/.test(measured?.field.nameWords.join() ?? ""))
    return undefined;
  const worth =
    isMoney || (telling.length === 0 && !isCounting) ? amountTermsOf(entity.schema) : [];
  const terms: readonly Term[] = measured ? [{ factors: [measured.field] }] : worth;
  if (terms.length > 0) {
    const isRate = /rating|score|percent|rate|age$/.test(measured?.field.nameWords.join() ?? "");
    return { selection, measure: measure ?? (isRate ? "average" : "sum"), terms };
  }
  const isSaid =
    !!named || selection.conditions.length > 0 || words.some((word) => countWords.has(word));
  if (isCounting && isSaid) return { selection, measure: "count" };
  const isPlural = nouns.some((word) => singular(word) !== word) || words.includes("count");
  return named && isPlural && isInteger(schema) && !measure
    ? { selection, measure: "share" }
    : undefined;
}

/** The grouping that some words name, such as `ByDepot` or `GenreDistribution`. */
export function groupsOf(
  planning: Planning,
  schema: Schema,
  words: readonly string[],
  topic: Topic,
): Answer | undefined {
  const [key, figure] = groupParts(schema) ?? [];
  if (!key || !figure) return undefined;
  const split = words.findIndex((word) => word === "by" || word === "per");
  const [before, after] =
    split < 0 ? [words, words] : [words.slice(0, split), words.slice(split + 1)];
  const isMoney = before.some((word) => moneyWords.has(singular(word)));
  const named = namedEntity(planning, before, topic.entity);
  const entity =
    (split < 0 ? (topic.entity ?? named) : (named ?? topic.entity)) ??
    (isMoney ? earningTable(planning) : undefined);
  if (!entity || planning.model.links.shownBy(itemOf(schema) ?? schema).includes(entity))
    return undefined;

  const byWords = [...after, ...key.nameWords];
  const isByMonth = byWords.some((word) => /^month/.test(word));
  const fitting = entity.fields.filter(
    (field) => field.path.length === 1 && !entity.key.includes(field),
  );
  const isTyped = (field: Field): boolean =>
    isDistinctive(key.schema) && isSameType(field.schema, key.schema);
  const isNamed = (field: Field): boolean =>
    !!matchFieldName(field, byWords) &&
    (canConvert(itemOf(field.schema) ?? field.schema, key.schema) ||
      caseNamesOf(field.schema).length > 0);
  const isDated = isByMonth || byWords.some((word) => /^(day|daily|date)$/.test(word));
  const by =
    fitting.find(isNamed) ?? fitting.find(isTyped) ?? (isDated ? mainDateOf(entity) : undefined);
  if (!by) return undefined;

  const explained = [
    ...(matchFieldName(by, byWords)?.words ?? []),
    ...(matchEntityName(entity, before)?.words ?? []),
  ];
  const measureWords = [...before, ...figure.nameWords].filter(
    (word) => !explained.includes(word) && !groupWords.has(word),
  );
  const aggregate = aggregateOf(
    planning,
    figure.schema,
    measureWords.length > 0 ? measureWords : ["total"],
    { ...topic, entity, isSummary: true },
  );
  return aggregate?.selection.entity === entity
    ? { from: "groups", aggregate, by, isByMonth }
    : undefined;
}
