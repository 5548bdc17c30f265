// Finds how large a number is, from its name and its record.
import { plainCountWords } from "../../language/common.js";
import { isParticiple, pluralsOf } from "../../language/fake/names.js";
import {
  bareNumberWords,
  countPrefixes,
  filedThings,
  levels,
  numberingWords,
  placeWords,
  trailingWords,
} from "../../language/fake/numbers.js";
import { isPluralWord, singular } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import type { NameContext } from "../scope.js";
import { sizeEntry } from "../vocabulary/entry.js";
import { subjects } from "../vocabulary/subjects.js";
import { durationOf, numberRows, type Measure } from "./durations.js";
import { normalise, parsesOf, type ParsedName } from "./names.js";
import { contextAbout, otherThing, subjectOf } from "./subject.js";

type Found = Measure | false | undefined;
type Words = readonly string[];

const someCount: Measure = { key: "count", size: [1, 15] };
const place: Measure = { key: "place", size: [1, 12] };
const filedPlace: Measure = { key: "place", size: [1001, 1012] };

/** A word's size in the record's subject, or else in the general table. */
function measureOfWord(word: string, context: NameContext): Measure | undefined {
  const row = numberRows.get(word);
  const fields = subjectOf(context)?.fields;
  const size = sizeEntry(fields, word) ?? sizeEntry(fields, row?.key) ?? row?.value;
  return size && { key: row?.key ?? word, size };
}

/** A count is as large as the plural of what it counts: `ViewCount` as `Views`. */
function countOf(counted: string | undefined, context: NameContext): Measure {
  const noun = singular(counted ?? "");
  const measure = pluralsOf(noun)
    .map((word) => measureOfWord(word, context))
    .find(Boolean);
  const isCount = measure && measure.size[2] === undefined && noun !== measure.key;
  return isCount ? { ...measure, key: "count" } : someCount;
}

/** A record's place in its list, or the serial number of a thing: `Position`, `InvoiceNumber`. */
function placeOf(head: Words, context: NameContext): Measure {
  const numbered = numberingWords.has(head.at(-1)) ? head.at(-2) : undefined;
  if (numbered === undefined || placeWords.has(numbered)) return place;
  return measureOfWord(numbered, context) ?? (filedThings.has(numbered) ? filedPlace : place);
}

/** What a number measures, by one parse of its name. */
const headRules = new RuleSet<[ParsedName, NameContext], Found>("fakeNumberHead", {
  // A count of what follows: `NumberOfGuests`.
  countOfRest: ({ head, rest }, context) =>
    rest.length > 0 &&
    (numberingWords.has(head.at(-1)) || plainCountWords.has(head.at(-1))) &&
    countOf(rest.at(-1), context),
  // A count of the word beside it: `ViewCount`, `NumPages`.
  count: ({ head }, context) =>
    (plainCountWords.has(head.at(-1)) || (head.length > 1 && countPrefixes.has(head[0]))) &&
    countOf(
      head.findLast((word) => !plainCountWords.has(word)),
      context,
    ),
  // The longest run of last words that is a place or has a size: `SortOrder`, `HousePrice`.
  lastWords({ head }, context) {
    for (let start = 0; start < head.length; start++) {
      const word = head.slice(start).join("");
      if (placeWords.has(word) && !sizeEntry(subjectOf(context)?.fields, word))
        return placeOf(head, context);
      const thing = otherThing(head.slice(0, start), context);
      const found = measureOfWord(word, lookUp(subjects, thing) ? contextAbout(thing) : context);
      if (found) return found;
    }
    return undefined;
  },
});

function measureOfHead(words: Words, context: NameContext): Measure | undefined {
  return parsesOf(words)
    .map((name) => headRules.first(name, context))
    .find(Boolean);
}

/** What a field's name says that it measures. */
const measureRules = new RuleSet<[Words, NameContext], Found>("fakeMeasure", {
  // A length of time: `DurationSeconds`, `Timeout`.
  duration: (_, context) => durationOf(context),
  // A level or a unit may follow the head word: `PriceMax`, `WeightKg`.
  trailingWord: (words, context) =>
    (levels.has(words.at(-1) ?? "") || trailingWords.has(words.at(-1))) &&
    !numberRows.has(words.join("")) &&
    measureOfHead(words.slice(0, -1), context),
  // Otherwise the head word decides, by the rules of `fakeNumberHead`.
  headWord: measureOfHead,
});

/** What a field measures, if its name and its record say. It may be text, such as `Year: string`. */
export function measureOf(context: NameContext): Measure | undefined {
  return measureRules.first(normalise(context.words), context);
}

/** What a field of a number type measures. Any word of its name will do as a last resort. */
const numberRules = new RuleSet<[Words, NameContext], Found>("fakeNumber", {
  // A bare value measures what its record is: the `Max` of a `Temperature`.
  recordName: (words, { owner }) =>
    words.every((word) => levels.has(word) || bareNumberWords.has(word)) &&
    measureOf({ words: owner, owner: [] }),
  // The name says, by the rules of `fakeMeasure`.
  fieldName: (_, context) => measureOf(context),
  // A plural or a participle is a count: `Widgets`, `Skipped`.
  plural: (words, context) =>
    words.some((word) => isPluralWord(word) || isParticiple(word)) &&
    countOf(words.findLast(isPluralWord), context),
  // The last word that has a size: `PriceBand`.
  anyWord: (words, context) => words.map((word) => measureOfWord(word, context)).findLast(Boolean),
});

/** What a field of a number type most likely measures. */
export function likelyMeasureOf(context: NameContext): Measure | undefined {
  return numberRules.first(normalise(context.words), context);
}
