import { brokenRules } from "@aesop/sdk/internal";
import { asNumber, exact } from "../../schema/decimals.js";
import { isInteger, type Field } from "../../schema/fields.js";
import type { Scope } from "../scope.js";

/** The fields of a record that have their values so far. */
export type Made = Readonly<Record<string, unknown>>;

/** What some fields of a record call for in another. */
export interface Agreement {
  readonly field: Field;
  /** The fields that are made first, unless the user gives this one. */
  readonly after: readonly Field[];
  /** The value, or `undefined` if nothing is called for. `own` makes a value that is not absent. */
  readonly settle: (
    made: Made,
    scope: Scope,
    own: () => unknown,
  ) => { readonly value: unknown } | undefined;
}

/** The name of a record's field. */
export function keyOf({ path }: Field): string {
  return String(path[0]);
}

/** A value that is called for, if any is. */
export type Settled = ReturnType<Agreement["settle"]>;

/** A field's number, if it has one so far. */
export function numberIn(made: Made, field: Field): number | undefined {
  const value = made[keyOf(field)];
  return value == null ? undefined : Number(value);
}

/** The numbers that some fields have so far. */
export function numbersIn(made: Made, fields: readonly Field[]): number[] {
  return fields.flatMap((field) => numberIn(made, field) ?? []);
}

/** A number as a field's value, unless its type or its rules refuse that. */
export function settledAs({ schema }: Field, amount: number | bigint): Settled {
  const value = asNumber(schema, typeof amount === "bigint" ? amount : exact(amount.toFixed(2)));
  return brokenRules(schema, value).length === 0 ? { value } : undefined;
}

/** A number between two others, and not equal to either where there is room. */
export function between(field: Field, low: number, high: number, { random }: Scope): Settled {
  const value = low + (high - low) * (0.15 + 0.7 * random.next());
  const isRoomy = isInteger(field.schema) && high - low >= 2;
  return settledAs(field, isRoomy ? Math.min(high - 1, Math.max(low + 1, value)) : value);
}
