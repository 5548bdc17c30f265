import type { Schema } from "../contract/schema.js";
import type { CodecOf } from "./json/codec.js";
import { mismatch, within } from "./mismatch.js";

/** Encodes or decodes each of a call's arguments. Paths start with the argument's position. */
export function convertArguments<T>(
  schemas: readonly Schema[],
  convert: (schema: Schema, index: number) => T,
): T[] {
  return schemas.map((schema, index) => {
    try {
      return convert(schema, index);
    } catch (error) {
      throw within(error, index);
    }
  });
}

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
  return convertArguments(schemas, (schema, index) => {
    const isMissing = index >= json.length && schema._zod.def.type !== "null";
    if (isMissing) mismatch("an argument", undefined);
    return codecOf(schema).decode(json[index]);
  });
}
