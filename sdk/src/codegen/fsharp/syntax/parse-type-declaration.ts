import { attempt, Problem } from "../../diagnostics.js";
import type { Binding, BodySyntax, CaseSyntax, Preamble, TypeDeclaration } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { parseBinding } from "./parse-binding.js";
import { parseAccess, parsePreamble } from "./parse-preamble.js";
import { parseApplication, parseFields, parseType } from "./parse-type.js";
import { is } from "./token.js";

const memberStarts = ["with", "member", "static", "override", "interface", "[<", "and"];
const classStarts = [
  ...["class", "interface", "delegate", "abstract", "inherit", "val", "new"],
  ...["member", "static", "override", "default", "let", "do"],
];

/** Reads what follows `type` or `and`. A body that cannot be read is kept as such. */
export function parseTypeDeclaration(block: Cursor, earlier: Preamble): TypeDeclaration {
  const preamble = parsePreamble(block, earlier);
  const isPrivate = parseAccess(block);
  const prefix = block.at("(")
    ? block.inside()
    : block.until(({ kind }) => kind !== "typeVariable");
  const [place, code] = [block.peek(), block.fork()];
  const name = block.path().at(-1) ?? "";
  const parameters = parseTypeParameters(block.skip("<") ? angleBrackets(block) : prefix);

  const whole = block.fork();
  const parsed = attempt(() => parseBody(block));
  const body = parsed instanceof Problem ? unreadable(parsed, whole) : parsed;
  const lastLine = block.peek(-1).line;
  const staticMembers = block.at("and") ? [] : parseStaticMembers(block);
  return { ...preamble, name, place, parameters, isPrivate, body, staticMembers, code, lastLine };
}

function unreadable({ diagnostic }: Problem, whole: Cursor): BodySyntax {
  const tokens = whole.rest();
  const mayBeApi =
    tokens.some((token) => is(token, "{")) &&
    tokens.some(({ text }) => text === "Async" || text === "Task");
  return { kind: "unreadable", diagnostic, mayBeApi };
}

function angleBrackets(block: Cursor): Cursor {
  let depth = 1;
  let afterColon = false;
  const inside = block.until((token) => {
    if (is(token, "<")) depth++;
    // The `>` of the constraint `:>` closes nothing.
    if (is(token, ">") && !afterColon) depth--;
    afterColon = is(token, ":");
    return depth === 0;
  });
  block.expect(">");
  return inside;
}

function parseTypeParameters(list: Cursor): TypeDeclaration["parameters"] {
  const parameters: TypeDeclaration["parameters"] = [];
  while (!list.done && !list.at("when")) {
    const isMeasure = parsePreamble(list).attributes.some(({ name }) => name === "Measure");
    list.skip("^");
    parameters.push({ name: list.next().text, isMeasure });
    list.skip(",");
  }
  return parameters;
}

function parseBody(block: Cursor): BodySyntax {
  if (block.at("with")) return { kind: "extension" };
  if (block.at("when")) block.until((token) => is(token, "="));
  // A constructor comes before the `=`, and a unit of measure may have no `=` at all.
  if (!block.skip("=")) return { kind: "class" };

  const { doc } = parsePreamble(block);
  parseAccess(block);
  const isStructType = block.at("struct") && !is(block.peek(1), "(") && !is(block.peek(1), "{");
  if (block.at(...classStarts) || isStructType) return { kind: "class" };

  const body = parseRepresentation(block, doc);
  if (!block.at(...memberStarts, ";")) block.expectEnd();
  return body;
}

function parseRepresentation(block: Cursor, doc: string[]): BodySyntax {
  const second = block.peek(1);
  if (block.at("{") && !is(second, "|")) {
    return { kind: "record", fields: parseFields(block.inside()) };
  }
  const startsCase =
    is(second, "of") || is(second, "=") || (is(second, "|") && !is(block.peek(2), "null"));
  // Only a union can have members, so `type A = B with ...` is not an alias.
  const hasMembers = memberStarts.some((text) => text !== "and" && is(second, text));
  if (block.at("|") || (block.peek().kind === "name" && (startsCase || hasMembers))) {
    return { kind: "cases", cases: parseCases(block, doc) };
  }
  return { kind: "alias", type: parseType(block) };
}

function parseCases(block: Cursor, firstDoc: string[]): CaseSyntax[] {
  const cases: CaseSyntax[] = [];
  do {
    const docOnBar = cases.length === 0 ? firstDoc : [...(block.peek().doc ?? [])];
    const onBar = { doc: docOnBar, attributes: [] };
    cases.push(parseCase(block, block.skip("|") ? parsePreamble(block, onBar) : onBar));
  } while (block.at("|"));
  return cases;
}

function parseCase(block: Cursor, preamble: Preamble): CaseSyntax {
  const place = block.name();
  const unionCase: CaseSyntax = { ...preamble, name: place.text, place, fields: [] };
  if (block.skip("=")) {
    unionCase.value = block.until((token) =>
      ["|", ...memberStarts].some((text) => is(token, text)),
    );
  } else if (block.skip("of")) {
    do {
      const name = is(block.peek(1), ":") ? block.name().text : undefined;
      block.skip(":");
      unionCase.fields.push({ name, type: parseApplication(block) });
    } while (block.skip("*"));
  }
  return unionCase;
}

function parseStaticMembers(block: Cursor): Binding[] {
  const members: Binding[] = [];
  while (!block.done) {
    const first = block.next();
    if (!is(first, "static") || !block.skip("member")) continue;
    const binding = parseBinding(block.block(first.indent));
    if (binding) members.push(binding);
  }
  return members;
}
