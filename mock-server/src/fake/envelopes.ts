import type { Schema } from "@aesop/sdk";
import { errorCodeStarts } from "../language/results.js";
import type { Envelope } from "../model/methods/envelopes.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isInteger, isString, itemOf, type Field, type StoredRecord } from "../schema/fields.js";
import { isOptional, unwrap } from "../schema/ids.js";
import { absent } from "../schema/values.js";
import { errorValue, type FakeValue } from "./errors.js";

function entryOf(parts: readonly Field[], valueOf: (part: Field) => unknown): StoredRecord {
  return Object.fromEntries(parts.map((part) => [String(part.path[0]), valueOf(part)]));
}

function nothing(schema: Schema, fake: FakeValue): unknown {
  if (isOptional(schema)) return absent(schema);
  if (isString(schema)) return "";
  return Array.isArray(fake(schema)) && itemOf(schema) ? [] : fake(schema);
}

/** A payload in an envelope that says that all went well. */
export function successEnvelope(
  { flag, notes, contents }: Envelope,
  payload: unknown,
  fake: FakeValue,
): StoredRecord {
  return {
    ...(contents.length > 1 ? (payload as StoredRecord) : entryOf(contents, () => payload)),
    ...entryOf([flag], () => true),
    ...entryOf(notes, ({ schema, nameWords }) =>
      isInteger(schema)
        ? asNumber(schema, exact(errorCodeStarts.starts(nameWords) ? 0 : 200))
        : nothing(schema, fake),
    ),
  };
}

/** An envelope that holds nothing, and says why. */
export function failureEnvelope(
  { flag, notes, contents }: Envelope,
  status: number,
  reason: string,
  fake: FakeValue,
): StoredRecord {
  return {
    ...entryOf(contents, ({ schema }) => nothing(schema, fake)),
    ...entryOf([flag], () => false),
    ...entryOf(notes, ({ schema }) =>
      isInteger(schema)
        ? asNumber(schema, exact(status))
        : errorValue(unwrap(schema), { message: reason }, fake),
    ),
  };
}
