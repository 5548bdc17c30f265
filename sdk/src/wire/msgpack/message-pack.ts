import type { BinaryFormat } from "../../contract/api.js";
import { shapeOf } from "../../contract/inspect.js";
import { memoize } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import { decodeJson, encodeJson, fableJson } from "../json/fable.js";
import { membersCodec } from "../json/unions.js";
import { guardDepth, Mismatch } from "../mismatch.js";
import * as composites from "./composites.js";
import type { Packer, PackerOf } from "./packer.js";
import { Reader } from "./reader.js";
import * as scalars from "./scalars.js";
import { Writer } from "./writer.js";

function createPacker(schema: Schema, packerOf: PackerOf, nullAsEmptyString: boolean): Packer {
  const { mapped } = composites;
  const text = scalars.stringPacker(nullAsEmptyString);
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "unit":
      return scalars.unitPacker;
    case "boolean":
      return scalars.booleanPacker;
    case "string":
      return text;
    case "char":
      return mapped(text, String, (char) => fableJson()(schema).decode(char));
    case "bytes":
      return scalars.bytesPacker;
    case "guid":
      return scalars.guidPacker;
    case "integer":
      return scalars.integerPacker(shape);
    case "int64":
    case "uint64":
      return scalars.longPacker(shape.kind);
    case "bigint":
      return scalars.bigIntPacker;
    case "float":
      return scalars.floatPacker;
    case "float32":
      return scalars.float32Packer;
    case "decimal":
      return scalars.decimalPacker;
    case "dateTime":
      return scalars.dateTimePacker;
    case "dateTimeOffset":
      return scalars.dateTimeOffsetPacker;
    case "dateOnly":
      return scalars.dateOnlyPacker;
    case "timeOnly":
      return scalars.timeOnlyPacker;
    case "timeSpan":
      return scalars.timeSpanPacker;
    case "list":
      return composites.listPacker(shape.item, packerOf);
    case "set":
      return mapped(
        composites.listPacker(shape.item, packerOf),
        (set: Set<unknown>) => [...set],
        (items) => new Set(items),
      );
    case "tuple":
      return composites.rowPacker(shape.items, packerOf, (index) => [index]);
    case "record":
      return composites.recordPacker(shape, packerOf);
    case "dictionary":
      return mapped<object, [unknown, unknown][]>(
        composites.entriesPacker(() => text, shape.value, packerOf),
        Object.entries,
        Object.fromEntries,
      );
    case "map":
      return mapped(
        composites.entriesPacker(() => packerOf(shape.key), shape.value, packerOf),
        (map: Map<unknown, unknown>) => [...map],
        (entries) => new Map(entries),
      );
    case "option":
      return composites.optionPacker(shape, packerOf);
    case "union":
      return composites.unionPacker(shape, packerOf);
    case "enum": {
      const members = membersCodec(shape.members);
      return {
        write: (writer, name) => writer.integer(members.encode(name) as number),
        read: (reader) => members.decode(Number(reader.integer())),
      };
    }
    case "stringEnum": {
      // In binary mode upstream lowers the first letter and pays no heed to `CompiledName`.
      const lowered = Object.keys(shape.members).map((name): [string, string] => [
        name,
        name.charAt(0).toLowerCase() + name.slice(1),
      ]);
      const members = membersCodec(Object.fromEntries(lowered));
      return mapped(
        text,
        (name: unknown) => members.encode(name) as string,
        (written) => members.decode(written),
      );
    }
    case "file":
    case "exn":
    case "unknown":
    case "literal":
    case "oneOf":
      // Upstream cannot pack these at all, so between Aesop's own ends they travel as JSON text.
      return mapped(
        text,
        (value: unknown) => encodeJson(schema, value),
        (json) => decodeJson(schema, json, nullAsEmptyString),
      );
  }
}

const strict: PackerOf = /* @__PURE__ */ memoize((schema) => createPacker(schema, strict, false));
const lenient: PackerOf = /* @__PURE__ */ memoize((schema) => createPacker(schema, lenient, true));

/** Fable.Remoting's binary mode. Pass it to `defineApi` as `{ binary: messagePack }`. */
export const messagePack: BinaryFormat = {
  contentType: "application/vnd.msgpack",
  encode: (schema, value) =>
    guardDepth(() => {
      // The JSON encoder is the one checker of shapes.
      fableJson()(schema).encode(value);
      const writer = new Writer();
      strict(schema).write(writer, value);
      return writer.finish();
    }),
  decode: (schema, bytes, nullAsEmptyString) =>
    guardDepth(() => {
      const reader = new Reader(bytes);
      const value = (nullAsEmptyString ? lenient : strict)(schema).read(reader);
      if (reader.remaining > 0) throw new Mismatch(`${reader.remaining} bytes follow the value`);
      return value;
    }),
};
