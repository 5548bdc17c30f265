// Dates around the reference day, in an order that fits their record.
import type { Constraints } from "@aesop/sdk/internal";
import type { Generate, NameContext, Scope } from "../scope.js";
import type { Size } from "../vocabulary/entry.js";
import { fitRange } from "./ranges.js";
import { entryOf, isSize, subjectOf } from "./names.js";
import { isPast, roleOf } from "./date-kinds.js";
import { spanOf } from "./sizes.js";
import { inTurn } from "./rotation.js";

const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;

// Days from the reference day. Records take turns at these, so some are of today and of this week.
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

const pastEnds = /(finished|completed|ended|closed|stopped|resolved)(at|on|date|time|utc)/;

/** The moment on the reference day that divides what has happened from what is planned. */
const present = ({ now }: Scope): number => now + 9 * hour;

function dayAmong(ranges: readonly Size[], scope: Scope): number {
  const [min, max] = inTurn(scope, ranges);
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

function birthTime(hint: NameContext, { facts, random, now }: Scope): number {
  const ages = entryOf(subjectOf(hint)?.fields, "age");
  const [youngest, oldest] = isSize(ages) ? ages : [19, 80];
  return (facts.born ??= now - random.between(youngest * 366, oldest * 365) * day);
}

/** How long the record lasts, in steps that people would plan with. */
function lengthOf(hint: NameContext, { facts, random, attempt }: Scope, isInDays: boolean): number {
  const natural = spanOf(hint);
  const needsDays =
    attempt > 5 || (isInDays && entryOf(subjectOf(hint)?.fields, "duration") === undefined);
  const [min, max] = needsDays ? [2 * day, 21 * day] : [natural[0] * minute, natural[1] * minute];
  const step = min >= day ? day : min >= 15 * minute ? 15 * minute : min >= 1000 ? 1000 : 1;
  return (facts.length ??= random.between(Math.ceil(min / step), Math.floor(max / step)) * step);
}

function startTime(hint: NameContext, scope: Scope, length: () => number): number {
  const { start, end, tense, latest } = scope.facts;
  if (start !== undefined) return start;
  if (end !== undefined) return end - length();
  if (latest !== undefined) return latest + scope.random.between(1, 5) * day;
  if (tense === "present") return present(scope) - Math.ceil(length() / 2 / minute) * minute;
  const hasBegun = isPast(hint) || (tense === undefined && pastEnds.test(hint.beside ?? ""));
  if (hasBegun) return pastTime(scope) - length();
  if (tense !== "past") return plannedTime(tense === "future" ? ahead : around, scope);
  return plannedTime(behind, scope) - Math.ceil(length() / day + 0.5) * day;
}

function dueTime(hint: NameContext, scope: Scope): number {
  const { latest, isLate } = scope.facts;
  if (latest !== undefined) return latest + scope.random.between(7, 30) * day;
  if (isLate) return plannedTime(behind.slice(1, 4), scope);
  const isAhead =
    isLate === false || hint.words.some((word) => /^(next|expir|renew|remind)/.test(word));
  return plannedTime(isAhead ? ahead : around, scope);
}

function creationTime(scope: Scope): number {
  const { start = Infinity, end = Infinity, earliest = Infinity } = scope.facts;
  const [own, first] = [pastTime(scope), Math.min(start, end, earliest)];
  return own < first ? own : first - scope.random.between(24 * 60, 14 * 24 * 60) * minute;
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

function naturalTime(hint: NameContext, scope: Scope, isInDays: boolean): number {
  const { facts, random, now } = scope;
  const length = (): number => lengthOf(hint, scope, isInDays);
  switch (roleOf(hint)) {
    case "born":
      return birthTime(hint, scope);
    case "founded":
      return now - random.between(100, 15 * 365) * day;
    case "start":
      return startTime(hint, scope, length);
    case "end":
      return facts.start === undefined ? dueTime(hint, scope) : facts.start + length();
    case "due":
      return facts.start === undefined
        ? dueTime(hint, scope)
        : facts.start + Math.max(length(), day);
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
  hint: NameContext,
  bounds: Pick<Constraints, "lower" | "upper"> = {},
  isInDays = false,
): Generate<number> {
  const isBounded = bounds.lower !== undefined || bounds.upper !== undefined;
  return (scope) => {
    // A rule that has turned many dates down may want one of another year.
    const drift =
      scope.attempt > 20 ? scope.random.between(-scope.attempt, scope.attempt) * 30 * day : 0;
    const time = naturalTime(hint, scope, isInDays) + drift;
    if (!isBounded) return time;
    const [min, max] = fitRange([time - 30 * day, time + 30 * day], bounds, 1);
    return time >= min && time <= max ? time : scope.random.between(min, max);
  };
}

/** A time of day on a quarter hour. An end follows its start by as long as the record lasts. */
export function timeOfDayGenerator(hint: NameContext): Generate<string> {
  const name = hint.words.join(" ");
  const isEnd = roleOf(hint) === "end";
  const [earliest, latest] = /\bopen/.test(name)
    ? [7, 10]
    : /\bclos/.test(name)
      ? [17, 21]
      : isEnd
        ? [14, 19]
        : [8, 13];
  return (scope) => {
    const { facts, random } = scope;
    const own = random.between(earliest * 4, latest * 4) * 15 * minute;
    const after =
      isEnd && facts.clock !== undefined ? facts.clock + lengthOf(hint, scope, false) : day;
    const time = after < day ? after : own;
    if (roleOf(hint) === "start") facts.clock = time;
    return new Date(time).toISOString().slice(11, 19);
  };
}

/** A date generator as ISO 8601 text, cut to a length. */
export function asIsoText(time: Generate<number>, length?: number): Generate<string> {
  return (scope) => new Date(time(scope)).toISOString().slice(0, length);
}
