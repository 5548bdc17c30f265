import type { failureNames } from "../model/methods/result-form.js";
import type { StoredRecord } from "../schema/fields.js";

/** The call cannot be done. Nothing is written, and the result's own type says so if it can. */
export class Failure extends Error {
  constructor(
    readonly kind: keyof typeof failureNames,
    message: string,
    /** The record that stands in the way. */
    readonly record?: StoredRecord,
    /** The case of the result that tells of just this failure. */
    readonly caseName?: string,
  ) {
    super(message);
  }
}

/** The failure of a call for a record that does not exist. */
export function noSuch(name: string): Failure {
  return new Failure("missing", `There is no such ${name.split(".").at(-1)}.`);
}
