import { basename, extname } from "node:path";
import { fail, type Source } from "../../diagnostics.js";
import { maxNesting } from "../../limits.js";
import {
  attributeOf,
  type Declaration,
  type FileSyntax,
  type ModuleSyntax,
  type Preamble,
  type TypeDeclaration,
} from "./ast.js";
import { Cursor } from "./cursor.js";
import { tokenize } from "./lexer.js";
import { parseBinding } from "./parse-binding.js";
import { parseAccess, parsePreamble } from "./parse-preamble.js";
import { parseTypeDeclaration } from "./parse-type-declaration.js";
import { is } from "./token.js";

const undentedInType = ["|", "{", "=", "with", "end", "private", "internal"];

/** Reads the declarations of a file, and passes over its expressions. Throws a `Problem`. */
export function parseFile(source: Source, defines: ReadonlySet<string>): FileSyntax {
  const { tokens, inactive } = tokenize(source, defines);
  const cursor = new Cursor(tokens);
  const modules: ModuleSyntax[] = [];
  while (!cursor.done) {
    const header = parseFileHeader(cursor) ?? implicitModule(source);
    const body = cursor.until((token) => is(token, "namespace"));
    modules.push({ ...header, declarations: parseDeclarations(body, 0) });
  }
  return { source, modules, inactive };
}

type Header = Omit<ModuleSyntax, "declarations">;

function parseFileHeader(cursor: Cursor): Header | undefined {
  const ahead = cursor.fork();
  const preamble = parsePreamble(ahead);
  const isNamespace = ahead.at("namespace");
  if (!ahead.skip("namespace", "module")) return undefined;
  const header = parseHeader(ahead, preamble);
  if (ahead.at("=")) return undefined;
  cursor.index = ahead.index;
  return { ...header, isNamespace };
}

function parseHeader(cursor: Cursor, earlier: Preamble): Header {
  const isAutoOpen = attributeOf(parsePreamble(cursor, earlier), "AutoOpen") !== undefined;
  parseAccess(cursor);
  const isRecursive = cursor.skip("rec");
  const path = cursor.path().filter((name) => name !== "global");
  return { kind: "module", path, isNamespace: false, isRecursive, isAutoOpen };
}

/** A file without a header is a module named after the file. */
function implicitModule({ path }: Source): Header {
  const name = basename(path, extname(path)).replace(/^./, (first) => first.toUpperCase());
  return {
    kind: "module",
    path: [name],
    isNamespace: false,
    isRecursive: false,
    isAutoOpen: false,
  };
}

function parseDeclarations(cursor: Cursor, depth: number): Declaration[] {
  const declarations: Declaration[] = [];
  while (!cursor.done) {
    const preamble = parsePreamble(cursor);
    const start = cursor.index;
    const first = cursor.next();
    const previous = declarations.at(-1);

    if (is(first, "type")) {
      const group = parseTypes(cursor.block(first.indent, undentedInType), preamble);
      declarations.push({ kind: "types", group });
    } else if (is(first, "and") && previous?.kind === "types") {
      previous.group.push(...parseTypes(cursor.block(first.indent, undentedInType), preamble));
    } else if (is(first, "let") || is(first, "and")) {
      const binding = parseBinding(cursor.block(first.indent));
      declarations.push({ kind: "code", binding, code: cursor.since(start) });
    } else if (is(first, "open") && !cursor.skip("type")) {
      declarations.push({ kind: "open", path: cursor.path() });
    } else if (is(first, "module")) {
      if (depth >= maxNesting) fail(first, `Modules nest deeper than the limit of ${maxNesting}.`);
      declarations.push(parseModule(cursor.block(first.indent, ["begin"]), preamble, depth + 1));
    } else if (!is(first, "begin") && !is(first, ";")) {
      cursor.block(first.indent, ["|>"]);
      declarations.push({ kind: "code", code: cursor.since(start) });
    }
  }
  return declarations;
}

function parseTypes(block: Cursor, preamble: Preamble): TypeDeclaration[] {
  const group = [parseTypeDeclaration(block, preamble)];
  while (block.at("and")) {
    const next = parsePreamble(block);
    block.next();
    group.push(parseTypeDeclaration(block, next));
  }
  return group;
}

function parseModule(block: Cursor, preamble: Preamble, depth: number): Declaration {
  const header = parseHeader(block, preamble);
  block.expect("=");
  const ahead = block.fork();
  const target = ahead.peek().kind === "name" ? ahead.path() : undefined;
  if (target && ahead.done) {
    return { kind: "moduleAlias", name: header.path.join("."), path: target };
  }
  return { ...header, declarations: parseDeclarations(block, depth) };
}
