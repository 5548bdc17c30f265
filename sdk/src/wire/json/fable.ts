import { shapeOf } from "../../contract/inspect.js";
import { memoize } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { Shape } from "../../contract/shape.js";
import { guardDepth } from "../mismatch.js";
import type { Codec, CodecOf } from "./codec.js";
import { listCodec, recordCodec, setCodec, tupleCodec } from "./collections.js";
import { dictionaryCodec, mapCodec } from "./maps.js";
import * as numbers from "./numbers.js";
import { readJson } from "./parse.js";
import * as scalars from "./scalars.js";
import { membersCodec, oneOfCodec, optionCodec, unionCodec, voptionCodec } from "./unions.js";

/** The codec for one shape in Fable.Remoting's JSON. */
export function fableCodec(shape: Shape, codecOf: CodecOf, nullAsEmptyString: boolean): Codec {
  switch (shape.kind) {
    case "unit":
      return scalars.unitCodec;
    case "boolean":
      return scalars.booleanCodec;
    case "string":
      return scalars.stringCodec(nullAsEmptyString);
    case "char":
      return scalars.charCodec;
    case "guid":
      return scalars.guidCodec;
    case "literal":
      return scalars.literalCodec(shape.values);
    case "dateTime":
    case "dateTimeOffset":
      return scalars.dateCodec(shape.kind);
    case "dateOnly":
      return scalars.dateOnlyCodec;
    case "timeOnly":
      return scalars.timeOnlyCodec;
    case "bytes":
      return scalars.bytesCodec;
    case "file":
      throw new TypeError("A file travels only in the body of a route. Use fs.bytes here.");
    case "exn":
      return scalars.exnCodec;
    case "unknown":
      return scalars.unknownCodec;
    case "integer":
      return numbers.integerCodec(shape);
    case "float":
    case "float32":
      return numbers.floatCodec;
    case "timeSpan":
      return numbers.timeSpanCodec;
    case "decimal":
      return numbers.decimalCodec;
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
      return (shape.style === "voption" ? voptionCodec : optionCodec)(shape, codecOf);
    case "union":
      return unionCodec(shape, codecOf);
    case "enum":
    case "stringEnum":
      return membersCodec(shape.members);
    case "oneOf":
      return oneOfCodec(shape.options, codecOf);
  }
}

const strict: CodecOf = /* @__PURE__ */ memoize((schema) =>
  fableCodec(shapeOf(schema), strict, false),
);
const lenient: CodecOf = /* @__PURE__ */ memoize((schema) =>
  fableCodec(shapeOf(schema), lenient, true),
);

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
  const codec = fableJson(nullAsEmptyString)(schema);
  return readJson(text, (json) => codec.decode(json));
}
