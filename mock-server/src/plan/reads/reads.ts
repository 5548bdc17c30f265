// Chooses how a method that changes nothing is answered.
import type { Schema } from "@aesop/sdk";
import { bareFigureWords } from "../../language/aggregates.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { hasVerb, type Method } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { memberOf } from "../../schema/collections.js";
import { isBoolean, isNumber, partsOf } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { aggregateAnswer, aggregateOf, groupsOf } from "../answers/aggregates.js";
import { answerOf } from "../answers/answers.js";
import { isInTable, namedEntity, shownIn, storedIn } from "../answers/topics.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { lookupsOf } from "../arguments/lookups.js";
import { tableOfApi, unexplainedWords, type Planning } from "../arguments/naming.js";
import { leavesOf, type Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import {
  baseScores,
  firstRecordCandidate,
  listCandidate,
  recordCandidate,
  type ReadCandidate,
} from "./candidates.js";
import { yesOrNoCandidates } from "./questions.js";

/** How many levels deep in a result a stored record is looked for. */
const maxDepth = 3;

/** A result and its parts, down to those that show a stored record. */
function schemasIn(planning: Planning, schema: Schema, depth = 0): Schema[] {
  const isLeaf = depth === maxDepth || storedIn(planning, schema).length > 0;
  const inner = isLeaf ? [] : partsOf(schema);
  return [schema, ...inner.flatMap((part) => schemasIn(planning, part.schema, depth + 1))];
}

/** The table of a figure whose name has only a state or a field, as `getUnreadCount` has. */
function impliedTable(planning: Planning): Entity | undefined {
  const words = unexplainedWords(planning.method, []).filter((word) => !bareFigureWords.has(word));
  const explainsAll = (table: Entity): boolean => {
    const states = namedStates(table, words).flatMap(({ explains }) => explains);
    const fields = table.fields.flatMap(
      (field) => (isNumber(field.schema) && matchFieldName(field, words)?.words) || [],
    );
    return words.every((word) => states.includes(word) || fields.includes(word));
  };
  const apiTable = tableOfApi(planning);
  if (apiTable && explainsAll(apiTable)) return apiTable;
  const tables = words.length > 0 ? [...planning.model.tables.keys()].filter(explainsAll) : [];
  return tables.length === 1 ? tables[0] : undefined;
}

/** Results that are a figure as a whole. */
const figures = new RuleSet<[Planning, Schema, words: readonly string[]], Answer | undefined>(
  "readFigure",
  {
    // One number: `countOrders`, `getAverageRating`.
    aggregate: (planning, payload, words) => {
      const aggregate = aggregateOf(planning, payload, words, { entity: impliedTable(planning) });
      return aggregate?.measure === "share" ? undefined : aggregateAnswer(aggregate);
    },
    // A number for each value of a field: `getOrderCountByStage`.
    groups: (planning, payload, words) => {
      const entity = namedEntity(planning, words) ? undefined : tableOfApi(planning);
      return groupsOf(planning, payload, words, { entity });
    },
  },
);

function behaviourOf(answer: Answer): string {
  const leaves = leavesOf(answer);
  if (leaves.some(({ from }) => from === "aggregate" || from === "groups")) return "count";
  return leaves.some(({ from }) => from === "list" || from === "distinct") ? "list" : "fake";
}

/** Answers that have no main record or list: figures, dashboards, echoes and fakes. */
export function fallbackCandidate(planning: Planning): ReadCandidate {
  const { form, intent } = planning.method;
  const words = hasVerb(planning.method, "count")
    ? [...intent.words, intent.verbWord]
    : intent.words;
  const figure = figures.find(planning, form.payload, words);
  const ignoresName = partsOf(form.payload).length > 0 || isNumber(form.payload);
  const answer = figure?.result ?? answerOf(form.payload, ignoresName ? [] : words, { planning });
  const counted = answer.from === "aggregate" ? answer.aggregate.selection.entity : undefined;
  const criteria = counted && criteriaOf(planning, counted, argumentsFor(planning, counted), words);
  const unused = criteria?.rest ?? [];
  const base = unused.length > 0 ? baseScores.figureIgnoringArguments : baseScores.figure;
  return {
    behaviour: behaviourOf(answer),
    action: { kind: "none" },
    answer,
    score: figure ? base : 0,
    unused,
    rules: figure && [figure.rule],
  };
}

/** The stored entities that a method may read. */
interface Readable {
  /** Those of which its result shows a list, and how many lists it has. */
  readonly listed: ReadonlySet<Entity>;
  readonly listCount: number;
  /** Those of which its result shows one record. */
  readonly shown: ReadonlySet<Entity>;
  /** The shown ones, and those that its name, its API or its arguments point at. */
  readonly mentioned: readonly Entity[];
}

function readableBy(planning: Planning): Readable {
  const { model, method } = planning;
  const schemas = schemasIn(planning, method.form.payload);
  const members = schemas.flatMap((schema) => memberOf(schema) ?? []);
  const listed = new Set(members.flatMap((member) => shownIn(planning, member)).filter(isInTable));
  const shown = new Set(schemas.flatMap((schema) => model.links.shownBy(schema)));
  const isMentioned = (entity: Entity): boolean =>
    shown.has(entity) ||
    !!matchEntityName(entity, method.intent.words) ||
    entity === tableOfApi(planning) ||
    method.args.some((argument) => targetOf(planning, argument) === entity) ||
    (isBoolean(method.form.payload) && entity === model.users?.entity);
  const mentioned = model.entities.filter((entity) => isInTable(entity) && isMentioned(entity));
  return { listed, listCount: members.length, shown, mentioned };
}

/** Whether a read may ignore an argument. A nameless id or text is likelier to be the real key. */
function mayBeIgnored({ words, schema }: Argument): boolean {
  return words.length > 0 || isOptional(schema) || isBoolean(schema);
}

const candidates = new RuleSet<[Planning, Readable], ReadCandidate[]>("read", {
  // The result has a list of records: `getTodos`. In a dashboard, only a named list is the main one.
  list: (planning, { listed, listCount }) => {
    const { args, intent } = planning.method;
    const isDashboard = listed.size > 1 && listCount > 1 && args.length === 0;
    return [...listed]
      .filter((entity) => !isDashboard || matchEntityName(entity, intent.words))
      .flatMap((each) => listCandidate(planning, each, argumentsFor(planning, each)) ?? []);
  },
  // The arguments find a record: `getTodo`, `getOrderStatus`.
  record: (planning, { shown, mentioned }) =>
    mentioned.flatMap((entity) => {
      const isShown = shown.has(entity);
      return lookupsOf(planning, entity, argumentsFor(planning, entity), { byAnyField: isShown })
        .filter(({ rest }) => isShown || rest.every(mayBeIgnored))
        .flatMap((lookup) => recordCandidate(planning, lookup, isShown) ?? []);
    }),
  // The result is a flag: `memberExists`.
  yesOrNo: (planning, { mentioned }) =>
    isBoolean(planning.method.form.payload)
      ? mentioned.flatMap((entity) => yesOrNoCandidates(planning, entity))
      : [],
  // The result has one record and no list, and an order or a filter finds it: `getLatestReport`.
  firstRecord: (planning, { listed, shown, mentioned }) =>
    mentioned
      .filter((entity) => listed.size === 0 && shown.has(entity))
      .flatMap((entity) => firstRecordCandidate(planning, entity) ?? []),
});

/** Why a candidate was chosen. */
function reasonFor({ entity, behaviour, unused }: ReadCandidate): string {
  const ignored =
    unused.length > 0 ? ` It has no use for ${unused.map(describeArgument).join(", ")}.` : "";
  if (entity) return `Its result shows ${entity.name}, and its name asks for no change.${ignored}`;
  return behaviour === "fake"
    ? "Its result shows nothing that is stored."
    : "The parts of its result are named after stored records.";
}

/** The operation of a method that changes nothing. */
export function readOperation(
  method: Method,
  read: ReadCandidate,
  reason = reasonFor(read),
): Operation {
  const { behaviour, action, answer, swap, rules } = read;
  return { method, behaviour, action, answer, swap, reason, rules };
}

/** The best way to answer a method without changing anything; of equals, the first. */
export function bestRead(planning: Planning): ReadCandidate {
  const all = [...candidates.collect(planning, readableBy(planning)), fallbackCandidate(planning)];
  return all.reduce((best, each) => (each.score > best.score ? each : best));
}
