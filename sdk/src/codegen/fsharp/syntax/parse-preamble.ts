import type { Attribute, Preamble } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { is } from "./token.js";

/** Reads the `///` comments and attributes before a declaration, and adds them to `earlier`. */
export function parsePreamble(cursor: Cursor, earlier?: Preamble): Preamble {
  const doc = [...(earlier?.doc ?? []), ...(cursor.peek().doc ?? [])];
  const attributes = [...(earlier?.attributes ?? [])];
  while (cursor.at("[<")) {
    for (const attribute of parseAttributes(cursor.inside())) attributes.push(attribute);
    for (const line of cursor.peek().doc ?? []) doc.push(line);
  }
  return { doc, attributes };
}

/** Moves past `private`, `internal` or `public`, and tells whether it was `private`. */
export function parseAccess(cursor: Cursor): boolean {
  const isPrivate = cursor.at("private");
  cursor.skip("private", "internal", "public");
  return isPrivate;
}

function parseAttributes(list: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (!list.done) {
    const place = list.peek();
    const isTarget = is(list.peek(1), ":");
    if (place.kind !== "name" || isTarget) {
      list.next();
      continue;
    }
    const path = list.path();
    const name = (path.pop() ?? "").replace(/Attribute$/, "");
    const given = list.at("(")
      ? list.inside()
      : list.until((token) => token.startsLine || is(token, ";") || is(token, ">"));
    attributes.push({ name, qualifier: path.join("."), place, ...parseArguments(given) });
  }
  return attributes;
}

function parseArguments(given: Cursor): Pick<Attribute, "args" | "named"> {
  const args: Cursor[] = [];
  const named = new Map<string, Cursor>();
  while (!given.done) {
    const argument = given.until((token) => is(token, ","));
    given.skip(",");
    if (is(argument.peek(1), "=")) {
      const { text } = argument.next();
      argument.next();
      named.set(text, argument);
    } else args.push(argument);
  }
  return { args, named };
}
