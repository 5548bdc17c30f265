import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { generate, GenerateError } from "@aesop/sdk/codegen";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { fixture, folderWith } from "./helpers.js";

const sources = readdirSync(fixture("")).map((name) => readFileSync(fixture(name), "utf8"));
const fragments = [
  "(*",
  "*)",
  '"',
  '"""',
  '$"{',
  "'",
  "``",
  "<",
  ">",
  "{|",
  "[<",
  "->",
  "|",
  "*",
  "=",
  "\n",
  "    ",
  "\n#if X\n",
  "type ",
  " and ",
  " of ",
  "module ",
  "open ",
];
const edit = fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom("", "", ...fragments));

test("a damaged contract gives valid TypeScript or errors that name a place or a cure", async () => {
  const file = folderWith()("Shared.fs");
  const outcomes = { generated: 0, located: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...sources),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (source, edits) => {
        const damaged = edits.reduce((text, [place, cut, added]) => {
          const start = place % text.length;
          return text.slice(0, start) + added + text.slice(start + (added ? 0 : cut));
        }, source);
        writeFileSync(file, damaged);
        const result = await generate({ inputs: [file] }).catch((error) => error);
        if (result instanceof GenerateError) {
          // Only "there is no API in here" has no line to point at.
          expect(
            result.diagnostics.filter(({ line, message }) => !line && !/no API/i.test(message)),
          ).toEqual([]);
          outcomes.located++;
        } else {
          expect(
            ts.createSourceFile("api.ts", result.code, ts.ScriptTarget.Latest).parseDiagnostics,
          ).toEqual([]);
          outcomes.generated++;
        }
      },
    ),
    { seed: 4, numRuns: 1000 },
  );
  expect(Math.min(outcomes.generated, outcomes.located)).toBeGreaterThan(100);
});
