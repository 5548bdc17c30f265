import { timePattern } from "../contract/scalar-forms.js";
import { dotnetEpoch, isInDotnetRange, toMoment, toZonedMoment, type Moment } from "./dates.js";
import { mismatch } from "./mismatch.js";

const day = 86_400_000;

const momentPattern =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?[0-5]\d)?$/;

const digitAt = (text: string, index: number): number => text.charCodeAt(index) - 48;
const pairAt = (text: string, index: number): number =>
  digitAt(text, index) * 10 + digitAt(text, index + 1);
const isDigit = (digit: number): boolean => digit >= 0 && digit <= 9;

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(digitAt(text, end))) end++;
  return end;
}

/** The ticks in the digits of a second's fraction. Digits past the seventh are dropped. */
function fractionTicks(text: string, start = 0, end = text.length): number {
  let ticks = 0;
  for (let index = start; index < start + 7; index++) {
    ticks = ticks * 10 + (index < end ? digitAt(text, index) : 0);
  }
  return ticks;
}

/** The days from 1970 to the first of a month, by the Gregorian calendar. */
function daysBefore(year: number, month: number): number {
  // Counting from March puts each leap day at the end of its year.
  const years = month < 3 ? year - 1 : year;
  const months = month < 3 ? month + 9 : month - 3;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * months + 2) / 5) - 719_468;
}

/**
 * Reads ISO 8601 text with up to seven fraction digits; `undefined` if it is no real date. It goes
 * by position, since captures and `Date.parse` would take most of the time of a long list.
 */
export function parseMoment(text: string): Moment | undefined {
  if (!momentPattern.test(text)) return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const days = daysBefore(year, month) + pairAt(text, 8) - 1;
  const isInMonth = pairAt(text, 8) > 0 && days < daysBefore(year, month + 1);

  const hasTime = text[10] === "T" || text[10] === " ";
  const hasSeconds = hasTime && text[16] === ":";
  const minutes = hasTime ? pairAt(text, 11) * 60 + pairAt(text, 14) : 0;
  const seconds = minutes * 60 + (hasSeconds ? pairAt(text, 17) : 0);
  if (year < 1 || month < 1 || month > 12 || !isInMonth || minutes >= 1440) return undefined;

  const timeEnd = hasSeconds ? 19 : hasTime ? 16 : 10;
  const end = text[timeEnd] === "." ? endOfDigits(text, timeEnd + 1) : timeEnd;
  const ticks = fractionTicks(text, timeEnd + 1, end);
  const extraTicks = ticks % 10_000;
  const wallClock = days * day + seconds * 1000 + (ticks - extraTicks) / 10_000;
  if (end === text.length) return { wallClock, extraTicks, kind: "unspecified", offset: undefined };
  if (text[end] === "Z") return { wallClock, extraTicks, kind: "utc", offset: 0 };

  const distance = pairAt(text, end + 1) * 60 + pairAt(text, text.length - 2);
  if (distance > 840) return undefined;
  return {
    wallClock,
    extraTicks,
    kind: "local",
    offset: text[end] === "-" ? 0 - distance : distance,
  };
}

function wallClockText({ wallClock, extraTicks }: Moment, date: Date): string {
  if (!isInDotnetRange(wallClock)) mismatch("a Date in the years 1 to 9999", date);
  return new Date(wallClock).toISOString().slice(0, -1) + String(extraTicks).padStart(4, "0");
}

/** A `DateTimeOffset` as ISO 8601 text with all its ticks. */
export function formatDateTimeOffset(date: Date): string {
  const moment = toZonedMoment(date);
  const distance = new Date(Math.abs(moment.offset) * 60_000).toISOString().slice(11, 16);
  return `${wallClockText(moment, date)}${moment.offset < 0 ? "-" : "+"}${distance}`;
}

/** A `DateTime` as ISO 8601 text with all its ticks; the suffix tells its kind. */
export function formatDateTime(date: Date): string {
  const moment = toMoment(date);
  if (moment.kind === "local") return formatDateTimeOffset(date);
  return wallClockText(moment, date) + (moment.kind === "utc" ? "Z" : "");
}

/** A `DateOnly`'s text as its day number, where 0001-01-01 is day 0. */
export function toDayNumber(text: unknown): number {
  const moment = typeof text === "string" && text.length === 10 ? parseMoment(text) : undefined;
  if (!moment) mismatch('a date such as "2026-03-01"', text);
  return (moment.wallClock + dotnetEpoch) / day;
}

/** A `DateOnly`'s day number as text. */
export function fromDayNumber(dayNumber: number): string {
  const wallClock = dayNumber * day - dotnetEpoch;
  if (!isInDotnetRange(wallClock)) mismatch("a day number in the years 1 to 9999", dayNumber);
  return new Date(wallClock).toISOString().slice(0, 10);
}

/** A `TimeOnly`'s text as ticks since midnight. */
export function toTimeTicks(text: unknown): number {
  const match = typeof text === "string" ? timePattern.exec(text) : null;
  if (!match) mismatch('a time such as "08:30:00"', text);
  const [, hours, minutes, seconds = 0, fraction = ""] = match;
  const wholeSeconds = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return wholeSeconds * 1e7 + fractionTicks(fraction);
}

/** A `TimeOnly`'s ticks since midnight as text, with a fraction only if it has one. */
export function fromTimeTicks(ticks: number): string {
  if (ticks < 0 || ticks >= day * 10_000) mismatch("ticks within one day", ticks);
  const fraction = ticks % 1e7;
  const time = new Date((ticks - fraction) / 10_000).toISOString().slice(11, 19);
  return fraction ? `${time}.${String(fraction).padStart(7, "0").replace(/0+$/, "")}` : time;
}
