import { once, setOwn } from "../../contract/objects.js";
import type { RecordShape } from "../../contract/shape.js";
import { Mismatch, mismatch, within } from "../mismatch.js";
import type { Codec, CodecOf } from "./codec.js";
import { isJsonObject } from "./parse.js";
import { strictness } from "./strictness.js";

type Fields = Record<string, unknown>;

/** How a dialect of JSON spells the fields of a record, where that is not as they are named. */
export interface Spelling {
  /** The key of each field, in their order. */
  readonly keys?: readonly string[];
  /** Hears of a key that came in another letter case than was expected. */
  readonly onOtherCase?: (expected: string, found: string) => void;
}

/** Converts one field, and names it in a mismatch. A field that is nothing is left out. */
function convert(
  output: Fields,
  key: string,
  name: string,
  way: (value: unknown) => unknown,
  value: unknown,
): void {
  try {
    const converted = way(value);
    if (converted !== undefined) setOwn(output, key, converted);
  } catch (error) {
    throw within(error, name);
  }
}

const own = (input: Fields, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(input, key) ? undefined : input[key];

/** A record. A missing key is read as `null` would be, and other keys are dropped unless it is loose. */
export function recordCodec(
  { fields, rest, isStrict }: RecordShape,
  codecOf: CodecOf,
  spelling: Spelling = {},
): Codec {
  const names = Object.keys(fields);
  const { keys = names, onOtherCase } = spelling;
  const isRenamed = keys.some((key, index) => key !== names[index]);
  const members = once(() =>
    Object.values(fields).map((schema, index) => ({
      name: names[index] as string,
      key: keys[index] as string,
      codec: codecOf(schema),
    })),
  );

  /** Whether parsed JSON has just the record's keys, in their order, as nearly all of it does. */
  function isAsDeclared(json: Fields): boolean {
    let index = 0;
    for (const key in json) if (key !== names[index++]) return false;
    return index === names.length;
  }

  // Copying an object and replacing a few values is far quicker than adding each key in turn.
  function decodeCopy(json: Fields): Fields {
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

  function convertOthers(
    output: Fields,
    input: Fields,
    others: string[],
    way: Codec["encode"],
  ): void {
    for (const key of others) {
      const isOther = input[key] !== undefined && !names.includes(key) && !keys.includes(key);
      if (isOther) convert(output, key, key, way, input[key]);
    }
  }

  function decode(json: Fields): Fields {
    const output: Fields = {};
    const others = Object.keys(json).filter((key) => !keys.includes(key));
    for (const { name, key, codec } of members()) {
      let field = own(json, key);
      // .NET's readers ignore the case of a key, so some senders rely on that.
      const at =
        field === undefined
          ? others.findIndex((other) => other.toLowerCase() === key.toLowerCase())
          : -1;
      const [found] = at < 0 ? [] : others.splice(at, 1);
      if (found !== undefined) {
        field = json[found];
        onOtherCase?.(key, found);
      }
      convert(output, name, name, codec.decode, field);
    }
    if (isStrict && strictness > 0 && others.length > 0)
      throw within(new Mismatch("expected no such key"), ...others.slice(0, 1));
    if (rest) convertOthers(output, json, others, codecOf(rest).decode);
    return output;
  }

  return {
    encode(value) {
      if (!isJsonObject(value)) mismatch("an object", value);
      const output: Fields = {};
      for (const { name, key, codec } of members())
        convert(output, key, name, codec.encode, own(value, name));
      if (rest) convertOthers(output, value, Object.keys(value), codecOf(rest).encode);
      return output;
    },
    decode(json) {
      if (!isJsonObject(json)) mismatch("an object", json);
      return !isRenamed && isAsDeclared(json) ? decodeCopy(json) : decode(json);
    },
  };
}
