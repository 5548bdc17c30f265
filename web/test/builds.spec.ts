import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { createDemoMock } from "@aesop/mock-server/demo";
import { serveMock } from "@aesop/mock-server/node";
import { web } from "./support/build";
import { goTo, signIn, checkedTest as test } from "./support/fixtures";
import { serveBuilds } from "./support/static-host";

const served = join(web, "dist/serve");

test("the static demo works under a sub-path, and asks for nothing beyond it", async ({
  page,
  context,
}) => {
  const host = await serveBuilds();
  const requested = [];
  context.on("request", (request) => requested.push(request.url()));
  await page.goto(`${host.url}/demo/`);
  await goTo(page, "Todos");
  await page.getByLabel("New todo").fill("Show the demo");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("checkbox", { name: "Show the demo" })).toBeEnabled();
  await page.reload();
  await expect(page.getByRole("checkbox", { name: "Show the demo" })).toBeVisible();
  await host.close();
  expect(
    requested.filter((url) => !["/demo/", "/api/"].some((path) => url.startsWith(host.url + path))),
  ).toEqual([]);
});

test("a build for a real backend holds no MSW or faker code", async () => {
  const files = (await readdir(served, { recursive: true })).filter((name) => /\.\w+$/.test(name));
  const texts = await Promise.all(files.map((name) => readFile(join(served, name), "utf8")));
  expect(texts.some((text) => text.includes("IPersonsApi"))).toBe(true);
  expect(files.filter((_, index) => /\bmsw\b|mockServiceWorker|faker/i.test(texts[index]))).toEqual(
    [],
  );
});

test("the first route loads at most 170 kB of JavaScript, gzipped", async ({ page }) => {
  const server = await serveMock(createDemoMock(), { port: 0, static: served });
  const scripts = new Set();
  page.on(
    "request",
    (request) => request.url().endsWith(".js") && scripts.add(new URL(request.url()).pathname),
  );
  await page.goto(server.url);
  await signIn(page, "admin");
  await expect(page.getByRole("link", { name: "People 48" })).toBeVisible();
  await page.close();
  await server.close();

  let bytes = 0;
  for (const path of scripts) bytes += gzipSync(await readFile(join(served, path))).length;
  console.log(`Sign-in and home page: ${(bytes / 1000).toFixed(1)} kB`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(170_000);
});
