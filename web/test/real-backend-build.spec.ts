import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

test("a build for a real backend holds no MSW or faker code", async () => {
  const folder = await mkdtemp(join(tmpdir(), "directory-"));
  const vite = join(import.meta.dirname, "../node_modules/vite/bin/vite.js");
  execFileSync(process.execPath, [vite, "build", "--outDir", folder, "--emptyOutDir"], {
    cwd: join(import.meta.dirname, ".."),
    env: { ...process.env, VITE_API_URL: "http://127.0.0.1:5000" },
  });
  const files = (await readdir(folder, { recursive: true })).filter((name) => /\.\w+$/.test(name));
  const texts = await Promise.all(files.map((name) => readFile(join(folder, name), "utf8")));
  await rm(folder, { recursive: true });

  expect(texts.some((text) => text.includes("http://127.0.0.1:5000"))).toBe(true);
  expect(files.filter((_, index) => /\bmsw\b|mockServiceWorker|faker/i.test(texts[index]))).toEqual(
    [],
  );
});
