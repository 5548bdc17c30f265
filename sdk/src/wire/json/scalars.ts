import { isObject } from "../../contract/objects.js";
import { guidPattern, isBytes } from "../../contract/scalar-forms.js";
import { fromBase64, toBase64 } from "../base64.js";
import {
  formatDateTime,
  formatDateTimeOffset,
  fromDayNumber,
  fromTimeTicks,
  parseMoment,
  toDayNumber,
  toTimeTicks,
} from "../date-text.js";
import { toDate } from "../dates.js";
import { describeValue, mismatch, nullString } from "../mismatch.js";
import { unchanged, type Codec } from "./codec.js";
import { readNumber } from "./numbers.js";
import { withPlainNumbers } from "./parse.js";
import { forgives } from "./strictness.js";

function checkString(value: unknown): string {
  return typeof value === "string" ? value : mismatch("string", value);
}

/** A string. Any F# string can be null, which is an error unless the user allows it. */
export function stringCodec(nullAsEmptyString: boolean): Codec {
  return {
    encode: checkString,
    decode(json) {
      if (typeof json === "string") return json;
      return json == null ? nullString(nullAsEmptyString && forgives(), json) : checkString(json);
    },
  };
}

/** `unit`, which is `null`. */
export const unitCodec = /* @__PURE__ */ unchanged((value) =>
  value === null || (value === undefined && forgives()) ? null : mismatch("null", value),
);

/** A boolean. */
export const booleanCodec = /* @__PURE__ */ unchanged((value) =>
  typeof value === "boolean" ? value : mismatch("boolean", value),
);

/** A `char`. */
export const charCodec = /* @__PURE__ */ unchanged((value) =>
  typeof value === "string" && value.length === 1 ? value : mismatch("one character", value),
);

/** A `Guid`, always in lower case so that equal ones compare as equal. */
export const guidCodec = /* @__PURE__ */ unchanged((value) =>
  typeof value === "string" && guidPattern.test(value)
    ? value.toLowerCase()
    : mismatch("a Guid", value),
);

/** One of a few fixed values. */
export function literalCodec(values: readonly unknown[]): Codec {
  const check = (value: unknown): unknown =>
    values.includes(value) ? value : mismatch(values.map(describeValue).join(" or "), value);
  return { encode: check, decode: (json) => check(withPlainNumbers(json)) };
}

/** A `DateTime` or a `DateTimeOffset`. */
export function dateCodec(kind: "dateTime" | "dateTimeOffset"): Codec {
  const format = kind === "dateTime" ? formatDateTime : formatDateTimeOffset;
  return {
    encode: (value) =>
      value instanceof Date && !Number.isNaN(value.getTime())
        ? format(value)
        : mismatch("a Date", value),
    decode(json) {
      const moment = typeof json === "string" ? parseMoment(json) : undefined;
      return moment ? toDate(moment) : mismatch("an ISO 8601 date and time", json);
    },
  };
}

function readWhole(json: unknown, expected: string): number {
  const value = readNumber(json);
  return Number.isInteger(value) ? (value as number) : mismatch(expected, json);
}

/** Servers from before Fable.Remoting knew these types write them as Newtonsoft.Json does. */
const isSpelledOut = (json: unknown): boolean => typeof json === "string" && /\d[-:]/.test(json);

/** A `DateOnly`, which travels as its day number. */
export const dateOnlyCodec: Codec = {
  encode: toDayNumber,
  decode: (json) =>
    fromDayNumber(isSpelledOut(json) ? toDayNumber(json) : readWhole(json, "a day number")),
};

/** A `TimeOnly`, which travels as quoted ticks. */
export const timeOnlyCodec: Codec = {
  encode: (value) => String(toTimeTicks(value)),
  decode: (json) =>
    fromTimeTicks(isSpelledOut(json) ? toTimeTicks(json) : readWhole(json, "ticks since midnight")),
};

/** Checks that a value is a `Uint8Array`. */
export function checkBytes(value: unknown): Uint8Array {
  return isBytes(value) ? value : mismatch("a Uint8Array", value);
}

/** `byte[]`: base64, though Fable's client sends numbers. */
export const bytesCodec: Codec = {
  encode: (value) => toBase64(checkBytes(value)),
  decode(json) {
    const isByte = (item: unknown): boolean => typeof item === "number" && (item & 255) === item;
    if (Array.isArray(json) && json.every(isByte)) return Uint8Array.from(json as number[]);
    const bytes = typeof json === "string" ? fromBase64(json) : undefined;
    return bytes ?? mismatch("base64 text or an array of bytes", json);
  },
};

/** An exception. .NET refuses to read one that lacks any of these members. */
export const exnCodec: Codec = {
  encode: (value) => ({
    ClassName: "System.Exception",
    Message: checkString(isObject(value) ? value.message : mismatch("an error", value)),
    InnerException: null,
    HelpURL: null,
    StackTraceString: null,
    RemoteStackTraceString: null,
    HResult: -2146233088,
    Source: null,
  }),
  decode(json) {
    if (!isObject(json)) mismatch("an exception", json);
    return { message: checkString(json.Message ?? json.message ?? json.ClassName) };
  },
};

/** `obj`: whatever JSON can hold. */
export const unknownCodec: Codec = {
  encode(value) {
    // Without a type there is no knowing how these are meant to travel.
    const refuseLoss = (_key: string, part: unknown): unknown =>
      typeof part === "bigint" || part instanceof Map || part instanceof Set || isBytes(part)
        ? mismatch("plain JSON data", part)
        : part;
    return JSON.parse(JSON.stringify(value, refuseLoss) ?? "null") as unknown;
  },
  decode: (json) => withPlainNumbers(json) ?? null,
};
