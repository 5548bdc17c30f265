// What an operation does before it answers.
import type { Schema } from "@aesop/sdk";
import type { Entity } from "../../model/entities/entity.js";
import type { Origins } from "../../model/entities/origins.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Stages } from "../../model/methods/progress.js";
import type { Field } from "../../schema/fields.js";
import type { Selection, Source } from "./selection.js";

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

/** A user's own rule for what a remembered value becomes. */
export type NextValue = (current: never, ...args: never) => unknown;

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

/** The entity that an action works on. */
export function entityOf(action: Action): Entity | undefined {
  if (action.kind === "insert") return action.entity;
  if ("selection" in action) return action.selection.entity;
  return "insert" in action ? action.insert?.entity : undefined;
}
