// All that the mock does for an endpoint. `json.ts` writes it with names in place of entities, fields and
// arguments, and `run` carries out what is read back from that.
import type { Schema } from "@aesop/sdk";
import type { Entity } from "../model/entities/entity.js";
import type { Origins } from "../model/entities/origins.js";
import type { Term } from "../model/links/computed-fields.js";
import type { Argument } from "../model/methods/arguments.js";
import type { Method } from "../model/methods/methods.js";
import type { Stages } from "../model/methods/progress.js";
import { resultForm, type FailureKind, type ResultForm } from "../model/methods/result-form.js";
import { itemOf, type Field, type FieldRef, type Path } from "../schema/fields.js";

/** Where a value comes from. */
export type Source =
  | {
      readonly from: "argument";
      readonly argument: Argument;
      /** The case of the field's union that the value is put in. */
      readonly asCase?: string;
      /** Whether an empty list matches no record. Otherwise it is a filter that was left out. */
      readonly emptyMatchesNone?: boolean;
    }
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
  /** For a link, whether a key that no record has is refused. Otherwise it is stored as it was sent. */
  readonly mustExist?: boolean;
  /** For a link, whether text that spells no key names a record by its title, and may add one. */
  readonly byTitle?: "find" | "findOrAdd";
}

/** Some assignments, and what an absent argument does among them. */
export interface Assigning {
  readonly assignments: readonly Assignment[];
  /** `clear` replaces and `keep` patches. With `keepUnlessNull` only a missing field stays. */
  readonly onAbsent?: "clear" | "keep" | "keepUnlessNull";
}

/** What an insert does when a stored record has the key that it is given. */
export type OnDuplicate = "append" | "replace" | "addQuantity" | "refuse";

/** Adds a record: to its table, or to the list of the record that `parent` finds. */
export interface Insert extends Assigning {
  readonly kind: "insert";
  readonly entity: Entity;
  readonly parent?: Selection;
  /** The record that it starts as a copy of. */
  readonly original?: Selection;
  /** Where each field's value comes from, if no assignment gives one. */
  readonly origins?: Origins;
  readonly onDuplicate?: OnDuplicate;
  /** The number that `addQuantity` raises. */
  readonly quantity?: Field;
  /** Fields whose value no two records may share, each with the cases of the result that say so. */
  readonly unique?: readonly { readonly field: Field; readonly cases: readonly string[] }[];
  /** Whether a title whose slug is taken is refused. Otherwise the slug gets a number. */
  readonly refusesTakenSlug?: boolean;
}

/** Changes the first record found, or all of them. */
export interface Update extends Assigning {
  readonly kind: "update";
  readonly selection: Selection;
  readonly isMany?: boolean;
  /** A date that is set to now if anything else changes. */
  readonly stamp?: Field;
  /** What to do when there is no such record. */
  readonly orInsert?: Insert;
}

/** A union that tells of work. `progress` has the fields of each case that hold a percentage. */
export interface StagePlan extends Stages {
  readonly progress: Readonly<Record<string, readonly number[]>>;
}

/** What a field of a task's status shows. An `error` stays absent, and a `result` until the work is done. */
export type StatusPart =
  StagePlan | "id" | "progress" | "over" | "running" | "result" | "finishTime" | "error";

/** Work that goes on over time, and the type that tells how far it has got. */
export interface Task {
  /** The label of the method that polls it. */
  readonly name: string;
  readonly status: Schema;
  /** The type of what tells one task from another, if anything does. */
  readonly id?: Schema;
  /** The table whose records are the tasks, if they have one. */
  readonly entity?: Entity;
  /** How many polls tell of work under way. The next one tells that it is done. */
  readonly polls?: number;
  /** The stages of a status that is a union. */
  readonly stages?: StagePlan;
  /** What the fields of a status that is a record show, by their names. */
  readonly shows?: Readonly<Record<string, StatusPart>>;
}

/** How a user who signs in under an unknown name is stored. */
export interface NewUser {
  /** The fields for a name with an `@` in it, and for any other. The first whose rules allow it is used. */
  readonly addressFields: readonly Field[];
  readonly nameFields: readonly Field[];
  /** The fields that show the name, or the one that the address spells. */
  readonly displayFields: readonly Field[];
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
  | {
      readonly kind: "signIn";
      readonly name?: Argument;
      readonly password?: Argument;
      readonly newUser?: NewUser;
    }
  | { readonly kind: "signUp"; readonly name?: Argument; readonly insert?: Insert }
  | { readonly kind: "signOut" }
  /** `proofs` are the arguments that must hold a token. With `renews`, a new sign-in starts. */
  | {
      readonly kind: "resume" | "me";
      readonly proofs?: readonly Argument[];
      readonly renews?: boolean;
    }
  | {
      readonly kind: "password";
      readonly user?: Selection;
      readonly old?: Argument;
      /** What changes in the user's record beside the password. */
      readonly changes?: readonly Assignment[];
    }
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
  /** The arguments that may hold a token, which says who is calling. */
  readonly tokens?: readonly Argument[];
  /** The nameless string that is stored as an email address. It changes places with another that looks like one. */
  readonly address?: { readonly argument: Argument; readonly among: readonly Argument[] };
  /** The response headers that tell about the page, by their names. */
  readonly headers?: Readonly<Record<string, PageFigure>>;
  /** For each kind of failure, the cases of the result that tell of it, the best first. */
  readonly refusals?: Readonly<Partial<Record<FailureKind, readonly string[]>>>;
  /** What decided it: a hint, the paths of the document, or names and types. */
  readonly decidedBy?: "hint" | "document" | "names";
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
  // A list that is all that a call gives, as in `getMany: int list -> …`, is no optional filter.
  const isWholeRequest = !argument.isNamed && !!itemOf(argument.schema);
  return { from: "argument", argument, ...(isWholeRequest && { emptyMatchesNone: true }) };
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

/** How a condition compares. `identifies` also takes a title, and `spells` a slug of one. */
export type Test =
  | "is"
  | "isNot"
  | "identifies"
  | "spells"
  | "has"
  | "atLeast"
  | "atMost"
  | "below"
  | "onDay"
  | "inYear"
  | "inMonth";

/** The parts that arguments can play in a list, beside filtering it. */
export type ListRole =
  | "search"
  | "offset"
  | "limit"
  | "page"
  | "pageIndex"
  | "after"
  | "before"
  | "sort"
  | "descending"
  | "ascending"
  | "direction";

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
