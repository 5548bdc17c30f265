import { memoize, once } from "../../contract/objects.js";
import type { OptionShape, UnionCase, UnionShape } from "../../contract/shape.js";
import { buildCase, fieldPath, splitCase } from "../../contract/union-values.js";
import { convertEach, mismatch } from "../mismatch.js";
import type { Codec, CodecOf } from "./codec.js";
import { readNumber } from "./numbers.js";
import { isJsonObject } from "./parse.js";
import { forgives } from "./strictness.js";

type WrittenCase = [name: unknown, payload: unknown, isSpread: boolean];

/** Finds the case's name and payload in any of the spellings that upstream reads. */
function readCase(json: unknown): WrittenCase | undefined {
  if (typeof json === "string") return [json, [], true];
  if (Array.isArray(json)) return [json[0], json.slice(1), true];
  if (!isJsonObject(json)) return undefined;
  const keys = Object.keys(json);
  if (keys.length === 1) return [keys[0], json[keys[0] as string], false];
  if ("__typename" in json) return [json.__typename, json, false];
  return "tag" in json ? [json.name ?? json.tag, json.fields ?? [], true] : undefined;
}

/** An F# union: `"Case"`, `{"Case": field}` or `{"Case": [fields]}`. */
export function unionCodec(union: UnionShape, codecOf: CodecOf): Codec {
  const { cases } = union;
  const fieldCodecs = memoize(({ fields }: UnionCase) => fields.map(codecOf));
  const expected = `the case ${cases.map(({ name }) => name).join(" or ")}`;

  function convert(direction: keyof Codec, unionCase: UnionCase, fields: unknown[]): unknown[] {
    return convertEach(
      fieldCodecs(unionCase),
      (codec, index) => codec[direction](fields[index]),
      (index) => fieldPath(union, unionCase, index),
    );
  }

  return {
    encode(value) {
      const [unionCase, fields] =
        splitCase(union, value) ??
        mismatch(union.style === "result" ? "{ ok, value } or { ok, error }" : expected, value);
      if (fields.length === 0) return unionCase.name;
      const encoded = convert("encode", unionCase, fields);
      return { [unionCase.name]: encoded.length === 1 ? encoded[0] : encoded };
    },
    decode(json) {
      const [name, payload, isSpread] = readCase(json) ?? mismatch(expected, json);
      const unionCase =
        (typeof name === "number" && !Array.isArray(json)
          ? cases[name]
          : cases.find((each) => each.name === name)) ??
        cases.find(
          (each) => payload === json && each.name.toLowerCase() === String(name).toLowerCase(),
        ) ??
        mismatch(expected, name);
      const count = unionCase.fields.length;
      const fields = count === 1 && !isSpread ? [payload] : payload;
      if (!Array.isArray(fields) || fields.length !== count) {
        mismatch(`${count} field${count === 1 ? "" : "s"} in ${unionCase.name}`, payload);
      }
      return buildCase(union, unionCase, convert("decode", unionCase, fields));
    },
  };
}

/** Makes a union's codec write and read its `nullCase`, if it has one, as `null`. */
export function withNullCase(codec: Codec, union: UnionShape): Codec {
  const nullCase = union.cases.find(({ name }) => name === union.nullCase);
  if (!nullCase) return codec;
  return {
    encode: (value) => (splitCase(union, value)?.[0] === nullCase ? null : codec.encode(value)),
    decode: (json) => (json == null ? buildCase(union, nullCase, []) : codec.decode(json)),
  };
}

/** An `option` or a nullable value: `null`, or the bare inner value. */
export function optionCodec(
  { inner, absent, leftOut, isNullable }: OptionShape,
  codecOf: CodecOf,
): Codec {
  const innerCodec = once(() => codecOf(inner));
  return {
    encode(value) {
      const present = value ?? (value === undefined ? (leftOut ?? absent) : absent)();
      return present == null ? null : innerCodec().encode(present);
    },
    decode(json) {
      if (json != null) return innerCodec().decode(json);
      if (!(json === null ? isNullable : leftOut) && !forgives()) mismatch("a value", json);
      return json === null ? absent() : (leftOut?.() ?? absent());
    },
  };
}

/** A `voption`, which the server treats as a union and Fable's client as an option. */
export function voptionCodec(shape: OptionShape, codecOf: CodecOf): Codec {
  const option = optionCodec(shape, codecOf);
  return {
    encode: (value) => (value == null ? "ValueNone" : { ValueSome: option.encode(value) }),
    decode(json) {
      const [name, payload, isSpread] = readCase(json) ?? [];
      if (name === "ValueNone") return null;
      if (name !== "ValueSome" || typeof json === "string") return option.decode(json);
      return option.decode(isSpread && Array.isArray(payload) ? payload[0] : payload);
    },
  };
}

/** A .NET enum or a `StringEnum`: TypeScript sees member names, and the wire their values. */
export function membersCodec(members: Readonly<Record<string, number | string>>): Codec {
  const entries = Object.entries(members);
  const values = new Map<unknown, unknown>(entries);
  // Reversed, so that the first of two members with one value is the one that is read.
  const names = new Map<unknown, string>(entries.reverse().map(([name, value]) => [value, name]));
  const expected = `one of ${Object.keys(members).join(", ")}`;
  return {
    encode: (value) => values.get(value) ?? mismatch(expected, value),
    decode: (json) =>
      names.get(json) ??
      names.get(readNumber(json)) ??
      (values.has(json) ? json : mismatch(expected, json)),
  };
}
