// The branch of an `if` or a `match` that a constant expression takes.
import type { Cursor } from "../syntax/cursor.js";
import { is } from "../syntax/token.js";
import { areEqual, type Value } from "./library-values.js";

/** The names that a pattern binds. */
export type Bound = readonly (readonly [string, Value])[];

type Evaluate = (part: Cursor, bound?: Bound) => Value;

function chosenOfIf(cursor: Cursor, evaluate: Evaluate): Value | undefined {
  do {
    const condition = evaluate(cursor.until((token) => is(token, "then")));
    cursor.expect("then");
    const branch = cursor.until((token) => is(token, "else") || is(token, "elif"));
    if (condition !== false) return condition === true ? evaluate(branch) : undefined;
  } while (cursor.skip("elif"));
  cursor.expect("else");
  return evaluate(cursor);
}

/** What a pattern binds if it fits; `false` if it does not, and nothing if that cannot be told. */
function fit(pattern: Cursor, value: Value, evaluate: Evaluate): Bound | false | undefined {
  const { kind, text } = pattern.peek();
  if (text === "Some" && Array.isArray(value)) {
    pattern.next();
    const [, inner] = value as Value[];
    return inner === undefined
      ? false
      : fit(pattern.at("(") ? pattern.inside() : pattern, inner, evaluate);
  }
  const isVariable = kind === "name" && /^[\p{Ll}_]/u.test(text) && !/^(true|false)$/.test(text);
  if (isVariable) return pattern.rest().length === 1 ? [[text, value]] : undefined;
  const isSame = areEqual(evaluate(pattern), value);
  return isSame && [];
}

function chosenOfMatch(cursor: Cursor, evaluate: Evaluate): Value | undefined {
  const value = evaluate(cursor.until((token) => is(token, "with")));
  cursor.expect("with");
  while (!cursor.done) {
    cursor.skip("|");
    const pattern = cursor.until((token) => is(token, "->"));
    cursor.expect("->");
    const branch = cursor.until((token) => is(token, "|"));
    const bound = fit(pattern, value, evaluate);
    if (bound !== false) return bound && evaluate(branch, bound);
  }
  return undefined;
}

/** The value of the `if` or `match` that is next, if its branch can be told. */
export function chosenBranch(cursor: Cursor, evaluate: Evaluate): Value | undefined {
  return is(cursor.next(), "if") ? chosenOfIf(cursor, evaluate) : chosenOfMatch(cursor, evaluate);
}
