// F#'s unions as FSharp.SystemTextJson, Newtonsoft.Json and Thoth write them.
import { shapeOf } from "../../contract/inspect.js";
import { memoize } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { RecordShape, UnionCase, UnionShape } from "../../contract/shape.js";
import { buildCase, fieldPath, splitCase } from "../../contract/union-values.js";
import type { Codec, CodecOf } from "../json/codec.js";
import { isJsonObject } from "../json/parse.js";
import { forgives } from "../json/strictness.js";
import { convertEach, mismatch } from "../mismatch.js";
import { plainRecordCodec } from "../plain/collections.js";
import { ExactNumber } from "../plain/exact-json.js";
import type { Style, UnionFormat } from "../plain/style.js";

/** What a case's fields are written as: one of them alone, a record of them, or a list. */
export type Payload =
  | { readonly form: "alone"; readonly schema: Schema }
  | { readonly form: "record"; readonly shape: RecordShape }
  | { readonly form: "list"; readonly items: readonly Schema[] };

function labelsOf(
  union: UnionShape,
  { name, fields, fieldNames, labels }: UnionCase,
): readonly string[] {
  if (union.style === "result") return [name === "Ok" ? "ResultValue" : "ErrorValue"];
  return (
    fieldNames ??
    labels ??
    fields.map((_, index) => (fields.length > 1 ? `Item${index + 1}` : "Item"))
  );
}

/** Whether a union is written as its only field, with no name. */
export function isUnwrapped({ cases }: UnionShape, format: UnionFormat): boolean {
  return !!format.unwrapSingleCaseUnions && cases.length === 1 && cases[0]?.fields.length === 1;
}

/** How a format writes the fields of a case. */
export function payloadOf(union: UnionShape, unionCase: UnionCase, format: UnionFormat): Payload {
  const { fields } = unionCase;
  const [schema] = fields;
  if (schema && fields.length === 1) {
    const isSpread =
      format.namedFields && format.unwrapRecordCases && shapeOf(schema).kind === "record";
    const isBare = format.unwrapSingleFieldCases && format.tag !== "internal";
    if (isSpread || isBare || isUnwrapped(union, format)) return { form: "alone", schema };
  }
  if (!format.namedFields) return { form: "list", items: fields };
  const named = labelsOf(union, unionCase).map((label, index) => [label, fields[index]]);
  return {
    form: "record",
    shape: { kind: "record", fields: Object.fromEntries(named) as RecordShape["fields"] },
  };
}

/** Converts between the list of a case's fields and its payload. */
function payloadCodec(
  union: UnionShape,
  unionCase: UnionCase,
  style: Style,
  codecOf: CodecOf,
): Codec {
  const payload = payloadOf(union, unionCase, style.unions as UnionFormat);
  if (payload.form === "record") {
    const record = plainRecordCodec(payload.shape, style, codecOf);
    const labels = Object.keys(payload.shape.fields);
    return {
      encode: (fields) =>
        record.encode(
          Object.fromEntries(labels.map((label, index) => [label, (fields as unknown[])[index]])),
        ),
      decode(json) {
        const named = record.decode(json) as Record<string, unknown>;
        return labels.map((label) => named[label]);
      },
    };
  }
  const { name, fields: schemas } = unionCase;
  const convert = (direction: keyof Codec, fields: unknown): unknown[] => {
    if (!Array.isArray(fields) || fields.length !== schemas.length)
      mismatch(`an array of ${schemas.length} in ${name}`, fields);
    return convertEach(
      schemas,
      (schema, index) => codecOf(schema)[direction](fields[index]),
      (index) => fieldPath(union, unionCase, index),
    );
  };
  return payload.form === "alone"
    ? {
        encode: (fields) => convert("encode", fields)[0],
        decode: (json) => convert("decode", [json]),
      }
    : { encode: (fields) => convert("encode", fields), decode: (json) => convert("decode", json) };
}

/** Quotes each number that a double would round, or strip of its last zeros. */
function withExactText(json: unknown): unknown {
  if (json instanceof ExactNumber) {
    const text = String(json);
    return text.includes(".") && String(Number(text)) !== text ? text : json;
  }
  if (Array.isArray(json)) return json.map(withExactText);
  if (!isJsonObject(json)) return json;
  return Object.fromEntries(
    Object.entries(json).map(([key, value]) => [key, withExactText(value)]),
  );
}

function tagged(format: UnionFormat, name: string, payload: unknown, hasFields: boolean): unknown {
  const { tag, tagName, fieldsName } = format;
  if (!hasFields && format.unwrapFieldlessTags) return name;
  if (tag === "external") return { [name]: payload };
  if (tag === "adjacent") return { [tagName]: name, ...(hasFields && { [fieldsName]: payload }) };
  return Array.isArray(payload)
    ? [name, ...(payload as unknown[])]
    : { [tagName]: name, ...(payload as object) };
}

/** A case's name and its payload, if some JSON has the form of a case. */
function untagged(
  format: UnionFormat,
  json: unknown,
): [name: unknown, payload: unknown] | undefined {
  const nothing = format.namedFields ? {} : [];
  if (typeof json === "string") return [json, nothing];
  if (Array.isArray(json)) return format.tag === "internal" ? [json[0], json.slice(1)] : undefined;
  if (!isJsonObject(json)) return undefined;
  const entries = Object.entries(json);
  if (format.tag === "external") return entries.length === 1 ? entries[0] : undefined;
  const named = (wanted: string): [string, unknown] | undefined =>
    entries.find(([key]) => key === wanted) ??
    entries.find(([key]) => key.toLowerCase() === wanted.toLowerCase());
  const tag = named(format.tagName);
  if (format.tag === "internal")
    return tag && [tag[1], Object.fromEntries(entries.filter((entry) => entry !== tag))];
  return tag && [tag[1], (named(format.fieldsName) ?? [undefined, nothing])[1]];
}

/** A union in the format of a style. */
export function casesCodec(union: UnionShape, style: Style, codecOf: CodecOf): Codec {
  const format = style.unions as UnionFormat;
  const names = union.cases.map(({ name }) => format.caseName(name));
  const expected = `the case ${names.join(" or ")}`;
  const payloadCodecOf = memoize((unionCase: UnionCase) =>
    payloadCodec(union, unionCase, style, codecOf),
  );
  const isBare = isUnwrapped(union, format);

  function caseNamed(name: unknown): UnionCase {
    const isAlike = (each: string): boolean =>
      forgives() && each.toLowerCase() === String(name).toLowerCase();
    return (
      union.cases[names.indexOf(name as string)] ??
      union.cases[names.findIndex(isAlike)] ??
      mismatch(expected, name)
    );
  }

  return {
    encode(value) {
      const [unionCase, fields] =
        splitCase(union, value) ??
        mismatch(union.style === "result" ? "{ ok, value } or { ok, error }" : expected, value);
      const payload = payloadCodecOf(unionCase).encode(fields);
      if (isBare) return payload;
      const exact = format.roundsNumbers ? withExactText(payload) : payload;
      return tagged(format, format.caseName(unionCase.name), exact, fields.length > 0);
    },
    decode(json) {
      const [name, payload] = isBare
        ? [names[0], json]
        : (untagged(format, json) ?? mismatch(expected, json));
      const unionCase = caseNamed(name);
      return buildCase(union, unionCase, payloadCodecOf(unionCase).decode(payload) as unknown[]);
    },
  };
}
