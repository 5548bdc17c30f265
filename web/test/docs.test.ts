// The manual's code must compile against the built packages, and its links must lead somewhere.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { generate } from "@aesop/sdk/codegen";
import ts from "typescript";
import { expect, test } from "vitest";
import { scratch } from "../../mock-server/test/support/scratch";

const root = join(import.meta.dirname, "../..");
const manual = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), "utf8");
const fence = /^```(\w*)\n(.*?)^```$/gms;

function blocksOf(page, ...languages) {
  const blocks = [...read(page).matchAll(fence)];
  return blocks.filter(([, language]) => languages.includes(language)).map(([, , code]) => code);
}

/** A page's own F#, or else that of the first call, as TypeScript. */
async function contractOf(page) {
  const [source] = [page, "docs/getting-started.md"].flatMap((name) => blocksOf(name, "fsharp"));
  const file = scratch({ "Shared.fs": source })("Shared.fs");
  return (
    await generate({ inputs: [file], types: read(page).match(/(?<=--type )[A-Z]\w+\.\w+/g) ?? [] })
  ).code;
}

/** A block that starts with a file's name is that file. The page's other blocks make one module. */
async function filesOf(page) {
  // They are never written; lying in `web` lets them import what the app can.
  const folder = join(root, "web", `docs-${basename(page, ".md")}`);
  const files = new Map([[join(folder, "src/api.ts"), await contractOf(page)]]);
  for (const code of blocksOf(page, "ts", "tsx")) {
    const file = join(folder, /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? "src/page.tsx");
    files.set(file, (files.get(file) ?? "") + code);
  }
  return [...files];
}

test("the code in the docs passes tsc --strict", async () => {
  const files = new Map((await Promise.all(pages.map(filesOf))).flat());
  expect(files.size).toBeGreaterThan(pages.length + 10);
  const options = {
    strict: true,
    skipLibCheck: true,
    // A library that re-exports a client must be able to name its type.
    declaration: true,
    noEmit: true,
    types: ["vite/client"],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: undefined,
    fileExists: (name) => files.has(name) || ts.sys.fileExists(name),
    getSourceFile: (name, version) =>
      ts.createSourceFile(name, files.get(name) ?? ts.sys.readFile(name), version),
  };
  const program = ts.createProgram([...files.keys()], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const prose = read(page).replace(fence, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
