import { fail, type Place } from "../../diagnostics.js";
import { maxNesting } from "../../limits.js";
import type { Scanner } from "./scanner.js";
import type { StringPart } from "./token.js";

const escape =
  /\\(?:[ntbrafv0\\"'](?<!0(?=\d\d))|\d{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const character = new RegExp(`'(?:[^\\\\\\n]|${escape.source})'B?`, "y");
const stringStart = /\$*"""|(?:\$@|@\$|[$@])?"/y;
const simpleEscapes: Record<string, string | undefined> = {
  n: "\n",
  t: "\t",
  b: "\b",
  r: "\r",
  a: "\x07",
  f: "\f",
  v: "\v",
  0: "\0",
};

function unescape(sequence: string): string {
  const body = sequence.slice(1);
  if (body.length === 1) return simpleEscapes[body] ?? body;
  const code = /^\d/.test(body) ? Number(body) : parseInt(body.slice(1), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : sequence;
}

/** Reads a character literal, if one is next. `'T` is not one. */
export function scanCharacter(scanner: Scanner): string | undefined {
  const literal = scanner.take(character);
  const body = literal?.slice(1, literal.lastIndexOf("'"));
  return body?.startsWith("\\") ? unescape(body) : body;
}

/** Reads a string of any of F#'s kinds, if one is next. */
export function scanString(scanner: Scanner, depth = 0): StringPart[] | undefined {
  const start = scanner.place();
  const opening = scanner.take(stringStart);
  if (opening === undefined) return undefined;
  if (depth > maxNesting) fail(start, `Strings nest deeper than the limit of ${maxNesting}.`);

  const closing = opening.endsWith('"""') ? '"""' : '"';
  const isVerbatim = opening.includes("@");
  const hasEscapes = !isVerbatim && closing === '"';
  const dollars = opening.split("$").length - 1;
  const parts: StringPart[] = [];
  let text = "";

  while (!scanner.done) {
    text += scanner.take(/[^"\\{}]*/y) ?? "";
    if (isVerbatim && scanner.skip('""')) text += '"';
    else if (scanner.skip(closing)) return [...parts, text];
    else if (hasEscapes && scanner.character === "\\") text += scanEscape(scanner);
    else if (dollars === 1 && scanner.skip("{{")) text += "{";
    else if (dollars === 1 && scanner.skip("}}")) text += "}";
    else if (dollars > 0 && scanner.character === "{") {
      // With n dollars, the last n braces of a run open a hole and the others are text.
      const braces = scanner.take(dollars === 1 ? /\{/y : /\{+/y) ?? "";
      if (braces.length < dollars) text += braces;
      else {
        parts.push(text + braces.slice(dollars), { hole: scanHole(scanner, start, depth) });
        scanner.skip("}".repeat(dollars));
        text = "";
      }
    } else {
      text += scanner.character;
      scanner.advance();
    }
  }
  return fail(start, "This string never ends.", `Close it with ${closing}.`);
}

function scanEscape(scanner: Scanner): string {
  if (scanner.take(/\\\n[ \t]*/y)) return "";
  const sequence = scanner.take(escape);
  if (sequence) return unescape(sequence);
  scanner.advance();
  return "\\";
}

function scanHole(scanner: Scanner, start: Place, depth: number): string {
  const from = scanner.offset;
  let braces = 0;
  while (!scanner.done) {
    if (scanner.character === "}" && braces === 0) {
      return scanner.source.text.slice(from, scanner.offset);
    }
    if (scanner.take(/\w[\w']*/y) ?? scanCharacter(scanner) ?? scanString(scanner, depth + 1))
      continue;
    if (scanner.character === "{") braces++;
    if (scanner.character === "}") braces--;
    scanner.advance();
  }
  return fail(start, "A { in this interpolated string is never closed.", "Close it with }.");
}

/** Moves past a `(* *)` comment, if one is next. Comments nest, and strings count inside them. */
export function skipBlockComment(scanner: Scanner): boolean {
  const start = scanner.place();
  // `(*)` is the multiplication operator.
  if (!scanner.take(/\(\*(?!\))/y)) return false;
  let depth = 1;
  while (depth > 0) {
    if (scanner.done) fail(start, "This comment never ends.", "Close it with *).");
    if (scanner.take(/[^(*'"@]+|\(\*\)/y)) continue;
    if (scanner.skip("(*")) depth++;
    else if (scanner.skip("*)")) depth--;
    else if (!(scanCharacter(scanner) ?? scanString(scanner))) scanner.advance();
  }
  return true;
}
