// Tells from its name whether a field is a date, and which date of its record it is.
import { memoize } from "@aesop/sdk/internal";
import {
  bareDateFields,
  dateKinds,
  datePrefixes,
  dateWords,
  elapsedWords,
  isPastName,
  lastOrNext,
  recurringEvents,
  startSuffixes,
  startWords,
  timestampWords,
  type DateKind,
} from "../../language/fake/dates.js";
import { isParticiple } from "../../language/fake/names.js";
import { durationWords, timeWords } from "../../language/fake/numbers.js";
import { stage, stageOf } from "../../language/fake/stages.js";
import { stem } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import type { NameContext } from "../scope.js";
import { durations } from "../vocabulary/sizes.js";
import { scheduled } from "../vocabulary/subjects.js";
import { normalise, parsesOf } from "./names.js";
import { subjectOf } from "./subject.js";

/** Of two kinds in one name the earlier one holds, so that `ScheduledEnd` is an end. */
const precedence = [
  "born",
  "end",
  "start",
  "due",
  "founded",
  "updated",
  "created",
  "happened",
] as const;

function kindInName(name: readonly string[]): DateKind | undefined {
  const words = normalise(name);
  const pairs = words.slice(1).map((word, index) => `${words[index]}${word}`);
  const named = [...words, ...pairs].map((word) => dateKinds.get(stem(word)));
  return (
    precedence.find((kind) => named.includes(kind)) ?? (isPastName(name) ? "happened" : undefined)
  );
}

function hasStart({ siblings }: NameContext): boolean {
  return !!siblings && (siblings.someHas(startWords) || siblings.someEnds(startSuffixes));
}

/** Which date of its record a date is. Each rule also gets the kind that its name alone suggests. */
const kindRules = new RuleSet<[NameContext, named?: DateKind], DateKind | false | undefined>(
  "fakeDateKind",
  {
    // A last stage ends a record that has a start: `ResolvedAt` beside `StartedAt`.
    lastStage: (context, named) =>
      named === "happened" &&
      hasStart(context) &&
      (stageOf(context.words) ?? 0) > stage.over &&
      "end",
    // A past end with no start is just an event: a lone `ClosedAt` never lies ahead.
    endWithoutStart: (context, named) =>
      named === "end" && !hasStart(context) && isPastName(context.words) && "happened",
    // Otherwise the name decides: `DueDate`, `CreatedAt`.
    name: (_, named) => named,
    // The plain date of a planned thing is its start: the `Date` of a `Meeting`.
    plannedSubject: (context) =>
      scheduled.has(subjectOf(context)?.id) && !timestampWords.isIn(context.words) && "start",
  },
);

/** Which date of its record a date is. */
export const dateKindOf = memoize(
  (context: NameContext): DateKind =>
    kindRules.first(context, kindInName(context.words)) ?? "plain",
);

function namesEvent(words: readonly string[]): boolean {
  return words.some((word) => dateKinds.has(stem(word)) || isParticiple(word));
}

function namesDuration(words: readonly string[]): boolean {
  const isListed = lookUp(durations, words) !== undefined || durationWords.isName(words.slice(-2));
  return isListed || elapsedWords.isIn(words);
}

/** Whether text or a number holds a date. */
const dateNameRules = new RuleSet<[words: readonly string[]], boolean>("fakeDateName", {
  // The head word is one for a date: `ReleaseDate`, `DateOfBirth`.
  headWord: (words) => dateWords.has(parsesOf(words)[0]?.head.at(-1)),
  // A time is a moment unless it is a length of time: `StartTime`, but not `LapTime`.
  time: (words) => timeWords.has(words.at(-1)) && (namesEvent(words) || !namesDuration(words)),
  // A word for a date leads an event: `DateAdded`, `ValidFrom`.
  prefix: (words) => datePrefixes.has(words[0]) && namesEvent(words),
  // The name is just `Start`, `End` or `Due`.
  bareName: (words) => bareDateFields.isName(words),
  // The last or next time of something that recurs: `LastLogin`.
  lastOrNext: (words) =>
    lastOrNext.isIn(words) && (recurringEvents.has(words.at(-1)) || isParticiple(words.at(-1))),
});

/** Whether the name of text or of a number says that it holds a date. */
export function isDateName({ words }: NameContext): boolean {
  return dateNameRules.some(normalise(words));
}
