// Figures about stored records: counts, sums, averages and groupings.
import type { Schema } from "@aesop/sdk";
import {
  countWords,
  dailyWords,
  groupByWords,
  groupingWords,
  isRateName,
  measures,
  moneyWords,
  monthWords,
  periodNames,
  revenueWords,
  worthWords,
} from "../../language/aggregates.js";
import { plainCountWords, plainTotalWords } from "../../language/common.js";
import { endsInId } from "../../language/ids.js";
import { isPluralWord, singular } from "../../language/inflection.js";
import { fillers, prepositions } from "../../language/verbs.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { amountTermsOf } from "../../model/links/computed-fields.js";
import { RuleSet } from "../../model/rules.js";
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
import type { Aggregate, Answer } from "../operation/answer.js";
import type { Selection } from "../operation/selection.js";
import { belongingTo, bestNamedField, namedEntity } from "./topics.js";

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

/** Of fields that are named about as well, `TotalPrice` is summed and not `UnitPrice`. */
const totalFieldBonus = 0.3;

function measuredField({ fields }: Entity, words: readonly string[]): Field | undefined {
  const numbers = fields.filter((field) => isNumber(field.schema) && !endsInId(field.nameWords));
  const bonus = ({ nameWords }: Field): number =>
    plainTotalWords.starts(nameWords) ? totalFieldBonus : 0;
  return bestNamedField(numbers, words, bonus)?.field;
}

function namesMoney(words: readonly string[]): boolean {
  return words.some((word) => moneyWords.has(singular(word)));
}

/** The table whose records are worth money, for a figure such as `Revenue`. */
function earningTable({ model }: Planning): Entity | undefined {
  return [...model.tables.keys()].find(({ schema }) =>
    amountTermsOf(schema).some(({ factors }) =>
      factors.every(({ nameWords }) => worthWords.isIn(nameWords)),
    ),
  );
}

/** The records that a figure covers, and the words that select them. */
function coveredRecords(
  planning: Planning,
  entity: Entity,
  words: readonly string[],
  { selection, subject }: Topic,
): { selection: Selection; explains: readonly string[] } | undefined {
  const list = selection?.entity === entity ? selection : undefined;
  const args = list || subject ? [] : argumentsFor(planning, entity);
  const criteria = criteriaOf(planning, entity, args, words);
  const ofSubject = subject === entity ? [] : belongingTo(planning, entity, subject, words);
  if (!criteria || (subject && ofSubject.length === 0 && !list)) return undefined;
  const conditions = [...(list?.conditions ?? []), ...criteria.selection.conditions, ...ofSubject];
  const roles = { search: (list ?? criteria.selection).roles?.search };
  return { ...criteria, selection: { ...criteria.selection, ...list, conditions, roles } };
}

/** What a number's name says, once its records are known. */
interface Figure {
  readonly schema: Schema;
  readonly words: readonly string[];
  /** The words that name the entity, if any do. */
  readonly nouns: readonly string[];
  readonly selection: Selection;
  readonly measure?: Aggregate["measure"];
  /** The numeric field that it names. */
  readonly field?: Field;
  /** Whether it asks for money, or for a sum without saying of what. */
  readonly asksWorth: boolean;
  /** Whether it is a whole number whose name says no more than which records. */
  readonly isCount: boolean;
}

const aggregates = new RuleSet<[Figure], Omit<Aggregate, "selection"> | false>("aggregate", {
  // It names a numeric field, which is summed unless it is a rate: `TotalWeight`, `Rating`.
  field: ({ field, measure }) =>
    !!field && {
      measure: measure ?? (isRateName(field.nameWords) ? "average" : "sum"),
      terms: [{ factors: [field] }],
    },
  // It asks what the records are worth: `Revenue`.
  worth: ({ selection, asksWorth, measure = "sum" }) => {
    const terms = asksWorth ? amountTermsOf(selection.entity.schema) : [];
    return terms.length > 0 && { measure, terms };
  },
  // It names the records, a state of theirs, or just a count: `TotalOrders`, `Delivered`.
  count: ({ isCount, nouns, selection, words }) =>
    isCount &&
    (nouns.length > 0 || selection.conditions.length > 0 || countWords.isIn(words)) && {
      measure: "count",
    },
  // It counts records in a state that is not stored, so some of them: `LateOrders`.
  share: ({ schema, nouns, words, measure }) => {
    const isPlural = nouns.some(isPluralWord) || plainCountWords.isIn(words);
    return nouns.length > 0 && isPlural && isInteger(schema) && !measure && { measure: "share" };
  },
});

/** The entity of a figure that names none: the topic, unless it asks for money and that has none. */
function defaultEntity(
  planning: Planning,
  words: readonly string[],
  { entity }: Topic,
): Entity | undefined {
  if (!namesMoney(words)) return entity;
  const hasMoney =
    entity && (amountTermsOf(entity.schema).length > 0 || measuredField(entity, words));
  return hasMoney ? entity : earningTable(planning);
}

/** The figure that some words name, such as `TotalParcels`, `Delivered` or `AverageRating`. */
export function aggregateOf(
  planning: Planning,
  schema: Schema,
  words: readonly string[],
  topic: Topic,
): Aggregate | undefined {
  const measure = words.map((word) => measures.get(word)).find(Boolean);
  const isFigure = topic.isSummary || measure || countWords.isIn(words) || revenueWords.isIn(words);
  if (!isNumber(schema) || endsInId(words) || !isFigure) return undefined;
  const named = namedEntity(planning, words, topic.entity);
  const nouns = (named && matchEntityName(named, words)?.words) ?? [];
  const others = words.filter((word) => !nouns.includes(word) && !measures.has(word));
  const entity = named ?? defaultEntity(planning, others, topic);
  // A field of some unrelated record does not count the children of all parents.
  const isUnrelated =
    !topic.isSummary && !topic.subject && partsOf(planning.method.form.payload).length > 0;
  if (!entity || (entity.storage.kind === "list" && isUnrelated)) return undefined;
  const covered = coveredRecords(planning, entity, others, topic);
  if (!covered) return undefined;

  const { selection, explains } = covered;
  const rest = others.filter((word) => !explains.includes(word) && !prepositions.has(word));
  const specific = rest.filter(
    (word) => !countWords.has(word) && (!fillers.has(word) || moneyWords.has(word)),
  );
  const isCount = specific.length === 0 && !measure && isInteger(schema);
  const field = isCount ? undefined : measuredField(entity, specific.length > 0 ? specific : rest);
  // A period is not summed: `SoldThisYear` is not the sum of the records' years.
  if (!measure && field && periodNames.isName(field.nameWords)) return undefined;
  const asksWorth = namesMoney(others) || (specific.length === 0 && !isCount);
  const figure = { schema, words, nouns, selection, measure, field, asksWorth, isCount };
  const found = aggregates.first(figure);
  return found && { selection, ...found };
}

/** A figure as an answer. */
export function aggregateAnswer(aggregate: Aggregate | undefined): Answer | undefined {
  return aggregate && { from: "aggregate", aggregate };
}

function groupableFields({ fields, key }: Entity): Field[] {
  return fields.filter((field) => field.path.length === 1 && !key.includes(field));
}

/** The field by which records are grouped, given the type and the words of a group's key. */
const groupFields = new RuleSet<[Entity, Schema, readonly string[]], Field | undefined>(
  "aggregateGroup",
  {
    // The words name it: `getOrdersPerFlavour`.
    named: (entity, key, words) =>
      groupableFields(entity).find(
        (field) =>
          matchFieldName(field, words) &&
          (canConvert(itemOf(field.schema) ?? field.schema, key) ||
            caseNamesOf(field.schema).length > 0),
      ),
    // It has the key's type: `Map<Stage, int>`.
    typed: (entity, key) =>
      groupableFields(entity).find(({ schema }) => isDistinctive(key) && isSameType(schema, key)),
    // The words name a period, so it is the main date: `getRevenueByMonth`.
    dated: (entity, _, words) =>
      monthWords.isIn(words) || dailyWords.isIn(words) ? mainDateOf(entity) : undefined,
  },
);

/** The grouping that some words name, such as `ByDepot` or `GenreDistribution`. */
export function groupsOf(
  planning: Planning,
  schema: Schema,
  words: readonly string[],
  topic: Topic,
): Answer | undefined {
  const [key, figure] = groupParts(schema) ?? [];
  if (!key || !figure) return undefined;
  const split = words.findIndex((word) => groupByWords.has(word));
  const before = split < 0 ? words : words.slice(0, split);
  const named = namedEntity(planning, before, topic.entity);
  // With no "by", a noun may be what the groups are of, as in `GenreDistribution`.
  const stated = split < 0 ? (topic.entity ?? named) : (named ?? topic.entity);
  const entity = stated ?? (namesMoney(before) ? earningTable(planning) : undefined);
  if (!entity || planning.model.links.shownBy(itemOf(schema) ?? schema).includes(entity))
    return undefined;
  const keyWords = [...words.slice(split + 1), ...key.nameWords];
  const by = groupFields.first(entity, key.schema, keyWords);
  if (!by) return undefined;

  const explained = [matchFieldName(by, keyWords), matchEntityName(entity, before)].flatMap(
    (match) => match?.words ?? [],
  );
  const rest = [...before, ...figure.nameWords].filter(
    (word) => !explained.includes(word) && !groupingWords.has(word),
  );
  const figureWords = rest.length > 0 ? rest : plainTotalWords.entries;
  const summary = { ...topic, entity, isSummary: true };
  const aggregate = aggregateOf(planning, figure.schema, figureWords, summary);
  return aggregate?.selection.entity === entity
    ? { from: "groups", aggregate, by, isByMonth: monthWords.isIn(keyWords) }
    : undefined;
}
