// What each field of a record settles for the others, and so in which order they are made.
import type { Schema } from "@aesop/sdk";
import { stem } from "../../language/inflection.js";
import { wordsOf } from "../../language/words.js";
import { caseNamesOf, isNumber } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import type { Facts, NameContext } from "../scope.js";
import { textMeaning } from "../values/meanings.js";
import { isTimestamp, timeSpanOf } from "../values/numbers.js";
import { isMomentName, isPast, roleOf, stageOf } from "../values/date-kinds.js";
import { durationOf } from "../values/sizes.js";
import { over, underWay, type Role } from "../../language/fake/dates.js";
import { caseOf, isStatusName } from "./stages.js";

/** Keeps what a field's value settles. */
type Note = (facts: Facts, value: unknown) => void;

/** A field's note, and its rank: lower ranks are made first. */
export interface Noting {
  readonly note?: Note;
  readonly rank: number;
}

const dateRanks: Record<Role, number> = {
  born: 1,
  start: 4,
  end: 5,
  due: 5,
  created: 6,
  plain: 7,
  founded: 7,
  happened: 8,
  updated: 9,
};
const lastRank = 10;

function timeOf(value: unknown): number | undefined {
  // A count since 1970 is in seconds until the year 5138, and in milliseconds from 1973 on.
  if (typeof value === "number" || typeof value === "bigint")
    return Number(value) * (value < 1e11 ? 1000 : 1);
  const time = value instanceof Date || typeof value === "string" ? new Date(value).getTime() : NaN;
  return Number.isNaN(time) ? undefined : time;
}

const noteSex: Note = (facts, value) => {
  if (/^(f|female|woman)$/i.test(caseOf(value))) facts.sex = "female";
  if (/^(m|male|man)$/i.test(caseOf(value))) facts.sex = "male";
};

const noteFullName: Note = (facts, value) => {
  if (
    facts.firstName !== undefined &&
    [facts.firstName, facts.lastName].every((part) => String(value).includes(part ?? " "))
  )
    return;
  const [first, ...rest] = String(value).split(" ");
  facts.firstName = first;
  facts.lastName = rest.join(" ") || undefined;
};

const textNotes = new Map<string | undefined, Noting>([
  ["firstname", { rank: 1, note: (facts, value) => (facts.firstName = String(value)) }],
  ["surname", { rank: 1, note: (facts, value) => (facts.lastName = String(value)) }],
  ["fullname", { rank: 2, note: noteFullName }],
  ["name", { rank: 2, note: (facts, value) => (facts.title = String(value)) }],
]);

function dateNoting(hint: NameContext): Noting {
  const role = roleOf(hint);
  const hasHappened = dateRanks[role] >= dateRanks.created || isPast(hint);
  const note: Note = (facts, value) => {
    const time = timeOf(value);
    if (time === undefined || role === "founded") return;
    if (role === "born" || role === "start") facts[role] = time;
    if (role === "end" || role === "due") facts.end = Math.min(time, facts.end ?? time);
    if (!hasHappened) return;
    facts.earliest = Math.min(time, facts.earliest ?? time);
    facts.latest = Math.max(time, facts.latest ?? time);
  };
  const stage = role === "happened" ? (stageOf(hint.words) ?? over) : 0;
  return { note, rank: dateRanks[role] + stage / 10 };
}

const isLateWord = (word: string): boolean => /^(overdue|expired|late)$/i.test(word);

function statusNoting(schema: Schema): Noting {
  const canBeLate = caseNamesOf(schema).some(isLateWord);
  const note: Note = (facts, value) => {
    const stage = stageOf(wordsOf(caseOf(value)));
    if (stage !== undefined)
      facts.tense = stage >= over ? "past" : stage >= underWay ? "present" : "future";
    if (canBeLate || isLateWord(caseOf(value))) facts.isLate = isLateWord(caseOf(value));
  };
  return { note, rank: 2 };
}

function flagNoting({ words }: NameContext): Noting {
  const note: Note = (facts, value) => {
    if (words.some(isLateWord)) facts.isLate = value === true;
    if (value === true && words.some((word) => stem(word) === stem("completed")))
      facts.tense = "past";
  };
  return { note, rank: 2.5 };
}

function numberNoting(schema: Schema, hint: NameContext): Noting {
  const measure = kindOf(schema) === "timeSpan" ? timeSpanOf(hint) : durationOf(hint);
  if (measure?.key !== "span") return { rank: lastRank };
  const milliseconds = (measure.unit ?? 1) * 60_000;
  return {
    rank: 3,
    note: (facts, value) => (facts.length ??= Math.round(Number(value) * milliseconds)),
  };
}

/** What a field settles, and when it is made. */
export function notingOf(schema: Schema, hint: NameContext): Noting {
  const kind = kindOf(schema);
  if (/^(sex|gender)$/.test(hint.words.join())) return { note: noteSex, rank: 0 };
  if (kind === "boolean") return flagNoting(hint);
  if (isStatusName(hint.words)) return statusNoting(schema);
  if (kind.startsWith("date") || kind === "timeOnly" || (kind === "string" && isMomentName(hint)))
    return dateNoting(hint);
  if (isNumber(schema)) return isTimestamp(hint) ? dateNoting(hint) : numberNoting(schema, hint);
  return (kind === "string" && textNotes.get(textMeaning(hint)?.key)) || { rank: lastRank };
}
