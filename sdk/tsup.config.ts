import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/**/*.ts"],
  format: "esm",
  target: "es2022",
  // One output file for each source file lets an app's bundler drop every part it does not use.
  bundle: false,
  clean: true,
  silent: true,
});
