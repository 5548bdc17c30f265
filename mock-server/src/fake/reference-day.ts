/** The day that fake dates are centred on. */
export interface DayOption {
  /** `"today"`, a day such as `"2030-05-17"`, or a `Date`. Default 1 January 2026. */
  readonly now?: Date | string;
}

/** The default is fixed, so that one seed gives the same data on any day. */
const defaultDay = "2026-01-01";

/** The calendar day of a moment where the program runs, as its midnight in UTC. */
function dayOf(moment: Date): number {
  return Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate());
}

function parseDay(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // `Date.parse` turns 30 February into a day in March.
  return Number.isNaN(time) || !new Date(time).toISOString().startsWith(text) ? NaN : time;
}

/** Midnight in UTC of the day that a `now` option names. */
export function referenceDay(now: Date | string = defaultDay): number {
  const moment = now === "today" ? new Date() : now;
  const time = typeof moment === "string" ? parseDay(moment) : dayOf(moment);
  const year = new Date(time).getUTCFullYear();
  if (year >= 1900 && year <= 9000) return time;
  throw new RangeError(
    `"now" must be "today", or a day from 1900 to 9000 such as 2030-05-17, not "${String(now)}".`,
  );
}
