import { brokenRules, isObject } from "@aesop/sdk/internal";
import { asNumber, exact } from "../../schema/decimals.js";
import { isInteger, type Field } from "../../schema/fields.js";
import type { Scope } from "../scope.js";

/** The fields of a record that have their values so far. */
export type FieldValues = Readonly<Record<string, unknown>>;

/** The value that an agreement calls for, if it calls for any. */
export type AgreedValue = { readonly value: unknown } | undefined;

/** What some fields of a record call for in another. */
export interface Agreement {
  readonly field: Field;
  /** The fields that are made first, unless the user gives this one. */
  readonly after: readonly Field[];
  /** `usual` makes the value that the field would have alone, but never an absent one. */
  readonly derive: (values: FieldValues, scope: Scope, usual: () => unknown) => AgreedValue;
}

/** The name of a record's field. */
export function keyOf({ path }: Field): string {
  return String(path[0]);
}

/** A value for a field, unless the field's rules refuse it. */
export function ifValid({ schema }: Field, value: unknown): AgreedValue {
  return brokenRules(schema, value).length === 0 ? { value } : undefined;
}

/** The name of a union's case, or a text itself. */
export function caseOf(value: unknown): string {
  return String(isObject(value) ? value.kind : value);
}

/** A field's number, if it has one so far. */
export function numberIn(values: FieldValues, field: Field): number | undefined {
  const value = values[keyOf(field)];
  return value == null ? undefined : Number(value);
}

/** The numbers that some fields have so far. */
export function numbersIn(values: FieldValues, fields: readonly Field[]): number[] {
  return fields.flatMap((field) => numberIn(values, field) ?? []);
}

/** A number as a field's value, unless its type or its rules refuse that. */
export function asValueOf(field: Field, amount: number | bigint): AgreedValue {
  const exactly = typeof amount === "bigint" ? amount : exact(amount.toFixed(2));
  return ifValid(field, asNumber(field.schema, exactly));
}

/** The share of a range that `between` leaves free at each end. */
const margin = 0.15;

/** A number between two others, and not equal to either where there is room. */
export function between(field: Field, low: number, high: number, { random }: Scope): AgreedValue {
  const value = low + (high - low) * (margin + (1 - 2 * margin) * random.next());
  const isRoomy = isInteger(field.schema) && high - low >= 2;
  return asValueOf(field, isRoomy ? Math.min(high - 1, Math.max(low + 1, value)) : value);
}
