// The facts that each field of a record gives the others, and so in which order they are made.
import type { Schema } from "@aesop/sdk";
import { isPastName, type DateKind } from "../../language/fake/dates.js";
import {
  lateWords,
  meansCompleted,
  stage,
  stageOf,
  statusWords,
} from "../../language/fake/stages.js";
import { sexes, sexFields } from "../../language/fake/texts.js";
import { wordsOf } from "../../language/words.js";
import { caseNamesOf, isNumber } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import type { Facts, NameContext } from "../scope.js";
import { dateKindOf, isDateName } from "../values/date-kinds.js";
import { durationOf } from "../values/durations.js";
import { textMeaning } from "../values/meanings.js";
import { isTimestamp, timeSpanOf } from "../values/numbers.js";
import { caseOf } from "./agreement.js";

/** Stores what a field's value tells of its record. */
type Remember = (facts: Facts, value: unknown) => void;

/** What a field tells of its record, and when it is made: lower ranks come first. */
export interface FactSource {
  readonly remember?: Remember;
  readonly rank: number;
}

/** The order in which fields are made. Dates go by their kinds, from `born` to `updated`. */
export const ranks = {
  id: -1,
  sex: 0,
  namePart: 1,
  born: 1,
  name: 2,
  status: 2,
  flag: 2.5,
  duration: 3,
  start: 4,
  end: 5,
  due: 5,
  created: 6,
  plain: 7,
  founded: 7,
  happened: 8,
  updated: 9,
  other: 10,
};

const pastKinds = new Set<DateKind>(["created", "plain", "happened", "updated"]);

function timeOf(value: unknown): number | undefined {
  // A count since 1970 is in seconds until the year 5138, and in milliseconds from 1973 on.
  if (typeof value === "number" || typeof value === "bigint")
    return Number(value) * (value < 1e11 ? 1000 : 1);
  const time = value instanceof Date || typeof value === "string" ? new Date(value).getTime() : NaN;
  return Number.isNaN(time) ? undefined : time;
}

const rememberSex: Remember = (facts, value) => {
  facts.sex = sexes.get(caseOf(value).toLowerCase()) ?? facts.sex;
};

const rememberFullName: Remember = (facts, value) => {
  const [name, { firstName, lastName = " " }] = [String(value), facts];
  if (firstName !== undefined && name.includes(firstName) && name.includes(lastName)) return;
  const [first, ...rest] = name.split(" ");
  facts.firstName = first;
  facts.lastName = rest.join(" ") || undefined;
};

const textSources = new Map<string | undefined, FactSource>([
  [
    "firstname",
    { rank: ranks.namePart, remember: (facts, value) => (facts.firstName = String(value)) },
  ],
  [
    "surname",
    { rank: ranks.namePart, remember: (facts, value) => (facts.lastName = String(value)) },
  ],
  ["fullname", { rank: ranks.name, remember: rememberFullName }],
  ["name", { rank: ranks.name, remember: (facts, value) => (facts.title = String(value)) }],
]);

function dateSource(context: NameContext): FactSource {
  const kind = dateKindOf(context);
  const hasHappened = pastKinds.has(kind) || isPastName(context.words);
  const remember: Remember = (facts, value) => {
    const time = timeOf(value);
    if (time === undefined || kind === "founded") return;
    if (kind === "born" || kind === "start") facts[kind] = time;
    if (kind === "end" || kind === "due") facts.end = Math.min(time, facts.end ?? time);
    if (!hasHappened) return;
    facts.earliest = Math.min(time, facts.earliest ?? time);
    facts.latest = Math.max(time, facts.latest ?? time);
  };
  // Events share a rank, within which they go by their stages, of which there are fewer than ten.
  const order = kind === "happened" ? (stageOf(context.words) ?? stage.over) : 0;
  return { remember, rank: ranks[kind] + order / 10 };
}

function tenseAt(reached: number): Facts["tense"] {
  if (reached >= stage.over) return "past";
  return reached >= stage.underWay ? "present" : "future";
}

function statusSource(schema: Schema): FactSource {
  const isLate = (status: string): boolean => lateWords.has(status.toLowerCase());
  const canBeLate = caseNamesOf(schema).some(isLate);
  const remember: Remember = (facts, value) => {
    const status = caseOf(value);
    const reached = stageOf(wordsOf(status));
    if (reached !== undefined) facts.tense = tenseAt(reached);
    if (canBeLate || isLate(status)) facts.isLate = isLate(status);
  };
  return { remember, rank: ranks.status };
}

function flagSource({ words }: NameContext): FactSource {
  const [saysLate, saysCompleted] = [lateWords.isIn(words), words.some(meansCompleted)];
  const remember: Remember = (facts, value) => {
    if (saysLate) facts.isLate = value === true;
    if (saysCompleted && value === true) facts.tense = "past";
  };
  return { remember, rank: ranks.flag };
}

function numberSource(schema: Schema, context: NameContext): FactSource {
  const measure = kindOf(schema) === "timeSpan" ? timeSpanOf(context) : durationOf(context);
  if (measure?.key !== "span") return { rank: ranks.other };
  const milliseconds = (measure.unit ?? 1) * 60_000;
  return {
    rank: ranks.duration,
    remember: (facts, value) => (facts.length ??= Math.round(Number(value) * milliseconds)),
  };
}

/** What a field tells of its record, and when it is made. */
export function factSourceOf(schema: Schema, context: NameContext): FactSource {
  const kind = kindOf(schema);
  if (sexFields.isName(context.words)) return { remember: rememberSex, rank: ranks.sex };
  if (kind === "boolean") return flagSource(context);
  if (statusWords.has(context.words.at(-1))) return statusSource(schema);
  if (kind.startsWith("date") || kind === "timeOnly") return dateSource(context);
  if (isNumber(schema))
    return isTimestamp(context) ? dateSource(context) : numberSource(schema, context);
  if (kind !== "string") return { rank: ranks.other };
  if (isDateName(context)) return dateSource(context);
  return textSources.get(textMeaning(context)?.key) ?? { rank: ranks.other };
}
