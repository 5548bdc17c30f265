import { once, setOwn } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { RecordShape } from "../../contract/shape.js";
import { mismatch, within } from "../mismatch.js";
import type { Codec, CodecOf } from "./codec.js";
import { isJsonObject } from "./parse.js";

type Direction = keyof Codec;

/** Makes a codec from one function that works in either direction. */
export function bothWays(convert: (direction: Direction, input: unknown) => unknown): Codec {
  return { encode: (value) => convert("encode", value), decode: (json) => convert("decode", json) };
}

/** A list, array or sequence. */
export function listCodec(item: Schema, codecOf: CodecOf): Codec {
  const itemCodec = once(() => codecOf(item));
  return bothWays((direction, input) => {
    if (!Array.isArray(input)) mismatch("an array", input);
    const codec = itemCodec();
    const output: unknown[] = [];
    try {
      for (const element of input) output.push(codec[direction](element));
    } catch (error) {
      throw within(error, output.length);
    }
    return output;
  });
}

/** A set, which travels as a list. */
export function setCodec(item: Schema, codecOf: CodecOf): Codec {
  const list = listCodec(item, codecOf);
  return {
    encode: (value) => list.encode(value instanceof Set ? [...value] : mismatch("a Set", value)),
    decode: (json) => new Set(list.decode(json) as unknown[]),
  };
}

/** A tuple. */
export function tupleCodec(items: readonly Schema[], codecOf: CodecOf): Codec {
  const itemCodecs = once(() => items.map(codecOf));
  return bothWays((direction, input) => {
    if (!Array.isArray(input) || input.length !== items.length) {
      mismatch(`an array of ${items.length}`, input);
    }
    return itemCodecs().map((codec, index) => {
      try {
        return codec[direction](input[index]);
      } catch (error) {
        throw within(error, index);
      }
    });
  });
}

/** A record. Unknown keys are dropped, and a missing key is read as `null` would be. */
export function recordCodec({ fields }: RecordShape, codecOf: CodecOf): Codec {
  const members = once(() =>
    Object.entries(fields).map(([name, schema]) => ({
      name,
      codec: codecOf(schema),
      isInherited: name in Object.prototype,
    })),
  );

  // .NET's readers ignore the case of a key, so some senders rely on that.
  function inAnotherCase(json: Record<string, unknown>, name: string): unknown {
    const wanted = name.toLowerCase();
    for (const key in json) {
      if (key.toLowerCase() === wanted && !Object.hasOwn(fields, key)) return json[key];
    }
    return undefined;
  }

  const names = Object.keys(fields);

  /** Whether parsed JSON has just the record's keys, in their order, as nearly all of it does. */
  function isAsDeclared(json: Record<string, unknown>): boolean {
    let index = 0;
    for (const key in json) if (key !== names[index++]) return false;
    return index === names.length;
  }

  // Copying an object and replacing a few values is far quicker than adding each key in turn.
  function decodeCopy(json: Record<string, unknown>): Record<string, unknown> {
    const output = { ...json };
    const all = members();
    let index = 0;
    try {
      for (const key in json) {
        const field = json[key];
        const value = all[index]?.codec.decode(field);
        if (value === undefined) delete output[key];
        else if (value !== field) output[key] = value;
        index++;
      }
    } catch (error) {
      throw within(error, names[index] as string);
    }
    return output;
  }

  return bothWays((direction, input) => {
    if (!isJsonObject(input)) mismatch("an object", input);
    if (direction === "decode" && isAsDeclared(input)) return decodeCopy(input);
    const output: Record<string, unknown> = {};
    for (const { name, codec, isInherited } of members()) {
      let field = isInherited && !Object.hasOwn(input, name) ? undefined : input[name];
      if (field === undefined && direction === "decode") field = inAnotherCase(input, name);
      try {
        field = direction === "decode" ? codec.decode(field) : codec.encode(field);
      } catch (error) {
        throw within(error, name);
      }
      if (field === undefined) continue;
      if (isInherited) setOwn(output, name, field);
      else output[name] = field;
    }
    return output;
  });
}
