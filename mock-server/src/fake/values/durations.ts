// Finds how long a length of time is, and in which unit.
import { plainTotalWords } from "../../language/common.js";
import { periodFieldWords } from "../../language/fake/dates.js";
import {
  durationFillers,
  durationWords,
  lengthWords,
  timeWords,
} from "../../language/fake/numbers.js";
import { lookUp } from "../../language/words.js";
import type { NameContext } from "../scope.js";
import { day, hour, rowsOf, sizeEntry, type Size } from "../vocabulary/entry.js";
import { durations, sizeRows, timeUnits } from "../vocabulary/sizes.js";
import { normalise } from "./names.js";
import { subjectOf } from "./subject.js";

/** What a number measures. */
export interface Measure {
  /** The vocabulary's row, `place` for a record's place in its list, or `span` for how long it lasts. */
  readonly key: string;
  readonly size: Size;
  /** For a length of time, the minutes in one of its units. */
  readonly unit?: number;
}

/** The general table of numbers, by each word of its rows. */
export const numberRows = rowsOf(sizeRows);

// All in minutes, as the vocabulary's lengths of time are.
const second = 1 / 60;
const millisecond = 1 / 60_000;
const quarterHour = 15;

/** How many minutes the things of a record's subject last, if the vocabulary says. */
export function subjectSpanOf(context: NameContext): Size | undefined {
  return sizeEntry(subjectOf(context)?.fields, "duration");
}

/** How many minutes a record lasts. One with fields such as `StartDate` lasts for days. */
export function spanOf(context: NameContext): Size {
  const isPeriod = context.siblings?.someHas(periodFieldWords);
  return subjectSpanOf(context) ?? (isPeriod ? [2 * day, 21 * day] : [quarterHour, 2 * hour]);
}

/** The unit that people would count in: seconds for a song, minutes for a film, days for a trip. */
function usualUnit([min, max]: Size): number {
  if (max < 6 * second) return millisecond;
  if (max < quarterHour) return second;
  return min >= day ? day : 1;
}

/** The step between values, in their unit: whole days for a trip, quarter hours for a meeting. */
function stepOf([min, max]: Size, unit: number): number {
  const inUnits = (minutes: number): number => Math.max(minutes / unit, 1 / 4);
  if (max < 6 * second) return 1;
  if (min >= day) return inUnits(day);
  if (min >= hour / 2 && max % (hour / 2) === 0) return inUnits(quarterHour);
  return inUnits(min >= 10 ? 1 : second);
}

/** The most minutes, hours or larger units that people count before they take the next unit. */
const mostUnits = 600;

/** A length of time, in the unit that its name gives, or `fixedUnit`, or else the usual one. */
export function durationOf(context: NameContext, fixedUnit?: number): Measure | undefined {
  const words = normalise(context.words);
  const unitWord = words.findLast((word) => timeUnits.has(word));
  const rest = words.filter((word) => word !== unitWord && !durationFillers.has(word));
  const named = lookUp(durations, rest);
  const [hasUnit, isFixed] = [unitWord !== undefined, fixedUnit !== undefined];
  const isTimedSubject = subjectSpanOf(context) !== undefined;
  // How long the record itself lasts: `Duration`, `TotalMinutes`, or the `Length` of a song.
  const isSpan =
    rest.some((word) => durationWords.has(word)) ||
    (hasUnit && rest.every((word) => plainTotalWords.has(word))) ||
    (lengthWords.isName(rest) && (isTimedSubject || isFixed));
  const isTime = timeWords.has(rest.at(-1)) || (lengthWords.has(rest.at(-1)) && hasUnit);
  if (!named && !isSpan && !isTime && !isFixed) return undefined;

  const minutes = named ?? spanOf(context);
  const unit = fixedUnit ?? timeUnits.get(unitWord ?? "") ?? usualUnit(minutes);
  const [min, max] = [minutes[0] / unit, minutes[1] / unit];
  const key = isSpan && !named ? "span" : "duration";
  // A unit that does not suit the length has its own general size: the `Days` of a lesson.
  const unitRow = numberRows.get(unitWord ?? "");
  const isUnsuited = max < 2 || (unit >= 1 && max > mostUnits);
  const isBareUnit = !isTimedSubject && !named && rest.length === 0;
  if (unitRow && !isFixed && (isUnsuited || isBareUnit)) return { key, unit, size: unitRow.value };
  return { key, unit, size: [min, max, stepOf(minutes, unit)] };
}
