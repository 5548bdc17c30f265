import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig } from "tsup";

const { resolve } = createRequire(import.meta.url);

/** Ships the API page's two files. Swagger UI's own package is large, and reports each install. */
function copySwaggerUi(): Promise<void> {
  const folder = "dist/swagger-ui";
  mkdirSync(folder, { recursive: true });
  for (const file of ["swagger-ui.css", "swagger-ui-bundle.js"])
    copyFileSync(resolve(`@fastify/swagger-ui/static/${file}`), `${folder}/${file}`);
  writeFileSync(`${folder}/NOTICE`, "Swagger UI is by SmartBear Software, under Apache-2.0.\n");
  // That package leaves the licence's text out, and TypeScript has the same one.
  copyFileSync(resolve("typescript/LICENSE.txt"), `${folder}/LICENSE`);
  return Promise.resolve();
}

const common = { format: "esm", target: "es2022", silent: true } as const;

export default defineConfig([
  // Bundled, since Node takes longer over 250 small files than over all of their code.
  {
    ...common,
    entry: [
      "src/{index,browser,node,vite,storybook}.ts",
      "src/hosts/browser/launch.ts",
      "src/cli/main.ts",
    ],
    clean: ["!panel/view/*.js", "!demo/**"],
    onSuccess: copySwaggerUi,
  },
  // The demo imports the library by name. A copy in its bundle would not know the library's mocks.
  {
    ...common,
    entry: ["demo/src/{index,serve,setup}.ts"],
    outDir: "dist/demo",
    external: [/^@aesop/],
    clean: true,
  },
  // A server hands these to the browser as they are.
  { ...common, entry: ["src/panel/view/*.ts"], outDir: "dist/panel/view", bundle: false },
]);
