import type { Binding } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { is } from "./token.js";

/** Reads the parameters of a function, up to its `=`, `->` or result type. */
export function parseParameters(cursor: Cursor): Binding["parameters"] {
  const parameters: Binding["parameters"] = [];
  while (cursor.peek().kind === "name" || cursor.at("(")) {
    const inside = cursor.at("(") ? cursor.inside() : undefined;
    const first = (inside ?? cursor).next();
    const isPattern = first.kind !== "name" || inside?.rest().some((token) => is(token, ","));
    parameters.push(isPattern ? undefined : first.text);
  }
  return parameters;
}

/** Reads what follows `let` or `static member`. A binding of a pattern gives nothing. */
export function parseBinding(block: Cursor): Binding | undefined {
  while (block.skip("rec", "inline", "mutable", "private", "internal", "public", "val", "[<"));
  const place = block.next();
  if (place.kind !== "name") return undefined;
  const parameters = parseParameters(block);
  block.until((token) => is(token, "="));
  return block.skip("=") ? { name: place.text, place, parameters, body: block } : undefined;
}
