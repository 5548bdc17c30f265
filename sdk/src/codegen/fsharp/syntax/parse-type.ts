import { fail } from "../../diagnostics.js";
import { maxNesting } from "../../limits.js";
import type { FieldSyntax, TypeSyntax } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { parseAccess, parsePreamble } from "./parse-preamble.js";
import { is } from "./token.js";

function checkDepth(cursor: Cursor, depth: number): void {
  if (depth <= maxNesting) return;
  const message = `This type nests deeper than the limit of ${maxNesting}.`;
  fail(cursor.peek(), message, "Give its inner parts names of their own.");
}

/** Reads a whole type. `->` binds loosest, then `*`, then application. */
export function parseType(cursor: Cursor, depth = 0): TypeSyntax {
  const place = cursor.peek();
  const items = [parseApplication(cursor, depth)];
  while (cursor.skip("*")) items.push(parseApplication(cursor, depth));
  const left: TypeSyntax =
    items.length === 1 && items[0] ? items[0] : { kind: "tuple", args: items, place };
  if (!cursor.skip("->")) return left;
  return { kind: "function", args: [left, parseType(cursor, depth + 1)], place };
}

/** Reads a type with its postfix parts, such as `int list option` or `byte[]`. */
export function parseApplication(cursor: Cursor, outerDepth = 0): TypeSyntax {
  checkDepth(cursor, outerDepth);
  let type = parseAtom(cursor, outerDepth + 1);
  for (let depth = outerDepth + 1; ; depth++) {
    checkDepth(cursor, depth);
    const place = cursor.peek();
    if (cursor.at("[")) {
      type = cursor.inside().done
        ? { kind: "array", args: [type], place }
        : { kind: "unsupported", what: "A multidimensional array", place };
    } else if (place.kind === "name" && !is(cursor.peek(1), ":")) {
      // A name before a colon starts the next field.
      type = { kind: "name", path: cursor.path(), args: [type], place };
    } else if (cursor.at("|") && is(cursor.peek(1), "null")) {
      cursor.next();
      cursor.next();
      type = { kind: "nullable", args: [type], place };
    } else return type;
  }
}

function parseAtom(cursor: Cursor, depth: number): TypeSyntax {
  cursor.skip("struct");
  const place = cursor.peek();
  if (place.kind === "typeVariable") return { kind: "variable", name: cursor.next().text, place };
  if (cursor.skip("^")) return { kind: "variable", name: cursor.name().text, place };
  if (cursor.skip("#")) {
    parseApplication(cursor, depth);
    return { kind: "unsupported", what: "A flexible type", place };
  }
  if (cursor.at("{")) {
    const inside = cursor.inside();
    inside.expect("|");
    return { kind: "anonymous", fields: parseFields(inside, depth), place };
  }
  if (cursor.at("(")) {
    const inside = cursor.inside();
    const args = [parseType(inside, depth)];
    while (inside.skip(",")) args.push(parseType(inside, depth));
    inside.expectEnd();
    if (args.length === 1 && args[0]) return args[0];
    return { kind: "name", path: cursor.path(), args, place };
  }
  if (place.kind !== "name") cursor.unexpected("a type");
  const path = cursor.path();
  return { kind: "name", path, args: cursor.skip("<") ? parseArguments(cursor, depth) : [], place };
}

function parseArguments(cursor: Cursor, depth: number): TypeSyntax[] {
  const args: TypeSyntax[] = [];
  do {
    const place = cursor.peek();
    const ahead = cursor.fork();
    const upToEnd = ahead.until((token) => ["<", ",", ">"].some((text) => is(token, text)));
    if (!ahead.at("<") && isMeasure(upToEnd)) {
      cursor.index = ahead.index;
      args.push({ kind: "unsupported", what: "A unit of measure", place });
    } else args.push(parseType(cursor, depth));
  } while (cursor.skip(","));
  cursor.expect(">");
  return args;
}

/** Units such as `m/s^2` have a grammar of their own, and leave no trace on the wire. */
function isMeasure(argument: Cursor): boolean {
  const tokens = argument.rest();
  if (tokens.some((token) => is(token, "<") || is(token, "{"))) return false;
  return tokens.some((token) => token.kind === "number" || is(token, "/"));
}

/** Reads the inside of a record's braces. */
export function parseFields(inside: Cursor, depth = 0): FieldSyntax[] {
  const fields: FieldSyntax[] = [];
  while (!inside.done && !inside.at("|")) {
    const preamble = parsePreamble(inside);
    inside.skip("mutable");
    parseAccess(inside);
    const place = inside.name();
    inside.expect(":");
    fields.push({ ...preamble, name: place.text, place, type: parseType(inside, depth) });
    inside.skip(";");
  }
  inside.skip("|");
  inside.expectEnd();
  return fields;
}
