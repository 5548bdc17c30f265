import { isDecimal } from "../../contract/scalar-forms.js";
import type { IntegerShape } from "../../contract/shape.js";
import { mismatch } from "../mismatch.js";
import type { Codec } from "./codec.js";
import { exactNumberText, isJsonObject, keptNumberText } from "./parse.js";
import { forgives } from "./strictness.js";

const numberPattern = /^(?:[+-]?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|Infinity)|NaN)$/i;

/** Reads a number that may be quoted, as both of upstream's readers allow. */
export function readNumber(json: unknown): unknown {
  // What JSON has no number for is always quoted.
  const isQuoted = typeof json === "string" && (forgives() || /[NI]|^-0\.0$/.test(json));
  const text = isQuoted ? json : keptNumberText(json);
  return text !== undefined && numberPattern.test(text) ? Number(text) : json;
}

/** An integer of up to 32 bits. */
export function integerCodec({ min, max }: Pick<IntegerShape, "min" | "max">): Codec {
  const check = (value: unknown): unknown =>
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max
      ? value
      : mismatch(`an integer from ${min} to ${max}`, value);
  return {
    encode: check,
    decode: (json) => check(typeof json === "number" ? json : readNumber(json)),
  };
}

function checkNumber(value: unknown): number {
  return typeof value === "number" ? value : mismatch("number", value);
}

/** A float. JSON has no NaN or infinity, and `JSON.stringify` loses -0, so those are quoted. */
export const floatCodec: Codec = {
  encode(value) {
    if (Object.is(value, -0)) return "-0.0";
    return Number.isFinite(checkNumber(value)) ? value : String(value);
  },
  decode: (json) => (typeof json === "number" ? json : checkNumber(readNumber(json))),
};

/** The longest `TimeSpan`, in milliseconds. */
const longestTimeSpan = 922_337_203_685_477.6;

function checkTimeSpan(value: unknown): number {
  const fits = typeof value === "number" && Math.abs(value) <= longestTimeSpan;
  return fits ? value : mismatch("a duration in milliseconds", value);
}

/** A `TimeSpan`, in milliseconds. */
export const timeSpanCodec: Codec = {
  encode: checkTimeSpan,
  decode: (json) => checkTimeSpan(readNumber(json)),
};

/** The most digits that a `bigint` may have; reading one takes more than linear time. */
export const maxBigIntDigits = 10_000;

function readBigInt(json: unknown): unknown {
  if (Number.isSafeInteger(json)) return BigInt(json as number);
  const text = typeof json === "string" ? json : exactNumberText(json);
  if (text !== undefined) {
    if (text.length > maxBigIntDigits) mismatch(`at most ${maxBigIntDigits} digits`, text);
    return /^[+-]?\d+$/.test(text) ? BigInt(text) : text;
  }
  // Fable 2 wrote a 64-bit integer as its two halves.
  if (isJsonObject(json) && Number.isInteger(json.low) && Number.isInteger(json.high)) {
    const value = (BigInt(json.high as number) << 32n) + BigInt((json.low as number) >>> 0);
    return json.unsigned ? BigInt.asUintN(64, value) : value;
  }
  return json;
}

/** Checks that a value is a `bigint` in the range of its F# type. */
export function checkBigInt(kind: "int64" | "uint64" | "bigint", value: unknown): bigint {
  const fits =
    typeof value === "bigint" &&
    (kind === "bigint" ||
      value === (kind === "int64" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)));
  return fits ? value : mismatch(kind === "bigint" ? kind : `${kind} as a bigint`, value);
}

const alwaysFits = /^\+?\d{1,18}$/;

/** An integer that is too long for a JavaScript number, and so travels as text. */
export function bigIntCodec(kind: "int64" | "uint64" | "bigint"): Codec {
  return {
    encode(value) {
      const checked = checkBigInt(kind, value);
      return kind === "int64" && checked >= 0n ? `+${checked}` : String(checked);
    },
    decode: (json) =>
      typeof json === "string" && alwaysFits.test(json)
        ? BigInt(json)
        : checkBigInt(kind, readBigInt(json)),
  };
}

function checkDecimal(value: unknown): string {
  const fits = typeof value === "string" && isDecimal(value);
  return fits ? value : mismatch('a decimal of up to 28 digits, such as "12.50"', value);
}

function withoutExponent(text: string): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d\d?)$/i.exec(text);
  if (!match) return text;
  const [, sign, whole = "", fraction = "", exponent] = match;
  const point = whole.length + Number(exponent);
  const digits = whole + fraction;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  const tail = digits.slice(point);
  return sign + digits.slice(0, point).padEnd(point, "0") + (tail && `.${tail}`);
}

/** A `decimal`. It is written quoted, since upstream reads a bare number through a double. */
export const decimalCodec: Codec = {
  encode: checkDecimal,
  decode(json) {
    const written = typeof json === "string" ? json : exactNumberText(json);
    if (written === undefined) return checkDecimal(json);
    const text = withoutExponent(written);
    // The server adds ".0" to whole numbers, even to those with no room for another digit.
    return isDecimal(text) ? text : checkDecimal(text.replace(/\.0$/, ""));
  },
};
