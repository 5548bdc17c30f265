// Finds how large a number is, from its name and its record.
import { singular } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import type { NameContext } from "../scope.js";
import { day, type Size } from "../vocabulary/entry.js";
import {
  durations,
  durationWords,
  filedThings,
  levels,
  placeWords,
  sizeRows,
  timeUnits,
} from "../vocabulary/sizes.js";
import { subjects } from "../vocabulary/subjects.js";
import {
  entryOf,
  hintAbout,
  isSize,
  otherThing,
  plain,
  readingsOf,
  rowsOf,
  subjectOf,
  type Reading,
} from "./names.js";

/** What a number measures. */
export interface Measure {
  /** The vocabulary's row, `place` for a record's place in its list, or `span` for how long it lasts. */
  readonly key: string;
  readonly size: Size;
  /** For a length of time, the minutes in one of its units. */
  readonly unit?: number;
}

const rows = rowsOf(sizeRows);
const count: Measure = { key: "count", size: [1, 15] };
const datedSpan = /(start|end|from|to|begin)date|date(from|to)|valid|period|earliest/;

/** How many minutes a record lasts. */
export function spanOf(hint: NameContext): Size {
  const own = entryOf(subjectOf(hint)?.fields, "duration");
  if (isSize(own)) return own;
  return datedSpan.test(hint.beside ?? "") ? [2 * day, 21 * day] : [15, 120];
}

/** The unit that people would count in: seconds for a song, minutes for a film, days for a trip. */
function usualUnit([min, max]: Size): number {
  if (max < 0.1) return 1 / 60_000;
  return max < 15 ? 1 / 60 : min >= day ? day : 1;
}

/** A length of time, in the unit that its name gives, or `fixedUnit`, or else the usual one. */
export function durationOf(hint: NameContext, fixedUnit?: number): Measure | undefined {
  const words = plain(hint.words);
  const unitWord = words.findLast((word) => timeUnits.has(word));
  const rest = words.filter(
    (word) => word !== unitWord && !/^(in|of|number|num|count)$/.test(word),
  );
  const named = lookUp(durations, rest);
  const hasOwn = isSize(entryOf(subjectOf(hint)?.fields, "duration"));
  const isSpan =
    rest.some((word) => durationWords.has(word)) ||
    (unitWord !== undefined && rest.every((word) => word === "total")) ||
    (rest.join() === "length" && (hasOwn || fixedUnit !== undefined));
  const isTime = rest.at(-1) === "time" || (rest.at(-1) === "length" && unitWord !== undefined);
  if (!named && !isSpan && !isTime && fixedUnit === undefined) return undefined;

  const minutes = named ?? spanOf(hint);
  const unit = fixedUnit ?? timeUnits.get(unitWord ?? "") ?? usualUnit(minutes);
  const [min, max] = [minutes[0] / unit, minutes[1] / unit];
  const key = isSpan && !named ? "span" : "duration";
  // Nobody counts a lesson in days or a course in hours, so such a field is about something else.
  const unitRow = rows.get(unitWord ?? "");
  const isUnusual = max < 2 || (unit >= 1 && max > 600) || (!hasOwn && !named && rest.length === 0);
  if (unitRow && isUnusual && fixedUnit === undefined) return { key, unit, size: unitRow.value };
  const grain =
    minutes[0] >= day
      ? day
      : minutes[0] >= 30 && minutes[1] % 30 === 0
        ? 15
        : minutes[0] >= 10
          ? 1
          : 1 / 60;
  return { key, unit, size: [min, max, minutes[1] < 0.1 ? 1 : Math.max(grain / unit, 0.25)] };
}

function measureOfWord(word: string, hint: NameContext): Measure | undefined {
  const row = rows.get(word);
  const fields = subjectOf(hint)?.fields;
  const own = [entryOf(fields, word), entryOf(fields, row?.key)].find(isSize);
  const size = own ?? row?.value;
  return size && { key: row?.key ?? word, size };
}

/** `ViewCount` is as large as `Views`. */
function countOf(counted: readonly string[], hint: NameContext): Measure {
  const noun = singular(counted.at(-1) ?? "");
  const measure = measureOfWord(`${noun}s`, hint) ?? measureOfWord(noun.replace(/y$/, "ies"), hint);
  const isCount = measure && measure.size[2] === undefined && noun !== measure.key;
  return isCount ? { ...measure, key: "count" } : count;
}

function measureOfReading({ head, rest }: Reading, hint: NameContext): Measure | undefined {
  const last = head.at(-1) ?? "";
  const isNumbering = /^(number|no|nr|num)$/.test(last);
  if (rest.length > 0 && (isNumbering || last === "count")) return countOf(rest, hint);
  if (last === "count" || (head.length > 1 && /^(num|nb|n)$/.test(head[0] ?? "")))
    return countOf(
      head.filter((word) => word !== "count"),
      hint,
    );
  for (let start = 0; start < head.length; start++) {
    const word = head.slice(start).join("");
    const thing = otherThing(head.slice(0, start), hint);
    const own = entryOf(subjectOf(hint)?.fields, word);
    if (placeWords.has(word) && !isSize(own)) {
      const numbered = isNumbering ? head.at(-2) : undefined;
      if (numbered === undefined || placeWords.has(numbered))
        return { key: "place", size: [1, 12] };
      const isFiled = filedThings.has(numbered);
      return (
        measureOfWord(numbered, hint) ?? { key: "place", size: isFiled ? [1001, 1012] : [1, 12] }
      );
    }
    const found = measureOfWord(word, lookUp(subjects, thing) ? hintAbout(thing) : hint);
    if (found) return found;
  }
  return undefined;
}

/** What a number measures, if its name and its record say. */
export function measureOf(hint: NameContext): Measure | undefined {
  const words = plain(hint.words);
  const whole = words.length > 1 ? lookUp(rows, words) : undefined;
  // `RowsPerPage` and `AgeYears` have rows of their own.
  if (whole && /^(pagesize|age|nightlyrate)$/.test(whole.key))
    return measureOfWord(whole.key, hint);
  const duration = durationOf(hint);
  if (duration) return duration;
  // `PriceMax`, `SizeTotal` and `WeightValue` have their heads one word earlier.
  const isAside = (word = ""): boolean =>
    levels.has(word) || /^(total|value|kg|km|cm|c)$/.test(word);
  const isTrailed = words.length > 1 && isAside(words.at(-1)) && !rows.has(words.join(""));
  const names = isTrailed ? [words.slice(0, -1), words] : [words];
  for (const reading of names.flatMap(readingsOf)) {
    const measure = measureOfReading(reading, hint);
    if (measure) return measure;
  }
  return undefined;
}

/** The same for a field that is known to be a number, where any word of its name is a clue. */
export function likelyMeasureOf(hint: NameContext): Measure | undefined {
  const words = plain(hint.words);
  const own = measureOf(hint);
  const isBare = words.every(
    (word) => levels.has(word) || /^(value|estimated?|measured)$/.test(word),
  );
  const ofRecord = isBare ? measureOf({ words: hint.owner, owner: [] }) : undefined;
  if (ofRecord ?? own) return ofRecord ?? own;
  if (words.some((word) => singular(word) !== word || /..ed$/.test(word))) {
    const counted = words.findLast((word) => singular(word) !== word);
    return countOf([counted ?? ""], hint);
  }
  return words.map((word) => measureOfWord(word, hint)).findLast(Boolean);
}
