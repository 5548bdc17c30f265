// What the mock does for an endpoint, as plain data that can be printed, compared and corrected.
import type { Schema } from "@aesop/sdk";
import type { ListRole, PageFigure, Test } from "../language/lists.js";
import type { Entity } from "../model/entities/entity.js";
import type { Term } from "../model/links/computed-fields.js";
import type { Argument } from "../model/methods/arguments.js";
import type { Method } from "../model/methods/methods.js";
import { resultForm, type ResultForm } from "../model/methods/result-form.js";
import type { Field, FieldRef, Path } from "../schema/fields.js";

/** Where a value comes from. */
export type Source =
  | { readonly from: "argument"; readonly argument: Argument; readonly asCase?: string }
  | { readonly from: "constant"; readonly value: unknown }
  | { readonly from: "case"; readonly name: string }
  | { readonly from: "now" }
  /** The key of whoever is signed in. */
  | { readonly from: "caller" }
  | { readonly from: "callerName" }
  /** A part of the record that an answer is about. */
  | { readonly from: "subject"; readonly field: FieldRef }
  | { readonly from: "records"; readonly selection: Selection; readonly field: FieldRef };

/** Something that a record, or a record that holds it, must meet. */
export interface Condition {
  readonly owner: Entity;
  /** Any one of these may meet it. */
  readonly fields: readonly FieldRef[];
  readonly test: Test;
  readonly source: Source;
  /** Whether an absent value matches only absence. Otherwise it lifts the condition. */
  readonly isStrict?: boolean;
  /** It applies only while an argument is this case of a union, or has this value. */
  readonly when?: { readonly argument: Argument; readonly is: string | boolean };
}

/** Some records of an entity, in an order. */
export interface Selection {
  readonly entity: Entity;
  readonly conditions: readonly Condition[];
  /** For a value or its children, the arguments that say which value. */
  readonly valueKeys?: readonly Argument[];
  readonly roles?: Readonly<Partial<Record<ListRole, Argument>>>;
  readonly searchIn?: Field;
  /** With no field, the order in which the records were added. */
  readonly order?: { readonly field?: Field; readonly descending: boolean };
  readonly limit?: number;
}

/** What a write does to one field. */
export interface Assignment {
  readonly field: Field;
  readonly mode: "set" | "add" | "subtract" | "flip" | "link" | "unlink" | "toggle";
  readonly source: Source;
}

/** Adds a record: to its table, or to the list of the record that `parent` finds. */
export interface Insert {
  readonly kind: "insert";
  readonly entity: Entity;
  readonly parent?: Selection;
  readonly assignments: readonly Assignment[];
  /** The record that it starts as a copy of. */
  readonly original?: Selection;
}

/** Changes the first record found, or all of them. */
export interface Update {
  readonly kind: "update";
  readonly selection: Selection;
  readonly assignments: readonly Assignment[];
  readonly isMany?: boolean;
  /** What to do when there is no such record. */
  readonly orInsert?: Insert;
}

/** Work that goes on over time, and the type that tells how far it has got. */
export interface Task {
  readonly name: string;
  readonly status: Schema;
  /** The type of what tells one task from another, if anything does. */
  readonly id?: Schema;
  /** The table whose records are the tasks, if they have one. */
  readonly entity?: Entity;
}

/** What a call does before it answers. */
export type Action =
  | { readonly kind: "none" }
  | { readonly kind: "select"; readonly selection: Selection }
  | Insert
  | Update
  | { readonly kind: "remove"; readonly selection: Selection; readonly isMany?: boolean }
  | {
      readonly kind: "reorder";
      readonly selection: Selection;
      readonly keys: Argument;
      readonly field?: Field;
    }
  | {
      readonly kind: "move";
      readonly selection: Selection;
      readonly parent: Selection;
      readonly index?: Argument;
    }
  | { readonly kind: "remember"; readonly selection: Selection; readonly next?: NextValue }
  | { readonly kind: "signIn"; readonly name?: Argument; readonly password?: Argument }
  | { readonly kind: "signUp"; readonly name?: Argument; readonly insert?: Insert }
  | { readonly kind: "signOut" | "resume" | "me" }
  | { readonly kind: "password"; readonly user?: Selection; readonly old?: Argument }
  | {
      readonly kind: "start";
      readonly task: Task;
      readonly insert?: Insert;
      readonly id?: Argument;
    }
  | { readonly kind: "poll" | "cancel"; readonly task: Task; readonly id?: Argument };

/** A user's own rule for what a remembered value becomes. */
export type NextValue = (current: never, ...args: never) => unknown;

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
    }
  | { readonly from: "page"; readonly selection: Selection; readonly figure: PageFigure }
  | { readonly from: "source"; readonly source: Source }
  | {
      readonly from:
        "written" | "token" | "expiry" | "login" | "signedIn" | "taskId" | "taskStatus";
    }
  /** The case of a union of answers that goes with the case of a union of commands. */
  | { readonly from: "reply"; readonly argument: Argument }
  /** Fake items, each with these parts. */
  | { readonly from: "each"; readonly item: Answer }
  | {
      readonly from: "parts";
      readonly base: Answer;
      readonly parts: readonly (readonly [Path, Answer])[];
    };

/** What the mock does for one endpoint. */
export interface Operation {
  readonly method: Method;
  /** One word, such as `"list"` or `"delete"`; `"fake"` when nothing was inferred. */
  readonly behaviour: string;
  readonly action: Action;
  /** A list among the arguments; the action is done for each of its items. */
  readonly each?: Argument;
  /** After that, those of these records that were not written are removed. */
  readonly removeOthers?: Selection;
  /** Two ids whose order is not known. If they find nothing, they are tried the other way round. */
  readonly swap?: readonly [Argument, Argument];
  /** The same action on other entities, to be tried in turn if it finds nothing. */
  readonly otherwise?: readonly Action[];
  /** Records that must exist, such as those further up a route's path. */
  readonly parents?: readonly Selection[];
  /** A password to keep, hashed, for the user whom the action finds or adds. */
  readonly password?: Argument;
  readonly answer: Answer;
  /** Why it was chosen, or why nothing was. */
  readonly reason: string;
  /** The names of the rules that chose it. */
  readonly rules?: readonly string[];
  /** What came closest, where nothing was chosen. */
  readonly nearest?: Action;
}

/** The entity that an action works on. */
export function entityOf(action: Action): Entity | undefined {
  if (action.kind === "insert") return action.entity;
  if ("selection" in action) return action.selection.entity;
  return "insert" in action ? action.insert?.entity : undefined;
}

/** An argument as a source. */
export function fromArgument(argument: Argument): Source {
  return { from: "argument", argument };
}

/** A fixed value as a source. */
export function constant(value: unknown): Source {
  return { from: "constant", value };
}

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

/** Fake data. */
export const fakeAnswer: Answer = { from: "fake" };

/** The form of an operation's result. For a poll, a case such as `Failed` is a status and no refusal. */
export function resultFormOf({ method, action }: Pick<Operation, "method" | "action">): ResultForm {
  return action.kind === "poll" ? resultForm(method.endpoint.result, true) : method.form;
}

/** The condition that a field has the value of a source. An absent value matches only absence. */
export function fieldIs(owner: Entity, field: FieldRef, source: Source): Condition {
  return { owner, fields: [field], test: "is", source, isStrict: true };
}
