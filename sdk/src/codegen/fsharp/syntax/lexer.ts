import { fail, type Source } from "../../diagnostics.js";
import { maxNesting } from "../../limits.js";
import { Conditionals, type InactiveLine } from "./conditionals.js";
import { scanCharacter, scanString, skipBlockComment } from "./literals.js";
import { Scanner } from "./scanner.js";
import { keywords, type Token } from "./token.js";

const word = /[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}\p{Pc}']*/uy;
const quotedName = /``(?:[^`\n]|`(?!`))+``/y;
const typeVariable = new RegExp(`'(?:${word.source}|${quotedName.source})`, "uy");
const number = /0[xX]\w+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:[eE][+-]?\d+)?\w*/y;
// `>` always stands alone, so that `>>`, `>=` and `>]` can close type arguments.
const symbol = /\(\*\)|->|\[<|\|>|<<<|\|\|\||[^]/uy;
const lineDirective = /#(?:!|\s*\d|(?:nowarn|warnon|light|indent|load|line|time|r|I)\b)[^\n]*/y;
const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["[<", "]"],
  ["{", "}"],
]);

/** Splits a file into tokens, pairs its brackets, and leaves out what `#if` switches off. */
export function tokenize(
  source: Source,
  defines: ReadonlySet<string>,
): { tokens: Token[]; inactive: InactiveLine[] } {
  const scanner = new Scanner(source);
  const conditionals = new Conditionals(defines);
  const tokens: Token[] = [];
  let doc: string[] | undefined;
  let lastLine = 0;
  let indent = 0;

  for (scanner.take(/\s*/y); !scanner.done; scanner.take(/\s*/y)) {
    const startsLine = scanner.line > lastLine;
    const first = scanner.character;
    if (first === "/" && scanner.skip("//")) {
      const comment = scanner.restOfLine();
      if (/^\/(?!\/)/.test(comment)) (doc ??= []).push(comment.slice(1));
      continue;
    }
    if (first === "(" && skipBlockComment(scanner)) continue;
    if (first === "#" && startsLine) {
      if (conditionals.skip(scanner) || scanner.take(lineDirective)) continue;
    }

    const { offset, line, column } = scanner.place();
    if (startsLine) indent = column;
    const { kind, text, parts } = scanToken(scanner);
    tokens.push({
      kind,
      text,
      parts,
      source,
      offset,
      line,
      column,
      indent,
      startsLine,
      doc,
      span: undefined,
    });
    doc = undefined;
    lastLine = scanner.line;
  }
  conditionals.finish();
  pairBrackets(tokens);
  tokens.push({ ...scanner.place(), kind: "end", text: "", indent: -1, startsLine: true });
  return { tokens, inactive: conditionals.inactive };
}

function scanToken(scanner: Scanner): Pick<Token, "kind" | "text" | "parts"> {
  const name = scanner.take(word);
  if (name) return { kind: keywords.has(name) ? "keyword" : "name", text: name };

  const first = scanner.character;
  if (first === "`") {
    const quoted = scanner.take(quotedName);
    if (quoted) return { kind: "name", text: quoted.slice(2, -2) };
  } else if (first === "'") {
    const character = scanCharacter(scanner);
    if (character) return { kind: "char", text: character };
    const variable = scanner.take(typeVariable);
    if (variable) return { kind: "typeVariable", text: variable.slice(1).replaceAll("``", "") };
  } else if ('"$@'.includes(first)) {
    const parts = scanString(scanner);
    if (parts) return { kind: "string", text: "a string", parts };
  }
  const digits = scanner.take(number);
  if (digits) return { kind: "number", text: digits };
  return { kind: "symbol", text: scanner.take(symbol) ?? "" };
}

function pairBrackets(tokens: Token[]): void {
  const open: { token: Token; index: number }[] = [];
  tokens.forEach((token, index) => {
    if (token.kind !== "symbol") return;
    if (closers.has(token.text) && open.push({ token, index }) > maxNesting) {
      fail(token, `Brackets nest deeper than the limit of ${maxNesting}.`, "Name the inner parts.");
    }
    if (!")]}".includes(token.text)) return;
    const opener = open.pop() ?? fail(token, `This ${token.text} closes nothing.`, "Remove it.");
    if (closers.get(opener.token.text) !== token.text) unclosed(opener.token);
    opener.token.span = index - opener.index;
  });
  const last = open.at(-1);
  if (last) unclosed(last.token);
}

function unclosed(opener: Token): never {
  fail(opener, `This ${opener.text} is never closed.`, `Add its ${closers.get(opener.text)}.`);
}
