import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateContract } from "@aesop/sdk/vite";
import { build, createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, pingApi } from "./helpers.js";

const patience = { timeout: 15_000 };
const broken = pingApi.replace("int", "Missing");
const project = '<Project><ItemGroup><Compile Include="../Shared.fs" /></ItemGroup></Project>';

test("--watch follows a project's files, and survives an error", async () => {
  const path = folderWith({ "Shared.fs": pingApi, "app/App.fsproj": project });
  const bin = join(import.meta.dirname, "../../bin/aesop.js");
  const child = spawn(
    process.execPath,
    [bin, "generate", "app/App.fsproj", "-o", "api.ts", "--watch"],
    { cwd: path() },
  );
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output, patience).toContain("Watching");

  // Saved again on each try, since a file that the first run found is watched a moment after it.
  const afterSaving = (source, read) => () => {
    writeFileSync(path("Shared.fs"), source);
    return read();
  };
  const slowly = { ...patience, interval: 500 };
  const generated = () => readFileSync(path("api.ts"), "utf8");
  await expect
    .poll(
      afterSaving(broken, () => output),
      slowly,
    )
    .toContain("Missing");
  expect(generated()).toContain("ping:");
  await expect
    .poll(afterSaving(pingApi.replace("ping", "pong"), generated), slowly)
    .toContain("pong:");

  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(0);
});

function viteConfig(root) {
  const plugins = [generateContract({ inputs: ["Shared.fs"], out: "api.ts" })];
  return {
    root,
    plugins,
    configFile: false,
    logLevel: "silent",
    optimizeDeps: { noDiscovery: true },
  };
}

test("the Vite plugin regenerates on save, and sends errors to the overlay", async () => {
  const path = folderWith({ "Shared.fs": pingApi });
  const server = await createServer({
    ...viteConfig(path()),
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const send = vi.spyOn(server.ws, "send");
  const sent = () => send.mock.calls.map(([payload]) => payload);
  expect(readFileSync(path("api.ts"), "utf8")).toContain("ping:");

  writeFileSync(path("Shared.fs"), broken);
  await expect
    .poll(sent, patience)
    .toMatchObject([{ type: "error", err: { loc: { file: path("Shared.fs"), line: 1 } } }]);
  writeFileSync(path("Shared.fs"), pingApi.replace("ping", "pong"));
  await expect.poll(sent, patience).toContainEqual({ type: "full-reload" });
  expect(readFileSync(path("api.ts"), "utf8")).toContain("pong:");
});

test("a broken contract fails a Vite build", async () => {
  const path = folderWith({ "Shared.fs": broken, "index.html": "<p>App" });
  await expect(build(viteConfig(path()))).rejects.toThrow("Missing");
});

test("the Vite plugin follows a file that an OpenAPI document refers to", async () => {
  const document = "openapi: 3.0.3\ncomponents: { schemas: { Pet: { $ref: pet.yaml } } }";
  const path = folderWith({ "openapi.yaml": document, "pet.yaml": "properties: { name: {} }" });
  const plugins = [generateContract({ inputs: ["openapi.yaml"], out: "api.ts" })];
  const server = await createServer({
    ...viteConfig(path()),
    plugins,
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const afterSaving = () => {
    writeFileSync(path("pet.yaml"), "properties: { breed: {} }");
    return readFileSync(path("api.ts"), "utf8");
  };
  await expect.poll(afterSaving, { ...patience, interval: 500 }).toContain("breed");
});
