import { isObject } from "../../contract/objects.js";
import { guardDepth, Mismatch } from "../mismatch.js";

// `JSON.parse` rounds long numbers and refuses the bare `Infinity` that Fable's client sends.
// Most messages have neither, so it goes first, and the slower exact reading runs only on need.

const numberKey = "\u0000";
const needsExactNumbers = /* @__PURE__ */ new Error();
let readingExactly = false;

// The closing quote is optional so that an unclosed string is passed once, not once per quote.
const stringOrNumber =
  /"[^"\\]*(?:\\[^][^"\\]*)*"?|-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)|NaN/g;

function keepNumberText(token: string): string {
  const survives = token[0] === '"' || (/\d$/.test(token) && String(Number(token)) === token);
  return survives ? token : `{"\\u0000":"${token}"}`;
}

/** The digits of a parsed number exactly as they were written; `undefined` for other values. */
export function exactNumberText(json: unknown): string | undefined {
  if (typeof json !== "number") return keptNumberText(json);
  if (!readingExactly) throw needsExactNumbers;
  return String(json);
}

/** The text of a number that the exact reading kept from being rounded, if this is one. */
export function keptNumberText(json: unknown): string | undefined {
  const text = readingExactly && isObject(json) ? json[numberKey] : undefined;
  return typeof text === "string" ? text : undefined;
}

/** Whether parsed JSON is an object in the source text. */
export function isJsonObject(json: unknown): json is Record<string, unknown> {
  return isObject(json) && keptNumberText(json) === undefined;
}

/** Parsed JSON as `JSON.parse` would have given it, for values that have no type. */
export function withPlainNumbers(json: unknown): unknown {
  if (!readingExactly || typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(withPlainNumbers);
  const text = keptNumberText(json);
  if (text !== undefined) return Number(text);
  const entries = Object.entries(json).map(([key, value]) => [key, withPlainNumbers(value)]);
  return Object.fromEntries(entries);
}

function readAs<T>(exactly: boolean, text: string, decode: (json: unknown) => T): T {
  // Map keys are JSON within JSON, so readings can nest.
  const before = readingExactly;
  readingExactly = exactly;
  try {
    const json: unknown = JSON.parse(exactly ? text.replace(stringOrNumber, keepNumberText) : text);
    return decode(json);
  } finally {
    readingExactly = before;
  }
}

/** Parses JSON text and decodes it, with every digit of every number within reach. */
export function readJson<T>(text: string, decode: (json: unknown) => T): T {
  return guardDepth(() => {
    let syntaxError: SyntaxError | undefined;
    try {
      return readAs(false, text, decode);
    } catch (error) {
      if (error instanceof SyntaxError) syntaxError = error;
      else if (error !== needsExactNumbers) throw error;
    }
    try {
      return readAs(true, text, decode);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new Mismatch(`expected JSON (${(syntaxError ?? error).message})`);
    }
  });
}
