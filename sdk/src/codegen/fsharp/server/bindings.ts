// The functions, values and members that some code declares, at any depth.
import { maxNesting } from "../../limits.js";
import { is, type Token } from "../syntax/token.js";
import { firstIn, insideOf, itemsOf, spotsIn, tokenAt, type Span } from "./spans.js";

/** One name among a function's parameters. */
export interface Parameter {
  readonly name?: string;
  readonly annotation: Span;
  /** The curried argument that it is, or is an item of. */
  readonly position: number;
  readonly item?: number;
}

/** A `let`, a member, a lambda or a class. */
export interface Bound {
  readonly kind: "let" | "member" | "lambda" | "type";
  readonly name?: Token;
  readonly parameters: readonly Parameter[];
  readonly annotation: Span;
  readonly body: Span;
  readonly parent?: Bound;
  readonly children: Bound[];
}

const kinds = new Map<string, Bound["kind"]>([
  ...["let", "use", "and"].map((word) => [word, "let"] as const),
  ...["member", "override", "default"].map((word) => [word, "member"] as const),
  ["fun", "lambda"],
]);
const modifiers = ["rec", "inline", "mutable", "private", "internal", "public", "val", "!"];

function afterColon(span: Span): Span {
  return { ...span, start: Math.min(span.end, firstIn(span, (token) => is(token, ":")) + 1) };
}

function parametersIn(head: Span): Parameter[] {
  const { code } = head;
  const end = firstIn(head, (token) => is(token, ":"));
  const atoms = spotsIn({ ...head, end }).filter(
    (spot) =>
      code.openers[spot.start] === code.openers[head.start] &&
      (tokenAt(spot)?.kind === "name" || is(tokenAt(spot), "(")),
  );
  return atoms.flatMap((atom, position): Parameter[] => {
    const items = itemsOf({ ...atom, end: atom.start + 1 + (tokenAt(atom)?.span ?? 0) });
    if (items.length === 0) return [{ annotation: insideOf(atom), position }];
    return items.map((item, index) => ({
      name: tokenAt(item)?.kind === "name" ? tokenAt(item)?.text : undefined,
      annotation: afterColon(item),
      position,
      item: items.length > 1 ? index : undefined,
    }));
  });
}

/** Reads a binding from what follows its keyword. */
export function boundIn(kind: Bound["kind"], span: Span, parent?: Bound): Bound {
  const divider = firstIn(
    span,
    (token) => is(token, kind === "lambda" ? "->" : "=") || (kind === "type" && is(token, "with")),
  );
  let start = firstIn(
    { ...span, end: divider },
    (token) => !modifiers.some((word) => is(token, word)),
  );
  if (kind === "member" && is(span.code.tokens[start + 1], ".")) start += 2;
  const first = span.code.tokens[start];
  const name = kind !== "lambda" && first?.kind === "name" ? first : undefined;
  const head = { ...span, start: name ? start + 1 : start, end: divider };
  const body = { ...span, start: Math.min(divider + 1, span.end) };
  const bound: Bound = {
    kind,
    name,
    parameters: parametersIn(head),
    annotation: afterColon(head),
    body,
    parent,
    children: [],
  };
  bound.children.push(...bindingsIn(body, bound));
  return bound;
}

/** The bindings directly in a span, each with those inside it. */
export function bindingsIn(span: Span, parent?: Bound): Bound[] {
  const { code } = span;
  const found: Bound[] = [];
  let depth = 0;
  for (let outer = parent; outer; outer = outer.parent) depth++;
  for (let index = span.start; index < span.end && depth < maxNesting; index++) {
    const token = code.tokens[index] as Token;
    const kind = token.kind === "keyword" ? kinds.get(token.text) : undefined;
    if (!kind) continue;
    const opener = code.openers[index] ?? -1;
    const limit = opener < span.start ? span.end : insideOf({ code, start: opener }).end;
    const column = kind === "let" ? token.column : token.indent;
    // The body of a lambda in brackets may stand left of it.
    const isOver = (next: Token): boolean =>
      next.startsLine && next.column <= column && (kind !== "lambda" || opener !== index - 1);
    const end = firstIn({ code, start: index + 1, end: limit }, isOver);
    found.push(boundIn(kind, { code, start: index + 1, end }, parent));
    index = end - 1;
  }
  return found;
}
