/** .NET's `DateTimeKind`. */
export type DateKind = "unspecified" | "utc" | "local";

/** All that .NET knows of a moment; a `Date` alone holds only its millisecond. */
export interface Moment {
  /** The wall-clock time, in milliseconds since 1970 as though it were UTC. */
  readonly wallClock: number;
  /** Ticks of 100 ns beyond the millisecond, from 0 to 9999. */
  readonly extraTicks: number;
  readonly kind: DateKind;
  /** Minutes ahead of UTC. Absent when the wall clock is to be read in this machine's zone. */
  readonly offset?: number;
}

/** Milliseconds from 0001-01-01, where .NET starts to count, to 1970. */
export const dotnetEpoch = 62_135_596_800_000;

const minute = 60_000;

/** A constructor that gives back its argument, so that a subclass adds its fields to that. */
class Adopting {
  constructor(date: Date) {
    return date;
  }
}

/**
 * Keeps a moment in private fields of its `Date`, which stays an ordinary one to all other code.
 * A WeakMap would do the same, at several times the cost.
 */
class Remembered extends Adopting {
  readonly #time: number;
  readonly #moment: Moment;

  constructor(date: Date, moment: Moment) {
    super(date);
    this.#time = date.getTime();
    this.#moment = moment;
  }

  static of(date: Date): { time: number; moment: Moment } | undefined {
    const known = date as object;
    return #moment in known ? { time: known.#time, moment: known.#moment } : undefined;
  }
}

function localDate(wallClock: number): Date {
  const wall = new Date(wallClock);
  const year = wall.getUTCFullYear();
  // The constructor would move a year below 100 into the 1900s; text with no zone is local too.
  if (year < 100) return new Date(wall.toISOString().slice(0, -1));
  const sinceMidnight = wallClock - wall.setUTCHours(0, 0, 0, 0);
  return new Date(year, wall.getUTCMonth(), wall.getUTCDate(), 0, 0, 0, sinceMidnight);
}

function localWallClock(date: Date): number {
  // `getTimezoneOffset` drops the seconds that zones had before standard time.
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return wall.setUTCHours(
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  );
}

/** Makes the `Date` for a moment, and remembers what the `Date` cannot hold. */
export function toDate(moment: Moment): Date {
  const { wallClock, offset } = moment;
  const date = offset === undefined ? localDate(wallClock) : new Date(wallClock - offset * minute);
  if (moment.kind !== "utc" || moment.extraTicks !== 0) {
    new Remembered(date, moment);
  }
  return date;
}

function momentAt(date: Date, kind: DateKind, extraTicks: number, offset?: number): Moment {
  const wallClock = offset === undefined ? localWallClock(date) : date.getTime() + offset * minute;
  return { wallClock, extraTicks, kind, offset };
}

/** The moment that a `Date` stands for. One that was changed in place keeps its kind and offset. */
export function toMoment(date: Date): Moment {
  const known = Remembered.of(date);
  if (!known) return momentAt(date, "utc", 0, 0);
  const { moment, time } = known;
  return time === date.getTime() ? moment : momentAt(date, moment.kind, 0, moment.offset);
}

/** The same moment with a known offset, which is this machine's if it had none. */
export function toZonedMoment(date: Date): Required<Moment> {
  const moment = toMoment(date);
  if (moment.offset !== undefined) return moment as Required<Moment>;
  const offset = -Math.trunc(date.getTimezoneOffset());
  return momentAt(date, "local", moment.extraTicks, offset || 0) as Required<Moment>;
}

/** A moment's wall clock as .NET ticks. */
export function toTicks({ wallClock, extraTicks }: Moment): bigint {
  return BigInt(wallClock + dotnetEpoch) * 10_000n + BigInt(extraTicks);
}

/** Splits .NET ticks into a wall clock and the ticks beyond its millisecond. */
export function fromTicks(ticks: bigint): Pick<Moment, "wallClock" | "extraTicks"> {
  return { wallClock: Number(ticks / 10_000n) - dotnetEpoch, extraTicks: Number(ticks % 10_000n) };
}

/** Whether a wall clock lies in the years 1 to 9999, as .NET demands. */
export function isInDotnetRange(wallClock: number): boolean {
  return wallClock >= -dotnetEpoch && wallClock < 253_402_300_800_000;
}

/** Copies a date as a `DateTime` of one kind. `"unspecified"` sends the local wall clock alone. */
export function withKind(date: Date, kind: DateKind): Date {
  const offset = kind === "utc" ? 0 : undefined;
  return toDate(momentAt(date, kind, toMoment(date).extraTicks, offset));
}

/** Copies a date as a `DateTimeOffset` that is this many minutes ahead of UTC. */
export function withOffset(date: Date, minutes: number): Date {
  if (!Number.isInteger(minutes) || Math.abs(minutes) > 840) {
    throw new RangeError(`An offset is a whole number of minutes within ±840, not ${minutes}.`);
  }
  return toDate(momentAt(date, "local", toMoment(date).extraTicks, minutes));
}

/** What .NET sees in a date: its wall-clock ticks, its kind, and its offset if it has one. */
export function dateDetails(date: Date): {
  ticks: bigint;
  kind: DateKind;
  offsetMinutes: number | null;
} {
  const moment = toMoment(date);
  return { ticks: toTicks(moment), kind: moment.kind, offsetMinutes: moment.offset ?? null };
}
