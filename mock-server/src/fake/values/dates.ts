// Dates around the reference day, in an order that fits their record.
import type { Constraints } from "@aesop/sdk/internal";
import {
  closingWords,
  isPastName,
  openingWords,
  pastEndWords,
  upcomingWords,
  type DateKind,
} from "../../language/fake/dates.js";
import { naturalAttempts, type Generate, type NameContext, type Scope } from "../scope.js";
import { sizeEntry, type Size } from "../vocabulary/entry.js";
import { dateKindOf } from "./date-kinds.js";
import { spanOf, subjectSpanOf } from "./durations.js";
import { fitRange } from "./ranges.js";
import { rotate } from "./rotation.js";
import { subjectOf } from "./subject.js";

const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;

// Days from the reference day. Records rotate through these, so some are of today and of this week.
const behind: readonly Size[] = [
  [0, 0],
  [-2, -1],
  [-6, -3],
  [-20, -7],
  [-60, -21],
  [-240, -61],
];
const ahead: readonly Size[] = [
  [0, 0],
  [1, 3],
  [4, 14],
  [15, 45],
];
const around: readonly Size[] = [...ahead, [-6, -1], [-40, -7]];

/** What a date's name and record say of it. */
interface DateField {
  readonly kind: DateKind;
  readonly isPast: boolean;
  readonly isUpcoming: boolean;
  /** Whether the record has a field such as `FinishedAt`. */
  readonly hasEnded: boolean;
  /** The ages of the record's subject, and the minutes that it lasts. */
  readonly ages: Size;
  readonly span: Size;
}

const someDays: Size = [2 * 24 * 60, 21 * 24 * 60];

/** After this many tries that the rules have turned down, a record lasts for days. */
const shortAttempts = 5;

function describeDate(context: NameContext, isInDays: boolean): DateField {
  return {
    kind: dateKindOf(context),
    isPast: isPastName(context.words),
    isUpcoming: upcomingWords.isIn(context.words),
    hasEnded: context.siblings?.someHas(pastEndWords) ?? false,
    ages: sizeEntry(subjectOf(context)?.fields, "age") ?? [19, 80],
    span: isInDays ? (subjectSpanOf(context) ?? someDays) : spanOf(context),
  };
}

/** The moment on the reference day that divides what has happened from what is planned. */
const present = ({ now }: Scope): number => now + 9 * hour;

function dayAmong(ranges: readonly Size[], scope: Scope): number {
  const [min, max] = rotate(scope, ranges);
  return scope.now + scope.random.between(min, max) * day;
}

function pastTime(scope: Scope): number {
  const midnight = dayAmong(behind, scope);
  return midnight + scope.random.between(6 * 60, (midnight === scope.now ? 8 : 18) * 60) * minute;
}

function plannedTime(ranges: readonly Size[], scope: Scope): number {
  return dayAmong(ranges, scope) + scope.random.between(19, 34) * 30 * minute;
}

/** The whole years from one moment to another. */
export function ageOf(born: number, now: number): number {
  const birthday = new Date(born);
  const years = new Date(now).getUTCFullYear() - birthday.getUTCFullYear();
  return birthday.setUTCFullYear(birthday.getUTCFullYear() + years) > now ? years - 1 : years;
}

function birthTime({ ages: [youngest, oldest] }: DateField, { facts, random, now }: Scope): number {
  return (facts.born ??= now - random.between(youngest * 366, oldest * 365) * day);
}

/** How long the record lasts, in steps that people would plan with. */
function lengthOf({ span }: DateField, { facts, random, attempt }: Scope): number {
  const [shortest, longest] = attempt > shortAttempts ? someDays : span;
  const [min, max] = [shortest * minute, longest * minute];
  const step = [day, 15 * minute, 1000].find((each) => min >= each) ?? 1;
  return (facts.length ??= random.between(Math.ceil(min / step), Math.floor(max / step)) * step);
}

function startTime(field: DateField, scope: Scope): number {
  const length = (): number => lengthOf(field, scope);
  const { start, end, tense, latest } = scope.facts;
  if (start !== undefined) return start;
  if (end !== undefined) return end - length();
  if (latest !== undefined) return latest + scope.random.between(1, 5) * day;
  if (tense === "present") return present(scope) - Math.ceil(length() / 2 / minute) * minute;
  const hasBegun = field.isPast || (tense === undefined && field.hasEnded);
  if (hasBegun) return pastTime(scope) - length();
  if (tense !== "past") return plannedTime(tense === "future" ? ahead : around, scope);
  return plannedTime(behind, scope) - Math.ceil(length() / day + 0.5) * day;
}

function dueTime({ isUpcoming }: DateField, scope: Scope): number {
  const { latest, isLate } = scope.facts;
  if (latest !== undefined) return latest + scope.random.between(7, 30) * day;
  if (isLate) return plannedTime(behind.slice(1, 4), scope);
  return plannedTime(isLate === false || isUpcoming ? ahead : around, scope);
}

function creationTime(scope: Scope): number {
  const { start = Infinity, end = Infinity, earliest = Infinity } = scope.facts;
  const [usual, first] = [pastTime(scope), Math.min(start, end, earliest)];
  return usual < first ? usual : first - scope.random.between(24 * 60, 14 * 24 * 60) * minute;
}

/** A moment between the last thing that happened to the record and the present. */
function nextTime(scope: Scope, longestWait: number): number {
  const { facts, random } = scope;
  if (facts.latest === undefined) return creationTime(scope);
  const room = Math.max(present(scope) - facts.latest, 10_000);
  return (
    facts.latest +
    Math.ceil((Math.min(room, longestWait) * (0.2 + random.next() / 2)) / 1000) * 1000
  );
}

function naturalTime(field: DateField, scope: Scope): number {
  const { facts, random, now } = scope;
  switch (field.kind) {
    case "born":
      return birthTime(field, scope);
    case "founded":
      return now - random.between(100, 15 * 365) * day;
    case "start":
      return startTime(field, scope);
    case "end":
      return facts.start === undefined
        ? dueTime(field, scope)
        : facts.start + lengthOf(field, scope);
    case "due":
      return facts.start === undefined
        ? dueTime(field, scope)
        : facts.start + Math.max(lengthOf(field, scope), day);
    case "created":
      return creationTime(scope);
    case "plain":
      return facts.latest === undefined ? creationTime(scope) : nextTime(scope, 4 * day);
    case "happened":
      return nextTime(scope, 4 * day);
    case "updated":
      return nextTime(scope, Infinity);
  }
}

/** Milliseconds since 1970 for a date field. With `isInDays`, its time of day will not be shown. */
export function timeGenerator(
  context: NameContext,
  bounds: Pick<Constraints, "lower" | "upper"> = {},
  isInDays = false,
): Generate<number> {
  const field = describeDate(context, isInDays);
  const isBounded = bounds.lower !== undefined || bounds.upper !== undefined;
  return (scope) => {
    // A rule that has turned many dates down may want one of another year.
    const drift =
      scope.attempt > naturalAttempts
        ? scope.random.between(-scope.attempt, scope.attempt) * 30 * day
        : 0;
    const time = naturalTime(field, scope) + drift;
    if (!isBounded) return time;
    const [min, max] = fitRange([time - 30 * day, time + 30 * day], bounds, 1);
    return time >= min && time <= max ? time : scope.random.between(min, max);
  };
}

function usualHours({ words }: NameContext, isEnd: boolean): Size {
  if (openingWords.isIn(words)) return [7, 10];
  if (closingWords.isIn(words)) return [17, 21];
  return isEnd ? [14, 19] : [8, 13];
}

/** A time of day on a quarter hour. An end follows its start by as long as the record lasts. */
export function timeOfDayGenerator(context: NameContext): Generate<string> {
  const field = describeDate(context, false);
  const isEnd = field.kind === "end";
  const [earliest, latest] = usualHours(context, isEnd);
  return (scope) => {
    const { facts, random } = scope;
    const usual = random.between(earliest * 4, latest * 4) * 15 * minute;
    const after = isEnd && facts.clock !== undefined ? facts.clock + lengthOf(field, scope) : day;
    const time = after < day ? after : usual;
    if (field.kind === "start") facts.clock = time;
    return new Date(time).toISOString().slice(11, 19);
  };
}

/** A date generator as ISO 8601 text, cut to a length. */
export function asIsoText(time: Generate<number>, length?: number): Generate<string> {
  return (scope) => new Date(time(scope)).toISOString().slice(0, length);
}
