import { plainKey } from "@aesop/sdk/internal";
import { endsInSlug } from "../../language/ids.js";
import { rootOf, type Entity } from "../../model/entities/entity.js";
import type { Method } from "../../model/methods/methods.js";
import { kindOf } from "../../schema/ids.js";
import { describeAction } from "../describe.js";
import type { Ranked } from "./ranking.js";

/** The write that a method is given, or why it is given none. */
export type Choice =
  | { readonly chosen: Ranked; readonly reason: string }
  | {
      readonly chosen?: undefined;
      readonly reason: string;
      readonly nearest?: Ranked;
      readonly rivals: readonly Ranked[];
    };

/** Candidates closer than this are too close to tell apart. */
const margin = 0.35;

/** What a candidate would do, in words. Two candidates with the same words do the same. */
function summaryOf({ action, each }: Ranked): string {
  return `${action.kind === "insert" ? "add" : action.kind} ${describeAction(action)}${each ? " for each item" : ""}`;
}

/** What a candidate would do, whichever way it finds its record. */
function effectOf({ action, entity }: Ranked): string {
  const changes =
    action.kind === "update"
      ? action.assignments.map(({ field, mode, source }) => [
          field.path,
          mode,
          source.from === "argument" || plainKey(source),
        ])
      : [];
  return JSON.stringify([
    action.kind,
    entity.name,
    "isMany" in action &&
      !!action.isMany &&
      !action.selection.conditions.some(({ source }) => source.from === "argument"),
    changes,
  ]);
}

function groundsFor({ entity, explains, left }: Ranked): string {
  const named =
    explains.length > 0
      ? ` Its name speaks of ${[...new Set(explains)].map((word) => `"${word}"`).join(", ")}.`
      : "";
  const passed =
    left.length > 0 ? ` It passes over ${left.map((word) => `"${word}"`).join(", ")}.` : "";
  return `Its name and arguments fit ${entity.name} best.${named}${passed}`;
}

/** Takes the best candidate, unless another is as good: a wrong write is worse than none. */
export function choose(ranked: readonly Ranked[]): Choice {
  const [best, ...others] = ranked.filter(({ objection }) => objection === undefined);
  const [nearest] = ranked;
  if (!best || !nearest) {
    const reason = nearest
      ? `It might ${summaryOf(nearest)}, but ${nearest.objection}.`
      : "No write to stored data fits its name and arguments.";
    return { reason, nearest, rivals: [] };
  }
  // What the name plainly asks for cannot be done, so nothing else is done in its place.
  if (
    nearest.score - best.score > 2 &&
    nearest.entity !== best.entity &&
    nearest.left.length === 0 &&
    best.left.length > 0
  ) {
    return {
      reason: `It might ${summaryOf(nearest)}, but ${nearest.objection}.`,
      nearest,
      rivals: [],
    };
  }
  const rivals = others.filter(
    (other) => best.score - other.score < margin && effectOf(other) !== effectOf(best),
  );
  const [rival] = rivals;
  if (!rival) return { chosen: best, reason: groundsFor(best) };
  return {
    reason: `It might ${summaryOf(best)}, or as well ${summaryOf(rival)}.`,
    nearest: best,
    rivals: [best, ...rivals],
  };
}

/** Whether rivals do one thing to records of different entities, of which a key can only name one. */
export function areAlternatives(method: Method, rivals: readonly Ranked[]): boolean {
  const isPlain = ["unit", "boolean"].includes(kindOf(method.form.payload));
  const isUnmistakable = ({ entity, action }: Ranked): boolean =>
    action.kind !== "insert" &&
    rootOf(entity).key.length === 1 &&
    rootOf(entity).key.every(
      ({ schema, nameWords }) => kindOf(schema) === "guid" || endsInSlug(nameWords),
    );
  const effects = new Set(rivals.map((rival) => effectOf(rival).replace(rival.entity.name, "")));
  return isPlain && rivals.length > 1 && effects.size === 1 && rivals.every(isUnmistakable);
}

/** Settles a tie where other methods do all but one of the things that this one might. */
export function byElimination(
  choice: Choice,
  othersOn: (entity: Entity) => readonly Ranked[],
): Choice {
  const isTaken = (candidate: Ranked, isPlain = false): boolean =>
    othersOn(candidate.entity).some(
      (other) => effectOf(other) === effectOf(candidate) && (!isPlain || other.left.length === 0),
    );
  const { chosen } = choice;
  if (chosen) {
    const isLoose =
      chosen.action.kind === "insert" &&
      chosen.explains.length === 0 &&
      chosen.args.every(({ words }) => words.length === 0) &&
      chosen.score < 3;
    const isDoubtful =
      (chosen.action.kind === "remove" || isLoose) &&
      chosen.left.length > 0 &&
      isTaken(chosen, true);
    const reason = `Another method ${isLoose ? "adds" : "removes"} ${chosen.entity.name}, and nothing explains the word "${chosen.left[0]}".`;
    return isDoubtful ? { reason, nearest: chosen, rivals: [] } : choice;
  }
  const [free, ...others] = choice.rivals.filter((rival) => !isTaken(rival));
  const isOnly = free && others.every((other) => effectOf(other) === effectOf(free));
  return isOnly
    ? {
        chosen: free,
        reason: `It fits ${free.entity.name}, and other methods do all else that it fits.`,
      }
    : choice;
}
