// Where each part of a result comes from.
import type { Entity } from "../../model/entities/entity.js";
import type { Term } from "../../model/links/computed-fields.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Field, FieldRef, Path } from "../../schema/fields.js";
import type { Selection, Source } from "./selection.js";

/** A figure about a page and the list that it is cut from. */
export type PageFigure =
  | "total"
  | "listed"
  | "page"
  | "size"
  | "offset"
  | "pages"
  | "nextPage"
  | "previousPage"
  | "nextOffset"
  | "nextCursor"
  | "nextLink"
  | "previousLink"
  | "hasMore"
  | "hasPrevious";

/** A figure about some records. A `share` is some of their number, for a count of unknown ones. */
export interface Aggregate {
  readonly selection: Selection;
  readonly measure: "count" | "share" | "sum" | "average" | "min" | "max" | "exists" | "lacks";
  readonly terms?: readonly Term[];
}

/** Where each part of a result comes from. */
export type Answer =
  /** With `seed`, the same fake data wherever that name is used. */
  | { readonly from: "fake"; readonly seed?: string }
  /** The record that the answer is about, or the one of `entity` that holds it. */
  | { readonly from: "record"; readonly entity: Entity; readonly field?: FieldRef }
  /** Some records; with no selection, those that the call has written. */
  | { readonly from: "list"; readonly selection?: Selection; readonly item: Answer }
  | { readonly from: "first"; readonly selection: Selection; readonly item: Answer }
  | { readonly from: "distinct"; readonly selection: Selection; readonly field: FieldRef }
  | { readonly from: "aggregate"; readonly aggregate: Aggregate }
  | {
      readonly from: "groups";
      readonly aggregate: Aggregate;
      readonly by: Field;
      readonly isByMonth?: boolean;
      /** Whether `by` holds dates, which are grouped by their day or month. */
      readonly isByDate?: boolean;
    }
  | { readonly from: "page"; readonly selection: Selection; readonly figure: PageFigure }
  | { readonly from: "source"; readonly source: Source }
  | { readonly from: "token"; readonly isForRefresh?: boolean }
  | { readonly from: "written" | "expiry" | "login" | "signedIn" | "taskId" | "taskStatus" }
  /** The case of a union of answers that goes with the case of a union of commands. */
  | { readonly from: "reply"; readonly argument: Argument }
  /** Fake items, each with these parts. */
  | { readonly from: "each"; readonly item: Answer }
  | {
      readonly from: "parts";
      readonly base: Answer;
      readonly parts: readonly (readonly [Path, Answer])[];
    };

/** Fake data. */
export const fakeAnswer: Answer = { from: "fake" };

/** Every answer within an answer, itself first. */
export function leavesOf(answer: Answer): Answer[] {
  if (answer.from === "parts")
    return [answer.base, ...answer.parts.map(([, part]) => part)].flatMap(leavesOf);
  return answer.from === "each" ? leavesOf(answer.item) : [answer];
}

/** The selections from which an answer takes its lists and figures. */
export function selectionsIn(answer: Answer): Selection[] {
  return leavesOf(answer).flatMap((leaf) => {
    if ("aggregate" in leaf) return leaf.aggregate.selection;
    return ("selection" in leaf && leaf.selection) || [];
  });
}
