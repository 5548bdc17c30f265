// Strings and numbers, with their formats and rules.
import type { Rule, Scalar, Type } from "../../model.js";
import type { Node } from "./nodes.js";
import { keyword, typeNamesOf } from "./parts.js";
import type { Reading } from "./reading.js";
import { ruled, scalar } from "./types.js";

const numberIn = (parts: readonly Node[], key: string): number | undefined => {
  const value = keyword(parts, key);
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
};

/** The rules on the length of a string or an array. */
export function lengthRules(parts: readonly Node[], minKey: string, maxKey: string): Rule[] {
  const [min = 0, max = Infinity] = [numberIn(parts, minKey), numberIn(parts, maxKey)];
  if (min > max) return [];
  const least: Rule[] =
    min > 0 && Number.isSafeInteger(min) ? [{ kind: "minLength", limit: min }] : [];
  // Generators write the largest integer for "no limit".
  return max < 2 ** 31 - 1 && Number.isInteger(max)
    ? [...least, { kind: "maxLength", limit: max }]
    : least;
}

function patternRules(parts: readonly Node[], { documents }: Reading): Rule[] {
  const source = keyword(parts, "pattern");
  if (typeof source !== "string" || source === "") return [];
  try {
    // JavaScript would read these as plain letters and signs.
    if (/\\[AZzGh]|\[:\w+:\]/.test(source.replaceAll("\\\\", ""))) throw new SyntaxError();
    return [{ kind: "regex", pattern: new RegExp(source, /\\p\{/i.test(source) ? "u" : "") }];
  } catch {
    documents.notice(
      parts[0] as Node,
      "Its pattern is not one that JavaScript can read, so it is not checked.",
    );
    return [];
  }
}

const formatRules = new Map<unknown, Rule>([
  ["email", { kind: "email" }],
  ["uri", { kind: "format", name: "url" }],
  ["url", { kind: "format", name: "url" }],
  ["hostname", { kind: "format", name: "hostname" }],
  ["ipv4", { kind: "format", name: "ipv4" }],
  ["ipv6", { kind: "format", name: "ipv6" }],
  ["date", { kind: "format", name: "iso.date" }],
  ["duration", { kind: "format", name: "iso.duration" }],
  [
    "time",
    {
      kind: "regex",
      pattern: /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?(Z|[+-][01]\d:[0-5]\d)?$/,
    },
  ],
]);

const formatScalars = new Map<unknown, Scalar>([
  ["date-time", "date"],
  ["uuid", "guid"],
  ["guid", "guid"],
  ["byte", "bytes"],
  ["date-span", "timeSpan"],
]);

/** The scalar that a string stands for, where that is more than text. */
function scalarOfText(parts: readonly Node[], { isDotnet }: Reading): Scalar | undefined {
  const format = keyword(parts, "format");
  if (
    format === "binary" ||
    (keyword(parts, "contentMediaType") === "application/octet-stream" &&
      !keyword(parts, "contentEncoding"))
  )
    return "file";
  if (keyword(parts, "contentEncoding") === "base64") return "bytes";
  // .NET writes these in its own way, whatever the format's standard says.
  if (
    String(keyword(parts, "pattern")).startsWith("^-?(\\d+\\.)?\\d") ||
    (isDotnet && /^(duration|time-span)$/.test(String(format)))
  )
    return "timeSpan";
  return isDotnet && format === "time" ? "timeOnly" : formatScalars.get(format);
}

/** The type of a string. */
export function stringType(parts: readonly Node[], reading: Reading): Type {
  const special = scalarOfText(parts, reading);
  if (special) return ruled(scalar(special), []);
  const format = formatRules.get(keyword(parts, "format"));
  return ruled(scalar("string"), [
    ...(format ? [format] : []),
    ...lengthRules(parts, "minLength", "maxLength"),
    ...patternRules(parts, reading),
  ]);
}

function boundRules(parts: readonly Node[], reach: number): Rule[] {
  const bound = (
    key: string,
    exclusiveKey: string,
    kinds: readonly ["gte" | "lte", "gt" | "lt"],
  ): (Rule & { limit: number })[] => {
    // Before 3.1 the exclusive keyword is a flag.
    const exclusive = numberIn(parts, exclusiveKey);
    const limit = exclusive ?? numberIn(parts, key);
    const isExclusive = exclusive !== undefined || keyword(parts, exclusiveKey) === true;
    return limit === undefined || Math.abs(limit) >= reach
      ? []
      : [{ kind: kinds[isExclusive ? 1 : 0], limit }];
  };
  const bounds = [
    ...bound("minimum", "exclusiveMinimum", ["gte", "gt"]),
    ...bound("maximum", "exclusiveMaximum", ["lte", "lt"]),
  ];
  const [low, high] = bounds;
  const step = numberIn(parts, "multipleOf");
  return [
    ...(low && high && low.limit > high.limit ? [] : bounds),
    ...(step && step > 0 ? [{ kind: "multipleOf", limit: step } as const] : []),
  ];
}

/** The type of an integer. */
export function integerType(parts: readonly Node[], { usesBigint }: Reading): Type {
  const format = keyword(parts, "format");
  if (format === "int32") return ruled(scalar("int32"), boundRules(parts, 2 ** 31 - 1));
  const rules = boundRules(parts, Number.MAX_SAFE_INTEGER);
  const isWide =
    keyword(parts, "x-bigint") === true ||
    (usesBigint && (format === "int64" || format === "uint64"));
  if (!isWide) return ruled(scalar("safeInteger"), rules);
  const whole = rules.flatMap((rule) =>
    "limit" in rule && Number.isInteger(rule.limit) ? [{ ...rule, limit: BigInt(rule.limit) }] : [],
  );
  return ruled(scalar(format === "int64" || format === "uint64" ? format : "bigint"), whole);
}

/** The type of any other number. */
export function numberType(parts: readonly Node[]): Type {
  const pattern = keyword(parts, "pattern");
  // ASP.NET Core tells a decimal from a double only by a pattern with no exponent.
  const hasNoExponent =
    typeNamesOf(parts).includes("string") && typeof pattern === "string" && !/[eE]/.test(pattern);
  const rules = boundRules(parts, 1e28);
  if (keyword(parts, "format") !== "decimal" && !hasNoExponent)
    return ruled(scalar("number"), rules);
  const isRange = rules.map(({ kind }) => kind).join() === "gte,lte";
  return ruled(scalar("decimal"), isRange ? rules : []);
}
