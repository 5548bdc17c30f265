// Which records an operation is about, and where a value comes from.
import type { Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import { itemOf, type Field, type FieldRef } from "../../schema/fields.js";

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

/** The condition that a field has the value of a source. An absent value matches only absence. */
export function fieldIs(owner: Entity, field: FieldRef, source: Source): Condition {
  return { owner, fields: [field], test: "is", source, isStrict: true };
}
