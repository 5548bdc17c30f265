import type { Schema } from "@aesop/sdk";
import { errorValue, type FakeValue } from "../mock/overrides/outcomes.js";
import { asNumber, exact } from "../schema/decimals.js";
import type { Envelope } from "../model/methods/envelopes.js";
import { isText, isWhole, itemOf, type Entry, type Field } from "../schema/fields.js";
import { bare, isOptional } from "../schema/ids.js";
import { absent } from "../schema/values.js";

function entryOf(parts: readonly Field[], valueOf: (part: Field) => unknown): Entry {
  return Object.fromEntries(parts.map((part) => [String(part.path[0]), valueOf(part)]));
}

function nothing(schema: Schema, fake: FakeValue): unknown {
  if (isOptional(schema)) return absent(schema);
  if (isText(schema)) return "";
  return Array.isArray(fake(schema)) && itemOf(schema) ? [] : fake(schema);
}

/** A payload in an envelope that says that all went well. */
export function sealed(
  { flag, notes, contents }: Envelope,
  payload: unknown,
  fake: FakeValue,
): Entry {
  return {
    ...(contents.length > 1 ? (payload as Entry) : entryOf(contents, () => payload)),
    ...entryOf([flag], () => true),
    ...entryOf(notes, ({ schema, own }) =>
      isWhole(schema)
        ? asNumber(schema, exact(own[0] === "error" ? 0 : 200))
        : nothing(schema, fake),
    ),
  };
}

/** An envelope that holds nothing, and says why. */
export function emptied(
  { flag, notes, contents }: Envelope,
  status: number,
  reason: string,
  fake: FakeValue,
): Entry {
  return {
    ...entryOf(contents, ({ schema }) => nothing(schema, fake)),
    ...entryOf([flag], () => false),
    ...entryOf(notes, ({ schema }) =>
      isWhole(schema) ? asNumber(schema, exact(status)) : errorValue(bare(schema), reason, fake),
    ),
  };
}
