import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import {
  doneWords,
  finishedWords,
  isNegated,
  isUnderWayName,
  otherEndWords,
  percentWords,
  readyWords,
  runningWords,
} from "../../language/progress.js";
import type { WordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import { caseNamesOf, isBoolean, isNumber, partsOf, type Field } from "../../schema/fields.js";

/** The cases of a status, by the stage of the work that they tell of. */
export interface Stages {
  /** The cases that a poll passes through, in order. */
  readonly underWay: readonly string[];
  readonly done: string;
  readonly cancelled?: string;
}

/** The stages of a union such as `Queued | Rendering | Done`, if it tells of work. */
export const stagesOf = memoize((schema: Schema): Stages | undefined => {
  const names = caseNamesOf(schema);
  const namesWith = (list: WordList): string[] => names.filter((name) => list.isIn(wordsOf(name)));
  const affirmed = (list: WordList): string[] =>
    namesWith(list).filter((name) => !isNegated(wordsOf(name)));

  const otherEnds = otherEndWords.flatMap(namesWith);
  const goodEnds = affirmed(affirmed(doneWords).length > 0 ? doneWords : readyWords);
  // The success is the plainest of these: `Completed`, and not `BuildDone` or `DoneWithErrors`.
  const isMixed = (name: string): number => Number(otherEnds.includes(name));
  const [done] = goodEnds.toSorted(
    (left, right) => isMixed(left) - isMixed(right) || wordsOf(left).length - wordsOf(right).length,
  );
  const underWay = names.filter((name) => !goodEnds.includes(name) && !otherEnds.includes(name));
  const isWork = done !== undefined && underWay.map(wordsOf).some(isUnderWayName);
  return isWork ? { underWay, done, cancelled: otherEnds[0] } : undefined;
});

/** Whether a field says how far some work has got. */
export function isProgress({ nameWords, schema }: Pick<Field, "nameWords" | "schema">): boolean {
  return isNumber(schema) && percentWords.isIn(nameWords);
}

/** What a flag says of some work: that it is over, that it goes on, or neither. */
export function flagMeaning({ nameWords, schema }: Field): "over" | "running" | undefined {
  if (!isBoolean(schema)) return undefined;
  if (finishedWords.isIn(nameWords)) return isNegated(nameWords) ? undefined : "over";
  return runningWords.isIn(nameWords) ? "running" : undefined;
}

/** Whether a type tells how far some work has got. */
export function isStatus(schema: Schema): boolean {
  return (
    !!stagesOf(schema) ||
    partsOf(schema).some(
      (part) => !!stagesOf(part.schema) || isProgress(part) || flagMeaning(part) === "running",
    )
  );
}
