// Tells from its name whether a field is a date, and what part it plays in its record.
import { memoize } from "@aesop/sdk/internal";
import { stem } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import type { NameContext } from "../scope.js";
import { durations, durationWords } from "../vocabulary/sizes.js";
import { scheduled } from "../vocabulary/subjects.js";
import {
  dateWords,
  over,
  roles,
  rolesByWeight,
  stages,
  type Role,
} from "../../language/fake/dates.js";
import { plain, readingsOf, subjectOf } from "./names.js";

const startFields = /start|begin|from\b|depart|checkin/;
const lastTimes = /^(login|logon|visit|seen|run|sync|active|activity|access|update|contact|..+ed)$/;

/** Whether a date's name speaks of something that has happened, as `StartedAt` does. */
export function isPast({ words }: NameContext): boolean {
  return words.some(
    (word) => /..ed$/.test(word) && !/^(scheduled|planned|expected|estimated|promised)$/.test(word),
  );
}

/** The stage of its record's life that a date marks, if that is known. */
export function stageOf(words: readonly string[]): number | undefined {
  return [...words, words.slice(0, 2).join("")]
    .map((word) => stages.get(stem(word)))
    .findLast((stage) => stage !== undefined);
}

/** The part that a date plays in its record. */
export const roleOf = memoize((hint: NameContext): Role => {
  const words = plain(hint.words);
  const pairs = words.slice(1).map((word, index) => `${words[index]}${word}`);
  const named = [...words, ...pairs].map((word) => roles.get(stem(word)));
  const role =
    rolesByWeight.find((each) => named.includes(each)) ?? (isPast(hint) ? "happened" : "plain");
  const hasStart = startFields.test(hint.beside ?? "");
  if (role === "happened" && hasStart && (stageOf(hint.words) ?? 0) > over) return "end";
  if (role === "end" && !hasStart && isPast(hint)) return "happened";
  const isPlanned = scheduled.has(subjectOf(hint)?.id ?? "") && !hint.words.includes("timestamp");
  return role === "plain" && isPlanned ? "start" : role;
});

function isLengthOfTime(words: readonly string[]): boolean {
  const isNamed =
    lookUp(durations, words) !== undefined || durationWords.has(words.slice(-2).join(""));
  return (
    isNamed || words.some((word) => /^(total|average|avg|best|lap|travel|run|running)$/.test(word))
  );
}

/** Whether the name of text or of a number says that it holds a date. */
export function isMomentName({ words: name }: NameContext): boolean {
  const words = plain(name);
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const [{ head } = { head: words }] = readingsOf(words);
  if (dateWords.has(head.at(-1) ?? "")) return true;
  const hasRole = words.some((word) => roles.has(stem(word)) || /..ed$/.test(word));
  if (last === "time") return hasRole || !isLengthOfTime(words);
  if (/^(date|time|timestamp|valid)$/.test(first)) return hasRole;
  return (
    /^(start|end|due)$/.test(words.join()) ||
    (words.some((word) => /^(last|next)$/.test(word)) && lastTimes.test(last))
  );
}
