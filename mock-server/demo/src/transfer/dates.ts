// Days and times, as contact files spell them.
import type { ImportChoices } from "@aesop/sdk/demo";
import { fold } from "../fold.js";
import { CellProblem, quoted } from "./cells.js";

type Order = ImportChoices["dates"];

const twoDigits = (value: number | string): string => String(value).padStart(2, "0");

let monthNames: string[][] | undefined;

/** The month, from 1, whose name in one of four languages starts so; 0 if none or several do. */
function monthNamed(word: string): number {
  if (!/^[a-z]{3}/.test(word)) return 0;
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    ["en", "fr", "de", "es"].map((language) =>
      fold(new Date(2000, month, 15).toLocaleString(language, { month: "long" })),
    ),
  );
  const fits = monthNames.map((names) => names.some((name) => name.startsWith(word)));
  return fits.indexOf(true) === fits.lastIndexOf(true) ? fits.indexOf(true) + 1 : 0;
}

function calendarDate(year = "", month: number | string = "", day = ""): string | undefined {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const isReal =
    /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  return isReal ? text : undefined;
}

/** Every date that some text could mean. */
function readingsOf(text: string): string[] {
  const withoutMidnight = text.replace(/[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i, "");
  const parts = fold(withoutMidnight)
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| de\b/g, "")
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

/** Whether the dates that have one meaning all put the day first, or all the month. */
function orderShownBy(cells: readonly string[]): Order {
  const orders = new Set<Order>();
  for (const cell of cells) {
    const [, first, second] = /^(\d\d?)\D+(\d\d?)\D+\d{4}/.exec(cell) ?? [];
    if (first && Number(first) !== Number(second) && readingsOf(cell).length === 1)
      orders.add(Number(second) > 12 ? "month-first" : "day-first");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/**
 * Writes the dates that have two meanings in the order that is chosen, or else in the one that the
 * rest of their column shows. Where it shows none, `ambiguous` is the first such date.
 */
export function settleDates(
  cells: readonly string[],
  chosen: Order,
): { dates: string[]; ambiguous?: string } {
  const shown = orderShownBy(cells);
  const order = chosen ?? shown;
  const readings = cells.map(readingsOf);
  const dates = cells.map((cell, index) => {
    const [dayFirst, monthFirst] = readings[index] ?? [];
    if (!dayFirst || !monthFirst || !order) return cell;
    return order === "day-first" ? dayFirst : monthFirst;
  });
  const ambiguous = cells.find((_, index) => readings[index]?.length === 2);
  return { dates, ambiguous: shown ? undefined : ambiguous };
}

/** A date in any common spelling that has only one meaning. */
export function readDate(text: string): string {
  const [reading, other] = readingsOf(text);
  if (reading && !other) return reading;
  if (text.startsWith("--")) throw new CellProblem(`${quoted(text)} has no year.`);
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
