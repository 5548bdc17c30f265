import type { Schema } from "../../contract/schema.js";

/** Converts between a TypeScript value and parsed JSON, checking its shape on the way. */
export interface Codec {
  encode(value: unknown): unknown;
  decode(json: unknown): unknown;
}

/** Finds the codec of a schema within one dialect of JSON. */
export type CodecOf = (schema: Schema) => Codec;

/** A codec for values that look the same on both sides, so one check serves both ways. */
export function unchanged(check: (value: unknown) => unknown): Codec {
  return { encode: check, decode: check };
}
