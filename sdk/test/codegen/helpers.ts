import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll, expect } from "vitest";
import { generate, GenerateError } from "../../src/codegen/index.js";

const here = dirname(fileURLToPath(import.meta.url));

// Inside the package, so that generated code finds zod and the SDK; and ignored by Git.
const scratchRoot = join(here, "..", "..", ".reports");
mkdirSync(scratchRoot, { recursive: true });
const scratch = mkdtempSync(join(scratchRoot, "codegen-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const fixture = (name) => join(here, "fixtures", name);

/** Writes files into a new folder, and returns a function that gives paths inside it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = "") => join(folder, name);
}

export function generateFrom(source, options = {}) {
  return generate({ inputs: [folderWith({ "Shared.fs": source })("Shared.fs")], ...options });
}

/** Generates from an OpenAPI 3.1 document with these parts. */
export function generateFromDocument(parts, options = {}) {
  const version = parts.swagger ? {} : { openapi: "3.1.0" };
  const text = JSON.stringify({ ...version, info: { title: "Test", version: "1" }, ...parts });
  return generate({ inputs: [folderWith({ "openapi.json": text })("openapi.json")], ...options });
}

export async function errorsOf(run) {
  const error = await run.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(GenerateError);
  return error.diagnostics;
}

/** Imports generated code. */
export function load(code) {
  return import(folderWith({ "api.ts": code })("api.ts"));
}

/** What `tsc --strict` says about these files. */
export function typeErrors(files) {
  const path = folderWith(files);
  const program = ts.createProgram(Object.keys(files).map(path), {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    customConditions: ["aesop-source"],
    types: [],
  });
  return Object.keys(files)
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path(name))))
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

export const noticesOf = (result) => result.notices.map((notice) => notice.message).join("\n");

export const pingApi = "type IPingApi = { ping: unit -> Async<int> }\n";
