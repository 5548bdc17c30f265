import { shapeOf } from "../../contract/inspect.js";
import { once, setOwn } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import { Mismatch, mismatch, within } from "../mismatch.js";
import type { Codec, CodecOf } from "./codec.js";
import { bothWays } from "./collections.js";
import { isJsonObject, readJson } from "./parse.js";
import { forgives } from "./strictness.js";

function isPair(entry: unknown): entry is [unknown, unknown] {
  return Array.isArray(entry) && entry.length === 2;
}

/** The server writes a map as an object; Fable's client writes some as a list of pairs. */
function entriesOf(input: unknown): [unknown, unknown][] {
  if (Array.isArray(input) && input.every(isPair)) return input;
  if (input instanceof Map) mismatch("a plain object, not a Map", input);
  return isJsonObject(input) ? Object.entries(input) : mismatch("an object", input);
}

/** A map with string keys, which TypeScript sees as a plain object. */
export function dictionaryCodec(value: Schema, codecOf: CodecOf): Codec {
  const valueCodec = once(() => codecOf(value));
  return bothWays((direction, input) => {
    const output: Record<string, unknown> = {};
    if (Array.isArray(input) && !forgives()) mismatch("an object", input);
    for (const [key, item] of entriesOf(input)) {
      if (typeof key !== "string") mismatch("a string as a key", key);
      try {
        setOwn(output, key, valueCodec()[direction](item));
      } catch (error) {
        throw within(error, key);
      }
    }
    return output;
  });
}

/** The server keeps the quotes of a key's JSON in the property name; Fable's client drops them. */
function decodeKeyText(codec: Codec, text: string): unknown {
  try {
    return readJson(text, codec.decode);
  } catch (error) {
    if (error instanceof Mismatch && !/^["[{]/.test(text)) return codec.decode(text);
    throw error;
  }
}

/** Writes encoded entries as Fable.Remoting does: each key's JSON is a property's name. */
function writeFableEntries(entries: [unknown, unknown][]): unknown {
  // The server cannot read its own spelling of a `None` key, but it can read pairs.
  if (entries.some(([key]) => key === null)) return entries;
  return Object.fromEntries(entries.map(([key, item]) => [JSON.stringify(key), item]));
}

/** How a dialect of JSON writes a map, where that is not as Fable.Remoting does. */
export interface MapFormat {
  readonly writeEntries?: (entries: [unknown, unknown][]) => unknown;
  /** Whether a key is a property's name as it is, and no JSON. */
  readonly hasTextKeys?: boolean;
  readonly keyCodecOf?: CodecOf;
}

/** A map with keys of any type. */
export function mapCodec(
  key: Schema,
  value: Schema,
  codecOf: CodecOf,
  format: MapFormat = {},
): Codec {
  const {
    writeEntries = writeFableEntries,
    hasTextKeys = shapeOf(key).kind === "string",
    keyCodecOf = codecOf,
  } = format;
  const keyCodec = once(() => keyCodecOf(key));
  const valueCodec = once(() => codecOf(value));
  return {
    encode(map) {
      if (!(map instanceof Map)) mismatch("a Map", map);
      const entries = [...map].map(([itemKey, item], index): [unknown, unknown] => {
        try {
          return [keyCodec().encode(itemKey), valueCodec().encode(item)];
        } catch (error) {
          throw within(error, typeof itemKey === "string" ? itemKey : index);
        }
      });
      return hasTextKeys
        ? Object.fromEntries(entries as [string, unknown][])
        : writeEntries(entries);
    },
    decode(json) {
      const keysAreJsonText = !hasTextKeys && !Array.isArray(json);
      const map = new Map<unknown, unknown>();
      entriesOf(json).forEach(([itemKey, item], index) => {
        try {
          const decodedKey = keysAreJsonText
            ? decodeKeyText(keyCodec(), itemKey as string)
            : keyCodec().decode(itemKey);
          map.set(decodedKey, valueCodec().decode(item));
        } catch (error) {
          throw within(error, typeof itemKey === "string" ? itemKey : index);
        }
      });
      return map;
    },
  };
}
