import * as z from "zod/mini";
import type { $ZodCheck } from "zod/v4/core";
import { isBytes, isDecimal, timePattern } from "../contract/scalar-forms.js";
import type { Schema } from "../contract/schema.js";
import { withShape, type Codec, type FormWriter, type ScalarKind } from "../contract/shape.js";
import { argumentForm } from "../wire/argument-form.js";
import { decimalCodec, timeSpanCodec } from "../wire/json/numbers.js";
import {
  bytesCodec,
  charCodec,
  dateOnlyCodec,
  exnCodec,
  timeOnlyCodec,
} from "../wire/json/scalars.js";

type Of<T> = z.ZodMiniType<T, T>;

// Each constant is one pure call, so that a bundler drops the types that a contract does not use.
function scalar<S extends Schema>(
  kind: ScalarKind,
  create: () => S,
  codec?: Codec,
  toForm?: FormWriter,
): S {
  return withShape(create(), { kind, codec: codec && (() => codec), toForm });
}

function integer(min: number, max: number): z.ZodMiniNumberFormat {
  return withShape(z.int32().check(z.gte(min), z.lte(max)), { kind: "integer", min, max });
}

// `z.number()` refuses NaN and the infinities, which are ordinary F# floats.
function anyNumber(): Of<number> {
  return z.custom<number>((value) => typeof value === "number", "expected a number");
}

/** F# `unit`: `void` as a result, `null` inside another type. */
export const unit: z.ZodMiniNull = /* @__PURE__ */ z.null();
/** F# `sbyte`. */
export const int8 = /* @__PURE__ */ integer(-128, 127);
/** F# `byte`. */
export const uint8 = /* @__PURE__ */ integer(0, 255);
/** F# `int16`. */
export const int16 = /* @__PURE__ */ integer(-32768, 32767);
/** F# `uint16`. */
export const uint16 = /* @__PURE__ */ integer(0, 65535);
/** F# `int`. */
export const int32 = /* @__PURE__ */ z.int32();
/** F# `uint32`. */
export const uint32 = /* @__PURE__ */ z.uint32();
/** F# `int64`, as a `bigint`. */
export const int64 = /* @__PURE__ */ z.int64();
/** F# `uint64`, as a `bigint`. */
export const uint64 = /* @__PURE__ */ z.uint64();
/** F# `bigint`. */
export const bigint: z.ZodMiniBigInt<bigint> = /* @__PURE__ */ z.bigint();
/** F# `float`, with NaN and the infinities. */
export const float = /* @__PURE__ */ scalar("float", anyNumber);
/** F# `float32`, with NaN and the infinities. */
export const float32 = /* @__PURE__ */ scalar("float32", anyNumber);
/** F# `decimal`, as exact text such as `"12.50"`. */
export const decimal = /* @__PURE__ */ scalar(
  "decimal",
  () =>
    z.string().check(z.refine(isDecimal, 'expected a decimal of up to 28 digits, such as "12.50"')),
  decimalCodec,
);
/** F# `char`, as a string of one UTF-16 unit. */
export const char = /* @__PURE__ */ scalar("char", () => z.string().check(z.length(1)), charCodec);
/** `Guid`, as text with hyphens. */
export const guid = /* @__PURE__ */ z.guid();
/** `DateTime`, as a `Date` that remembers its ticks and kind. */
export const dateTime: z.ZodMiniDate<Date> = /* @__PURE__ */ z.date();
/** `DateTimeOffset`, as a `Date` that remembers its ticks and offset. */
export const dateTimeOffset = /* @__PURE__ */ scalar("dateTimeOffset", () => z.date());
/** `DateOnly`, as `"2026-03-01"`. */
export const dateOnly = /* @__PURE__ */ scalar("dateOnly", () => z.iso.date(), dateOnlyCodec);
/** `TimeOnly`, as `"08:30:00"`. */
export const timeOnly = /* @__PURE__ */ scalar(
  "timeOnly",
  () => z.string().check(z.regex(timePattern, 'expected a time such as "08:30:00"')),
  timeOnlyCodec,
);
/** `TimeSpan`, in milliseconds. */
export const timeSpan = /* @__PURE__ */ scalar("timeSpan", () => z.number(), timeSpanCodec);
/** `byte[]`, as a `Uint8Array`. */
export const bytes = /* @__PURE__ */ scalar(
  "bytes",
  (): Of<Uint8Array> => z.custom<Uint8Array>(isBytes, "expected a Uint8Array"),
  bytesCodec,
  argumentForm,
);
/** F# `exn`, as an object with its message. */
export const exn = /* @__PURE__ */ scalar("exn", () => z.object({ message: z.string() }), exnCodec);

/** A `decimal` between two bounds, both included. */
export function decimalRange(min: number, max: number, message?: string): z.ZodMiniString<string> {
  // zod compares with `>=`, which reads the text as a number.
  const bounds = [z.gte(min, message), z.lte(max, message)] as unknown as $ZodCheck<string>[];
  return decimal.check(...bounds);
}
