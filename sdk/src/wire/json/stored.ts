// Fable.Remoting's JSON with each field under its own name, so that stored data outlives a change of its key.
import { shapeOf } from "../../contract/inspect.js";
import { memoize } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import { guardDepth } from "../mismatch.js";
import { withCatch } from "./choices.js";
import type { CodecOf } from "./codec.js";
import { fableCodec } from "./fable.js";
import { readJson } from "./parse.js";

const codecOf: CodecOf = memoize((schema) =>
  withCatch(schema, fableCodec(shapeOf(schema), codecOf, false)),
);

/** A value as the text that a store keeps. */
export function encodeStored(schema: Schema, value: unknown): string {
  return guardDepth(() => JSON.stringify(codecOf(schema).encode(value)));
}

/** The value that stored text stands for. */
export function decodeStored(schema: Schema, text: string): unknown {
  return readJson(text, codecOf(schema).decode);
}
