// A new Vite app, made of the files in "Getting started".
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createServer } from "vite";
import { web } from "../support/build";

const manual = readFileSync(join(web, "../docs/getting-started.md"), "utf8");
const named = [...manual.matchAll(/^```tsx?\n\/\/ (\S+)\n(.*?)^```$/gms)];

/** Writes the app. Its module of overrides is left for a test to add. */
export function createProject() {
  // Inside `web`, where it finds its packages.
  mkdirSync(join(web, ".reports"), { recursive: true });
  const root = mkdtempSync(join(web, ".reports/starter-"));
  function write(name, text) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const files = Object.fromEntries(named.map(([, name, text]) => [name, text]));
  for (const name of ["vite.config.ts", "src/main.tsx", "src/App.tsx"]) write(name, files[name]);
  write("Shared.fs", /^```fsharp\n(.*?)^```$/ms.exec(manual)[1]);
  write(
    "index.html",
    '<!doctype html><html lang="en"><title>Todos</title><link rel="icon" href="data:,"><header><h1>Todos</h1></header><div id="root"></div><script type="module" src="/src/main.tsx"></script></html>',
  );
  return { root, files, write, remove: () => rmSync(root, { recursive: true, force: true }) };
}

/** Runs Vite's dev server in mock mode. */
export async function startDev({ root }) {
  const server = await createServer({
    root,
    mode: "mock",
    logLevel: "error",
    cacheDir: join(root, "node_modules/.vite"),
    server: { host: "127.0.0.1", port: 0 },
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
