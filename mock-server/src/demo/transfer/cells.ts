import { fold } from "../../model/text.js";

/** A cell that cannot be read. Its message says why, and what to write. */
export class CellProblem extends Error {}

/** Text without its case, accents, spaces and punctuation. */
export const simplify = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, "");

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
const twoDigits = (value: number | string): string => String(value).padStart(2, "0");

/** One of some names, however it is spelled. */
export function readChoice<Name extends string>(text: string, names: readonly Name[]): Name {
  const found = names.find((name) => simplify(name) === simplify(text));
  if (found) return found;
  throw new CellProblem(`${quoted(text)} is not one of ${names.join(", ")}.`);
}

/** Yes or no. */
export function readBoolean(text: string): boolean {
  if (/^(yes|y|true|1|x|oui|vrai|ja|wahr)$/i.test(text)) return true;
  if (/^(no|n|false|0|non|faux|nein|falsch)$/i.test(text)) return false;
  throw new CellProblem(`${quoted(text)} is not yes or no.`);
}

/** A whole number, which a spreadsheet may have given decimals. */
export function readWholeNumber(text: string): number {
  if (/^\d{1,9}([.,]00?)?$/.test(text)) return parseInt(text, 10);
  throw new CellProblem(`${quoted(text)} is not a whole number.`);
}

/** An address, also from `Ada <ada@example.com>`, a `mailto:` link, or a list of several. */
export function readEmail(text: string): string {
  const [first = ""] = (/<([^<>]*)>/.exec(text)?.[1] ?? text).split(/;|:::/);
  return first.trim().replace(/^mailto:([^?]*).*/i, "$1");
}

/** A phone number, without the marks that phones and people put in it. */
export function readPhone(text: string): string {
  if (/\dE\+\d/i.test(text))
    throw new CellProblem(
      "A spreadsheet has rounded this number. Format the column as text, and type it again.",
    );
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Pd}/gu, "-")
    .replace(/\s*(ext(ension)?|poste|dw|#)\.?\s*(?=\d)/i, " x")
    .replace(/[\s/]+/g, " ")
    .trim();
}

const months = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];
const monthNamed = (word: string): number =>
  months.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1;

function calendarDate(year = "", month: number | string = "", day = ""): string | undefined {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const isReal =
    /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  return isReal ? text : undefined;
}

/** Every date that some text could mean. */
function readingsOf(text: string): string[] {
  const withoutMidnight = text.replace(/[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i, "");
  const parts = withoutMidnight
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "")
    .split(/[\s,./-]+/);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3) return [];
  const readings = [
    calendarDate(first, monthNamed(second) || second, third),
    calendarDate(third, monthNamed(second) || second, first),
    calendarDate(third, monthNamed(first) || first, second),
  ];
  return [...new Set(readings.filter((reading) => reading !== undefined))];
}

/** Writes the dates that have two meanings in the order that the rest of their column shows, if it shows one. */
export function settleDates(cells: readonly string[]): string[] {
  const readings = cells.map(readingsOf);
  const orders = new Set(
    cells.flatMap((cell, index) => {
      const [, first, second] = /^(\d\d?)\D+(\d\d?)\D+\d{4}/.exec(cell) ?? [];
      const isTelling =
        readings[index]?.length === 1 && first !== undefined && Number(first) !== Number(second);
      return isTelling ? Number(Number(second) > 12) : [];
    }),
  );
  const [order, contrary] = orders;
  if (order === undefined || contrary !== undefined) return [...cells];
  return cells.map(
    (cell, index) => (readings[index]?.length === 2 ? readings[index][order] : undefined) ?? cell,
  );
}

/** A date in any common spelling that has only one meaning. */
export function readDate(text: string): string {
  const [reading, other] = readingsOf(text);
  if (reading && !other) return reading;
  throw new CellProblem(
    reading
      ? `${quoted(text)} is ambiguous. Write ${reading} or ${other}.`
      : `${quoted(text)} is not a date. Write it as 1990-03-25, with all four digits of the year.`,
  );
}

/** A time of day, by either clock. */
export function readTime(text: string): string {
  const [, hours, minutes, seconds = ":00", half] =
    /^(\d\d?)[:h]([0-5]\d)(:[0-5]\d(?:\.\d{1,7})?)?\s?([ap]m)?$/.exec(text.toLowerCase()) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  if (Number(hours) <= (half ? 12 : 23)) return `${twoDigits(hour)}:${minutes}${seconds}`;
  throw new CellProblem(`${quoted(text)} is not a time. Write it as 08:30.`);
}

/** A moment. It needs its zone, as the server's may not be the writer's. */
export function readMoment(text: string): Date {
  const [, day = "", time, zone] =
    /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  const moment = new Date(`${day}T${time}${zone}`);
  if (readingsOf(day).length === 1 && !Number.isNaN(moment.getTime())) return moment;
  throw new CellProblem(
    `${quoted(text)} needs a date, a time and a zone. Write it as 2030-03-25 17:00+01:00.`,
  );
}
