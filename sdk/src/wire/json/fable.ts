import { shapeOf } from "../../contract/inspect.js";
import { memoize } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { Marks, Shape } from "../../contract/shape.js";
import { guardDepth } from "../mismatch.js";
import { oneOfCodec, withCatch } from "./choices.js";
import type { Codec, CodecOf } from "./codec.js";
import { listCodec, setCodec, tupleCodec } from "./collections.js";
import { dictionaryCodec, mapCodec } from "./maps.js";
import * as numbers from "./numbers.js";
import { readJson } from "./parse.js";
import { recordCodec } from "./records.js";
import * as scalars from "./scalars.js";
import { optionCodec, unionCodec } from "./unions.js";

/** The codec for one shape in Fable.Remoting's JSON. */
export function fableCodec(shape: Shape, codecOf: CodecOf, nullAsEmptyString: boolean): Codec {
  if (shape.codec) return shape.codec(codecOf);
  switch (shape.kind) {
    case "unit":
      return scalars.unitCodec;
    case "boolean":
      return scalars.booleanCodec;
    case "string":
      return scalars.stringCodec(nullAsEmptyString);
    case "guid":
      return scalars.guidCodec;
    case "literal":
      return scalars.literalCodec(shape.values);
    case "dateTime":
    case "dateTimeOffset":
      return scalars.dateCodec(shape.kind);
    case "unknown":
      return scalars.unknownCodec;
    case "integer":
      return numbers.integerCodec(shape);
    case "float":
    case "float32":
      return numbers.floatCodec;
    case "int64":
    case "uint64":
    case "bigint":
      return numbers.bigIntCodec(shape.kind);
    case "list":
      return listCodec(shape.item, codecOf);
    case "set":
      return setCodec(shape.item, codecOf);
    case "tuple":
      return tupleCodec(shape.items, codecOf);
    case "record":
      return recordCodec(shape, codecOf);
    case "dictionary":
      return dictionaryCodec(shape.value, codecOf);
    case "map":
      return mapCodec(shape.key, shape.value, codecOf);
    case "option":
      return optionCodec(shape, codecOf);
    case "union":
      return unionCodec(shape, codecOf);
    case "oneOf":
      return oneOfCodec(shape, codecOf);
    default:
      // All other types bring their own codecs.
      throw new TypeError("A file travels only in a route. Use fs.bytes here.");
  }
}

function dialect(nullAsEmptyString: boolean): CodecOf {
  const codecOf: CodecOf = memoize((schema) => {
    const shape = shapeOf(schema);
    const codec = fableCodec(shape, codecOf, nullAsEmptyString);
    const renames =
      shape.kind === "record" &&
      Object.values(shape.fields)
        .map((field) => (field._zod.def as Marks).renames)
        .find(Boolean);
    return withCatch(schema, renames ? renames(codec, shape) : codec);
  });
  return codecOf;
}

const strict = /* @__PURE__ */ dialect(false);
const lenient = /* @__PURE__ */ dialect(true);

/** The codecs of Fable.Remoting's JSON. */
export function fableJson(nullAsEmptyString = false): CodecOf {
  return nullAsEmptyString ? lenient : strict;
}

/** A value as Fable.Remoting's JSON text. */
export function encodeJson(schema: Schema, value: unknown): string {
  return guardDepth(() => JSON.stringify(strict(schema).encode(value)));
}

/** The value that Fable.Remoting's JSON text stands for. */
export function decodeJson(schema: Schema, text: string, nullAsEmptyString = false): unknown {
  return readJson(text, fableJson(nullAsEmptyString)(schema).decode);
}
