import type { Field } from "../model/fields.js";
import type { Scope } from "./scope.js";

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
