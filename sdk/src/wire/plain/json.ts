import { shapeOf } from "../../contract/inspect.js";
import { memoize, once } from "../../contract/objects.js";
import { fieldsOf } from "../../contract/route-input.js";
import type { Schema } from "../../contract/schema.js";
import type { OptionShape, Shape, UnionShape } from "../../contract/shape.js";
import { fromDayNumber, fromTimeTicks, toDayNumber, toTimeTicks } from "../date-text.js";
import { oneOfCodec, withCatch } from "../json/choices.js";
import { unchanged, type Codec, type CodecOf } from "../json/codec.js";
import { bothWays } from "../json/collections.js";
import { fableCodec } from "../json/fable.js";
import { mapCodec } from "../json/maps.js";
import { isJsonObject, readJson } from "../json/parse.js";
import { literalCodec } from "../json/scalars.js";
import { optionCodec } from "../json/unions.js";
import { guardDepth, mismatch } from "../mismatch.js";
import { keepsRules } from "../rules.js";
import { timeSpanTextCodec } from "./time-span.js";

/** A number whose digits a JavaScript number could not hold. */
export class ExactNumber {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits.replace(/^\+/, "").replace(/^(-?)0+(?=\d)/, "$1");
  }

  toString(): string {
    return this.#digits;
  }
}

/** The schema that spells a union as TypeScript sees it, since System.Text.Json has no unions. */
export function unionAsPlain(schema: Schema, union: UnionShape): Schema | Shape {
  const [first] = union.cases;
  if (union.style === "single") return first?.fields[0] as Schema;
  if (union.style === "names")
    return { kind: "literal", values: union.cases.map(({ name }) => name) };
  const def = schema._zod.def as { options?: Schema[]; innerType?: Schema };
  const inner = def.innerType ?? (schema._zod as { innerType?: Schema }).innerType;
  return def.options ? { kind: "oneOf", options: def.options } : (inner as Schema);
}

function unionCodec(schema: Schema, union: UnionShape, codecOf: CodecOf): Codec {
  const plain = unionAsPlain(schema, union);
  if ("_zod" in plain) return codecOf(plain);
  if (plain.kind === "literal") return literalCodec(plain.values);
  const tag = union.style === "result" ? "ok" : "kind";
  const tags = union.cases.map(({ name }) => (tag === "ok" ? name === "Ok" : name));
  const options = plain.kind === "oneOf" ? plain.options : [];
  const optionFor = (input: unknown): Codec => {
    const found = isJsonObject(input) ? input[tag] : input;
    return codecOf(
      options[tags.indexOf(found as string)] ??
        mismatch(`${tag} to be ${tags.join(" or ")}`, found),
    );
  };
  return {
    encode: (value) => optionFor(value).encode(value),
    decode: (json) => optionFor(json).decode(json),
  };
}

function tupleCodec(length: number, asArray: Codec): Codec {
  const names = Array.from({ length }, (_, index) => `item${index + 1}`);
  return {
    encode: (value) =>
      Object.fromEntries(
        (asArray.encode(value) as unknown[]).map((item, index) => [names[index], item]),
      ) as unknown,
    decode: (json) =>
      asArray.decode(
        isJsonObject(json) ? names.map((name) => json[name] ?? json[`I${name.slice(1)}`]) : json,
      ),
  };
}

/** A map. A key that is text or a scalar is written bare, and any other as its JSON. */
function plainMapCodec(key: Schema, value: Schema, codecOf: CodecOf): Codec {
  const shape = shapeOf(key);
  const inner = shape.kind === "union" && shape.style === "single" && shape.cases[0]?.fields[0];
  if (inner) return plainMapCodec(inner, value, codecOf);
  const spell = (json: unknown): string =>
    typeof json === "string" && shape.kind !== "option" ? json : stringify(json);
  const write = (entries: [unknown, unknown][]): unknown =>
    Object.fromEntries(entries.map(([json, item]) => [spell(json), item]));
  return mapCodec(key, value, codecOf, write, shape.kind === "string" || shape.kind === "char");
}

/** An option whose field stays out if it is left out, and apart from `null`, which a PATCH depends on. */
function plainOptionCodec(shape: OptionShape, codecOf: CodecOf): Codec {
  const { inner, leftOut, isNullable } = shape;
  const option = optionCodec(shape, codecOf);
  const holdsNull = once(() => !isNullable && keepsRules(inner, null));
  return bothWays((direction, input) => {
    if (input === undefined && leftOut && leftOut() === undefined) return undefined;
    return (input === null && holdsNull() ? codecOf(inner) : option)[direction](input);
  });
}

/** Fable.Remoting's codecs serve, except where System.Text.Json writes otherwise. */
function plainCodec(schema: Schema, codecOf: CodecOf, nullAsEmptyString: boolean): Codec {
  const shape = shapeOf(schema);
  const fable = once(() => fableCodec(shape, codecOf, nullAsEmptyString));
  const writing = (encode: Codec["encode"]): Codec => ({
    encode,
    decode: (json) => fable().decode(json),
  });
  switch (shape.kind) {
    case "int64":
    case "uint64":
    case "bigint":
    case "decimal":
      return writing((value) => new ExactNumber(fable().encode(value) as string));
    case "float":
    case "float32":
      return writing((value) => (value === 0 ? 0 : fable().encode(value)));
    case "dateOnly":
      return unchanged((value) => fromDayNumber(toDayNumber(value)));
    case "timeOnly":
      return unchanged((value) => fromTimeTicks(toTimeTicks(value)));
    case "timeSpan":
      return timeSpanTextCodec;
    case "file":
      return unchanged((value) => (value instanceof Blob ? value : mismatch("a file", value)));
    case "exn":
      return writing((value) => ({
        message: (fable().encode(value) as { Message: string }).Message,
      }));
    case "option":
      return plainOptionCodec(shape, codecOf);
    case "unknown":
      return {
        encode: (value) => (value === undefined ? value : fable().encode(value)),
        decode: (json) => (json === undefined ? json : fable().decode(json)),
      };
    case "oneOf":
      return oneOfCodec(shape, codecOf, stringify);
    case "union":
      return unionCodec(schema, shape, codecOf);
    case "tuple":
      return tupleCodec(shape.items.length, fable());
    case "map":
      return plainMapCodec(shape.key, shape.value, codecOf);
    default:
      return fable();
  }
}

const strict: CodecOf = /* @__PURE__ */ memoize((schema) =>
  withCatch(schema, plainCodec(schema, strict, false)),
);
const lenient: CodecOf = /* @__PURE__ */ memoize((schema) =>
  withCatch(schema, plainCodec(schema, lenient, true)),
);

/** The codecs of JSON as System.Text.Json writes it. */
export function plainJson(nullAsEmptyString = false): CodecOf {
  return nullAsEmptyString ? lenient : strict;
}

/** `JSON.stringify` for encoded values, which has no way to write an `ExactNumber` on Node 20. */
function stringify(json: unknown): string {
  if (typeof json !== "object" || json === null) return JSON.stringify(json) ?? "null";
  if (json instanceof ExactNumber) return json.toString();
  if (json instanceof Blob) mismatch("a value for JSON", json, "; send files as a multipart form");
  if (Array.isArray(json)) return `[${json.map(stringify).join()}]`;
  const members = Object.entries(json).map(
    ([key, value]) => `${JSON.stringify(key)}:${stringify(value)}`,
  );
  return `{${members.join()}}`;
}

/** A value as plain JSON text. */
export function encodePlainJson(schema: Schema, value: unknown): string {
  return guardDepth(() => stringify(strict(schema).encode(value)));
}

/** The value that plain JSON text stands for. No text at all is read as `null`. */
export function decodePlainJson(schema: Schema, text: string, nullAsEmptyString = false): unknown {
  return readJson(text || "null", (json) => plainJson(nullAsEmptyString)(schema).decode(json));
}

/** The schema of each file in a field: one, an optional one, or a list. */
export function fileSchemaOf(field: Schema): Schema | undefined {
  const shape = shapeOf(field);
  if (shape.kind === "option") return fileSchemaOf(shape.inner);
  const single = shape.kind === "list" ? shape.item : field;
  return shapeOf(single).kind === "file" ? single : undefined;
}

/** Whether a body has files, and so travels as a multipart form. */
export function hasFiles(body: Schema | undefined): boolean {
  return Object.values(fieldsOf(body)).some(fileSchemaOf);
}
