import type { Schema } from "@aesop/sdk";
import { isJustId } from "../../language/ids.js";
import {
  isBoolean,
  isInteger,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";

/** A record such as `{ Success; Data; Error }`, which says how a call went. */
export interface Envelope {
  readonly flag: Field;
  /** The parts that give a reason or a status. */
  readonly notes: readonly Field[];
  /** All other parts. */
  readonly contents: readonly Field[];
}

function isNote({ nameWords, schema }: Field): boolean {
  const name = nameWords.join("");
  return isInteger(schema)
    ? /^(status|statuscode|errorcode)$/.test(name)
    : /^(errors?|(error)?(messages?|msg)|reason)$/.test(name) &&
        (isString(itemOf(schema) ?? schema) || name.startsWith("error"));
}

/** Takes a record apart as an envelope, if it is one. */
export function envelopeOf(schema: Schema): Envelope | undefined {
  const parts = partsOf(schema);
  const flag = parts.find(
    (part) =>
      isBoolean(part.schema) &&
      /^(is|was)?(ok|success|successful|succeeded)$/.test(part.nameWords.join("")),
  );
  const notes = parts.filter(isNote);
  const contents = parts.filter((part) => part !== flag && !notes.includes(part));
  // A `TestResult` with several fields of its own is a thing, whose flag may well be false.
  const usualName =
    contents.length > 1
      ? /Response|Log[iI]n|Auth|SignIn/
      : /Response|Result|Reply|Envelope|Outcome/;
  const name = recordOf(schema)?.name;
  const isCalledSo =
    name === undefined
      ? !contents.some(({ nameWords }) => isJustId(nameWords))
      : usualName.test(name);
  return flag && isCalledSo ? { flag, notes, contents } : undefined;
}
