import type { Schema } from "../contract/schema.js";
import type { CodecOf } from "./json/codec.js";
import { convertEach, mismatch } from "./mismatch.js";

/** Decodes the JSON array of a request. Senders differ on writing `null` for a last `unit`. */
export function decodeArguments(
  schemas: readonly Schema[],
  json: unknown,
  codecOf: CodecOf,
): unknown[] {
  const expected = `an array of ${schemas.length}, with one item for each argument`;
  if (!Array.isArray(json) || json.slice(schemas.length).some((extra) => extra !== null)) {
    mismatch(expected, json);
  }
  return convertEach(schemas, (schema, index) => {
    const isMissing = index >= json.length && schema._zod.def.type !== "null";
    if (isMissing) mismatch("an argument", undefined);
    return codecOf(schema).decode(json[index]);
  });
}
