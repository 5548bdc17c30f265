import type { FailureKind } from "../model/methods/result-form.js";
import type { StoredRecord } from "../schema/fields.js";

/** The call cannot be done. Nothing is written, and the result's own type says so if it can. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    /** The record that stands in the way. */
    readonly record?: StoredRecord,
    /** The cases of the result that tell of just this failure. */
    readonly cases?: readonly string[],
  ) {
    super(message);
  }
}

/** The failure of a call for a record that does not exist. */
export function noSuch(name: string): Failure {
  return new Failure("missing", `There is no such ${name.split(".").at(-1)}.`);
}
