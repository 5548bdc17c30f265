import { constraintsOf } from "../../../contract/constraints.js";
import type { Schema } from "../../../contract/schema.js";
import type { IntegerShape, ScalarKind, Shape } from "../../../contract/shape.js";

/** A JSON Schema, or any other part of an OpenAPI document. */
export type Json = Record<string, unknown>;

const digits = "^[+-]?\\d+$";
const text = (pattern: string, example: string): Json => ({
  type: "string",
  pattern,
  examples: [example],
});
const float = { anyOf: [{ type: "number" }, { enum: ["NaN", "Infinity", "-Infinity", "-0.0"] }] };
const quotedInteger = {
  type: ["string", "integer"],
  pattern: digits,
  examples: ["1"],
  "x-bigint": true,
};
const message = (name: string): Json => ({
  type: "object",
  properties: { [name]: { type: "string" } },
  required: [name],
});

const fable: Record<ScalarKind, Json> = {
  unit: { type: "null" },
  boolean: { type: "boolean" },
  string: { type: "string" },
  char: { type: "string", minLength: 1, maxLength: 1 },
  guid: { type: "string", format: "uuid" },
  float,
  float32: float,
  decimal: {
    type: ["string", "number"],
    format: "decimal",
    pattern: "^-?\\d+(\\.\\d+)?$",
    examples: ["12.50"],
  },
  int64: quotedInteger,
  uint64: quotedInteger,
  bigint: quotedInteger,
  // Not the format `date-time`, which demands a zone.
  dateTime: text("^\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(Z|[+-]\\d\\d:\\d\\d)?$", "2026-03-01T08:30:00Z"),
  dateTimeOffset: { type: "string", format: "date-time" },
  dateOnly: { type: "integer", minimum: 0, description: "Days since 0001-01-01." },
  timeOnly: { ...text(digits, "306000000000"), description: "Ticks of 100 ns since midnight." },
  timeSpan: { type: "number", description: "Milliseconds." },
  bytes: { type: "string", format: "byte", contentEncoding: "base64" },
  file: { type: "string", format: "binary" },
  exn: message("Message"),
  unknown: {},
};

const plain: Record<ScalarKind, Json> = {
  ...fable,
  decimal: { type: "number", format: "decimal" },
  int64: { type: "integer", format: "int64", "x-bigint": true },
  uint64: { type: "integer", format: "uint64", minimum: 0, "x-bigint": true },
  bigint: { type: "integer", "x-bigint": true },
  // As in .NET's own documents, though a date of no kind is written without a zone.
  dateTime: { type: "string", format: "date-time" },
  dateOnly: { type: "string", format: "date" },
  timeOnly: text("^\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$", "08:30:00"),
  timeSpan: text("^-?(\\d+\\.)?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$", "1.02:30:00"),
  exn: message("message"),
};

/** The JSON Schema of each type that has no parts. */
export const scalarSchemas: Record<"fable" | "plain", Record<ScalarKind, Json>> = { fable, plain };

/** The format that holds all values of an integer type. */
export function integerFormat({ min, max }: IntegerShape): Json {
  return { format: min >= -(2 ** 31) && max < 2 ** 31 ? "int32" : "int64" };
}

const formatNames: Record<string, string | undefined> = {
  email: "email",
  url: "uri",
  date: "date",
  datetime: "date-time",
  duration: "duration",
  hostname: "hostname",
  ipv4: "ipv4",
  ipv6: "ipv6",
};

/** The rules of a schema that JSON Schema can say. */
export function ruleKeywords(schema: Schema, { kind }: Shape): Json {
  const { minLength, maxLength, lower, upper, step, formats, mediaTypes } = constraintsOf(schema);
  const [min, max] = [minLength || undefined, Number.isFinite(maxLength) ? maxLength : undefined];
  if (kind === "list" || kind === "set") return { minItems: min, maxItems: max };
  if (kind === "file") return { maxLength: max, contentMediaType: mediaTypes?.join(", ") };
  if (kind === "string") {
    // A pattern with flags would mean something else without them.
    const regex = formats.find(
      ({ format, pattern }) => format === "regex" && /^u?$/.test(pattern?.flags ?? ""),
    );
    const format = formats.map((each) => formatNames[each.format]).find(Boolean);
    return { minLength: min, maxLength: max, pattern: regex?.pattern?.source, format };
  }
  if (!["integer", "float", "float32", "decimal"].includes(kind)) return {};
  return {
    ...(lower && { [lower.inclusive ? "minimum" : "exclusiveMinimum"]: Number(lower.value) }),
    ...(upper && { [upper.inclusive ? "maximum" : "exclusiveMaximum"]: Number(upper.value) }),
    multipleOf: step,
  };
}
