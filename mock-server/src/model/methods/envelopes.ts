import type { Schema } from "@aesop/sdk";
import { isJustId } from "../../language/ids.js";
import { envelopeFields, envelopeWords, wideEnvelopeWords } from "../../language/outcomes.js";
import { wordsOf } from "../../language/words.js";
import {
  isBoolean,
  isInteger,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { RuleSet } from "../rules.js";

/** A record such as `{ Success; Data; Error }`, which says how a call went. */
export interface Envelope {
  readonly flag: Field;
  /** The parts that give a reason or a status. */
  readonly notes: readonly Field[];
  /** All other parts. */
  readonly contents: readonly Field[];
}

function isNote({ nameWords, schema }: Field): boolean {
  if (isInteger(schema)) return envelopeFields.status.isName(nameWords);
  const isText = isString(itemOf(schema) ?? schema);
  return (
    envelopeFields.error.isName(nameWords) || (isText && envelopeFields.message.isName(nameWords))
  );
}

/** Whether a record with a success flag is an envelope, given its type's name and its contents. */
const isEnvelope = new RuleSet<[string | undefined, Field[]], boolean>("resultEnvelope", {
  // It holds at most one value, and is named as a result: `SaveResult`.
  oneValue: (name = "", contents) => contents.length <= 1 && envelopeWords.isIn(wordsOf(name)),
  // With more values it must be named as a response. A `TestResult` is data, and its flag may be false.
  severalValues: (name = "", contents) =>
    contents.length > 1 && wideEnvelopeWords.isIn(wordsOf(name)),
  // It has neither a name nor an id: `{| Ok: bool; Count: int |}`.
  anonymous: (name, contents) =>
    name === undefined && !contents.some(({ nameWords }) => isJustId(nameWords)),
});

/** Takes a record apart as an envelope, if it is one. */
export function envelopeOf(schema: Schema): Envelope | undefined {
  const parts = partsOf(schema);
  const flag = parts.find(
    (part) => isBoolean(part.schema) && envelopeFields.flag.isName(part.nameWords),
  );
  if (!flag) return undefined;
  const notes = parts.filter(isNote);
  const contents = parts.filter((part) => part !== flag && !notes.includes(part));
  return isEnvelope.some(recordOf(schema)?.name, contents) ? { flag, notes, contents } : undefined;
}
