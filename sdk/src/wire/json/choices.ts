// What zod decides by trying: which option of a union a value is, and whether a `catch` applies.
import { safeParse } from "zod/v4/core";
import { innerSchema } from "../../contract/inspect.js";
import { isObject } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { ShapeOfKind } from "../../contract/shape.js";
import { Mismatch, mismatch } from "../mismatch.js";
import { keepsRules } from "../rules.js";
import type { Codec, CodecOf } from "./codec.js";
import { readJson } from "./parse.js";
import { forgives, strictly } from "./strictness.js";

type Fit = readonly [option: Schema, output: unknown];

/** A conversion's result, unless the value does not fit. */
export function tried<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof Mismatch) return undefined;
    throw error;
  }
}

/** A plain `z.union`, which F# has no counterpart for. It takes the option that zod would. */
export function oneOfCodec(
  { options, tag }: ShapeOfKind<"oneOf">,
  codecOf: CodecOf,
  stringify: (json: unknown) => string = JSON.stringify,
): Codec {
  /** The one option that a tag names, so that a mismatch can name its place in that. */
  function tagged(input: unknown): Schema | undefined {
    const value = tag !== undefined && isObject(input) ? input[tag] : undefined;
    return value === undefined
      ? undefined
      : options.find(({ _zod }) => _zod.propValues?.[tag as string]?.has(value as string));
  }

  function firstFit(
    among: readonly Schema[],
    convert: (option: Schema) => Fit | false,
  ): Fit | undefined {
    for (const option of among) {
      const fit = tried(() => convert(option));
      if (fit) return fit;
    }
    return undefined;
  }

  function read(json: unknown): Fit {
    const decoded = (option: Schema): Fit => [option, codecOf(option).decode(json)];
    const valid = (option: Schema): Fit | false => {
      const fit = decoded(option);
      return keepsRules(...fit) && fit;
    };
    const named = tagged(json);
    if (named) return decoded(named);
    // The rules of a result are the server's business, so one that keeps none is still read.
    return (
      strictly(2, () => firstFit(options, valid)) ??
      (forgives() ? (firstFit(options, valid) ?? firstFit(options, decoded)) : undefined) ??
      mismatch("one of the union's options", json)
    );
  }

  return {
    encode(value) {
      const named = tagged(value) ?? options.find((option) => keepsRules(option, value));
      const [option, json] = named
        ? [named, codecOf(named).encode(value)]
        : (firstFit(options, (each) => [each, codecOf(each).encode(value)]) ??
          mismatch("one of the union's options", value));
      if (option === options[0] || tag || json === undefined) return json;
      // Another option may take it on arrival, if that makes the same value of it.
      const text = stringify(json);
      const [taken, back] = readJson(text, read);
      const isSame = (each: Schema): boolean =>
        tried(() => stringify(codecOf(each).encode(back))) === text;
      if (taken !== option && !(isSame(option) && isSame(taken))) {
        throw new Mismatch("an earlier option looks the same as JSON; use fs.union");
      }
      return json;
    },
    decode: (json) => read(json)[1],
  };
}

/** Gives a codec the fallback of its schema's `catch`, if it has one. */
export function withCatch(schema: Schema, codec: Codec): Codec {
  let wrapper: Schema | undefined = schema;
  while (wrapper && wrapper._zod.def.type !== "catch") wrapper = innerSchema(wrapper);
  const inner = wrapper && innerSchema(wrapper);
  if (!inner) return codec;
  const caught = (value: unknown): unknown => safeParse(schema, value).data;
  return {
    encode: (value) => codec.encode(keepsRules(inner, value) ? value : caught(value)),
    decode(json) {
      const [value] = tried(() => [codec.decode(json)]) ?? [json];
      return keepsRules(inner, value) ? value : caught(value);
    },
  };
}
