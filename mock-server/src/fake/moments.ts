import type { Constraints } from "@aesop/sdk/internal";
import { fitRange } from "./ranges.js";
import { type Generate, type Hint, type Scope } from "./scope.js";

const minute = 60_000;
const day = 86_400_000;

/** The part that a date plays in its record. */
export type Role = "born" | "start" | "end" | "other";

/** Tells a date's role from its name. */
export function roleOf({ words }: Pick<Hint, "words">): Role {
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(/^(born|birth|birthday|birthdate|dob)$/)) return "born";
  if (has(/^(start|begin|creat|open|from$|since$|join|hire|issued|order|admi|register)/)) {
    return "start";
  }
  const ending =
    /^(end(s|ed)?$|finish|stop|clos|to$|until$|due$|deadline|expir|updat|modif|complet|ship|deliver|discharg)/;
  return has(ending) ? "end" : "other";
}

/** When the record's person was born. */
export function birthTime({ facts, random, now }: Scope): number {
  return (facts.born ??= now - random.between(19 * 365, 80 * 365) * day);
}

function naturalRange(role: Role, { facts, now }: Scope): [number, number] {
  const { start, end } = facts;
  if (role === "end" && start !== undefined) return [start + day, start + 90 * day];
  if (role === "start" && end !== undefined) return [end - 90 * day, end - day];
  return [now - 730 * day, now - (role === "start" ? 90 : 0) * day];
}

/** Milliseconds since 1970 for a date field; an end follows the start in its record. */
export function timeGenerator(hint: Hint, constraints: Constraints): Generate<number> {
  const role = roleOf(hint);
  const isBounded = constraints.lower !== undefined || constraints.upper !== undefined;
  return (scope) => {
    if (role === "born" && !isBounded) return birthTime(scope);
    const [min, max] = fitRange(naturalRange(role, scope), constraints, 1);
    const time = scope.random.between(min, max);
    return Math.max(min, time - (time % minute));
  };
}

/** A time of day on a quarter hour: starts in the morning, ends in the afternoon. */
export function timeOfDayGenerator(hint: Hint): Generate<string> {
  const role = roleOf(hint);
  const [earliest, latest] = [role === "end" ? 13 : 7, role === "start" ? 11 : 19];
  return ({ random }) =>
    new Date(random.between(earliest * 4, latest * 4) * 15 * minute).toISOString().slice(11, 19);
}

/** A date generator as ISO 8601 text, cut to a length. */
export function asIsoText(time: Generate<number>, length?: number): Generate<string> {
  return (scope) => new Date(time(scope)).toISOString().slice(0, length);
}
