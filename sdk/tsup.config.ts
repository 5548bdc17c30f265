import { defineConfig } from "tsup";

const common = { format: "esm", target: "es2022", silent: true } as const;

export default defineConfig([
  // One output file for each source file lets an app's bundler drop every part it does not use.
  { ...common, entry: ["src/**/*.ts"], bundle: false, clean: ["!bin/**", "!demo/**"] },
  { ...common, entry: ["demo/src/**/*.ts"], outDir: "dist/demo", bundle: false, clean: true },
  // The command is bundled, since loading its fifty files one by one would slow every run.
  { ...common, entry: ["src/cli/main.ts"], outDir: "dist/bin", external: [/^@aesop/], clean: true },
]);
