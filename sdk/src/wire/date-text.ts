import { timePattern } from "../contract/scalar-forms.js";
import { dotnetEpoch, isInDotnetRange, toMoment, toZonedMoment, type Moment } from "./dates.js";
import { mismatch } from "./mismatch.js";

const day = 86_400_000;

const momentPattern =
  /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d+))?)?(?:(Z)|([+-])(\d\d):?([0-5]\d))?$/;

/** Reads ISO 8601 text with up to seven fraction digits; `undefined` if it is no real date. */
export function parseMoment(text: string): Moment | undefined {
  const match = momentPattern.exec(text);
  if (!match) return undefined;
  const [, date, dayOfMonth, time = "00:00", fraction = "", utc, sign, hours, minutes] = match;

  const wholeSeconds = new Date(`${date}T${time}Z`);
  // JavaScript would roll 30 February over into March.
  if (wholeSeconds.getUTCDate() !== Number(dayOfMonth)) return undefined;

  const ticks = fractionTicks(fraction);
  const extraTicks = ticks % 10_000;
  const wallClock = wholeSeconds.getTime() + (ticks - extraTicks) / 10_000;
  if (!isInDotnetRange(wallClock)) return undefined;
  if (utc) return { wallClock, extraTicks, kind: "utc", offset: 0 };
  if (!sign) return { wallClock, extraTicks, kind: "unspecified" };

  const distance = Number(hours) * 60 + Number(minutes);
  if (distance > 840) return undefined;
  return { wallClock, extraTicks, kind: "local", offset: sign === "-" ? 0 - distance : distance };
}

function fractionTicks(digits: string): number {
  return Number(digits.slice(0, 7).padEnd(7, "0"));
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
