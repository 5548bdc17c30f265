import { dirname, join } from "node:path";
import type { GenerateOptions } from "@aesop/sdk/codegen";
import { isModule } from "@aesop/sdk/internal/cli";
import { generateContract } from "@aesop/sdk/vite";
import type { Plugin } from "vite";
import { mockWorker } from "./mock-worker.js";
import { startFirst } from "./start-first.js";

/** The options of `generate`. Paths are relative to Vite's root, and the input may also be a TypeScript contract. */
export interface AesopOptions extends GenerateOptions {
  /** The file to generate. Default `"src/api.ts"`. */
  readonly out?: string;
  /** A module that exports `mockOptions`, used if it exists. By default `mock.ts` beside the contract's module. */
  readonly mock?: string;
}

/** Generates the contract. With `--mode mock` it also starts the mock and its panel, before the app. */
export function aesop({ mock, out = "src/api.ts", ...options }: AesopOptions): Plugin[] {
  const written = options.inputs.find(isModule);
  if (written !== undefined && options.inputs.length > 1)
    throw new TypeError("Give aesop() one TypeScript module, or else only F# or OpenAPI inputs.");
  const contract = written ?? out;
  const mocking = [mockWorker(), startFirst(contract, mock ?? join(dirname(contract), "mock.ts"))];
  return [
    ...(written === undefined ? [generateContract({ ...options, out })] : []),
    ...mocking.map((plugin): Plugin => ({ ...plugin, apply: (_, { mode }) => mode === "mock" })),
  ];
}
