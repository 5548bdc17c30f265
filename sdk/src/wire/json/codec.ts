import type { Codec } from "../../contract/shape.js";

export type { Codec, CodecOf } from "../../contract/shape.js";

/** A codec for values that look the same on both sides, so one check serves both ways. */
export function unchanged(check: (value: unknown) => unknown): Codec {
  return { encode: check, decode: check };
}
