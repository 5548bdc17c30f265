// Takes the best of a method's ranked writes, or none.
import { plainKey } from "@aesop/sdk/internal";
import { endsInSlug } from "../../language/ids.js";
import { rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import type { Method } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import type { Field } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import { describeAction } from "../describe.js";
import type { RankedWrite } from "./ranking.js";

/** The write that a method is given, or why it is given none. */
export type Choice =
  | { readonly chosen: RankedWrite; readonly reason: string }
  | {
      readonly chosen?: undefined;
      readonly reason: string;
      readonly nearest?: RankedWrite;
      readonly rivals: readonly RankedWrite[];
    };

/** Scores closer than this are a tie. */
const tieMargin = 0.35;
/** A lead of more than this is beyond doubt. */
const clearLead = 2;

/** What a candidate would do, in words. */
function summaryOf({ action, each }: RankedWrite): string {
  return `${action.kind === "insert" ? "add" : action.kind} ${describeAction(action)}${each ? " for each item" : ""}`;
}

/** What a candidate would do, whichever entity it is for and however it finds its record. */
function changeOf({ action }: RankedWrite): string {
  const assignments = action.kind === "update" ? action.assignments : [];
  const isForAll =
    "isMany" in action &&
    !!action.isMany &&
    !action.selection.conditions.some(({ source }) => source.from === "argument");
  const fields = assignments.map(({ field, mode, source }) => [
    field.path,
    mode,
    source.from === "argument" || plainKey(source),
  ]);
  return JSON.stringify([action.kind, isForAll, fields]);
}

function doSame(left: RankedWrite, right: RankedWrite): boolean {
  return left.entity.name === right.entity.name && changeOf(left) === changeOf(right);
}

function groundsFor({ entity, explains, leftover }: RankedWrite): string {
  const sentence = (start: string, words: readonly string[]): string =>
    words.length > 0 ? ` ${start} ${words.map((word) => `"${word}"`).join(", ")}.` : "";
  const named = sentence("Its name speaks of", [...new Set(explains)]);
  return `Its name and arguments fit ${entity.name} best.${named}${sentence("It passes over", leftover)}`;
}

function objectedTo(nearest: RankedWrite): Choice {
  return {
    reason: `It might ${summaryOf(nearest)}, but ${nearest.objection}.`,
    nearest,
    rivals: [],
  };
}

/** When the best candidate without an objection is not taken after all. */
const refusals = new RuleSet<[best: RankedWrite, all: readonly RankedWrite[]], Choice | undefined>(
  "writeRefusal",
  {
    // What the name plainly asks for met an objection, so no other entity is written in its place.
    secondBest: (best, [top = best]) => {
      const isPlainlyMeant = top.score - best.score > clearLead && top.leftover.length === 0;
      return isPlainlyMeant && top.entity !== best.entity && best.leftover.length > 0
        ? objectedTo(top)
        : undefined;
    },
    // Another write is as good: `markParked: int`, where vans and trailers both park.
    tie: (best, all) => {
      const rivals = all.filter(
        (other) => !other.objection && best.score - other.score < tieMargin && !doSame(other, best),
      );
      if (!rivals[0]) return undefined;
      const reason = `It might ${summaryOf(best)}, or as well ${summaryOf(rivals[0])}.`;
      return { reason, nearest: best, rivals: [best, ...rivals] };
    },
  },
);

/** Takes the best candidate, unless another is as good: a wrong write is worse than none. */
export function choose(ranked: readonly RankedWrite[]): Choice {
  const best = ranked.find(({ objection }) => !objection);
  if (best) return refusals.first(best, ranked) ?? { chosen: best, reason: groundsFor(best) };
  if (ranked[0]) return objectedTo(ranked[0]);
  return { reason: "No write to stored data fits its name and arguments.", rivals: [] };
}

/** Keys whose values no two tables share, so that a tied write can be tried on each table in turn. */
const uniqueKeys = new RuleSet<[key: Field], boolean>("writeTieKey", {
  // A GUID is never given out twice.
  guid: ({ schema }) => kindOf(schema) === "guid",
  // A slug seldom is.
  slug: ({ nameWords }) => endsInSlug(nameWords),
});

/** Whether rivals do one thing to records of different entities, of which a key can only name one. */
export function areAlternatives(method: Method, rivals: readonly RankedWrite[]): boolean {
  const isPlain = ["unit", "boolean"].includes(kindOf(method.form.payload));
  const isUnmistakable = ({ entity, action }: RankedWrite): boolean => {
    const key = soleKey(rootOf(entity));
    return action.kind !== "insert" && !!key && uniqueKeys.some(key);
  };
  const isOneChange = new Set(rivals.map(changeOf)).size === 1;
  return isPlain && rivals.length > 1 && isOneChange && rivals.every(isUnmistakable);
}

/** The writes of other methods that do the same as a candidate. */
type TwinsOf = (candidate: RankedWrite) => RankedWrite[];

/** Two methods seldom do the same, so what the others do can change a choice. */
const revisions = new RuleSet<[Choice, TwinsOf], Choice | undefined>("writeTie", {
  // Other methods do all but one of the tied writes: `setPlate` beside `setVanPlate` is the trailer's.
  elimination: (choice, twinsOf) => {
    if (choice.chosen) return undefined;
    const [free, ...others] = choice.rivals.filter((rival) => twinsOf(rival).length === 0);
    if (!free || !others.every((other) => doSame(other, free))) return undefined;
    const reason = `It fits ${free.entity.name}, and other methods do all else that it fits.`;
    return { chosen: { ...free, rules: [...(free.rules ?? []), "writeTie.elimination"] }, reason };
  },
  // Beside `deleteBook`, `deleteFeaturedBook` does something else.
  secondRemoval: ({ chosen }, twinsOf) => {
    if (chosen?.action.kind !== "remove" || chosen.leftover.length === 0) return undefined;
    if (!twinsOf(chosen).some(({ leftover }) => leftover.length === 0)) return undefined;
    const reason = `Another method removes ${chosen.entity.name}, and nothing explains the word "${chosen.leftover[0]}".`;
    return { reason, nearest: chosen, rivals: [] };
  },
});

/** Revises a choice in the light of what other methods do to the same entities. */
export function reviseChoice(
  choice: Choice,
  othersOn: (entity: Entity) => readonly RankedWrite[],
): Choice {
  const twinsOf: TwinsOf = (candidate) =>
    othersOn(candidate.entity).filter((other) => doSame(other, candidate));
  return revisions.first(choice, twinsOf) ?? choice;
}
