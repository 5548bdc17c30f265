// The SDK and the mock in Chromium, in a static build under a sub-path.
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createMock } from "@aesop/mock-server";
import { serveMock } from "@aesop/mock-server/node";
import { mockWorker } from "@aesop/mock-server/vite";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import { api, options } from "./contract";

let folder, server, mock;
test.beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "libraries-"));
  const root = join(import.meta.dirname, "page");
  await build({
    root,
    base: "./",
    configFile: false,
    logLevel: "error",
    plugins: [mockWorker()],
    build: { outDir: join(folder, "sub") },
  });
  mock = createMock([api], options);
  server = await serveMock(mock, { port: 0, static: folder });
});
test.afterAll(async () => {
  await server.close();
  await rm(folder, { recursive: true });
});

async function open(page, backend, query = "") {
  await page.goto(`${server.url}/sub/?backend=${backend}${query}`);
  await page.waitForFunction((wanted) => window.mode === wanted, backend);
}

for (const backend of ["http", "worker", "page"]) {
  test(`files and bytes report progress through ${backend}`, async ({ page }) => {
    await open(page, backend);
    const outcomes = await page.evaluate(async () => {
      const tracked = async (call, input) => {
        const [up, down] = [[], []];
        const progress = trackProgress({
          onUpload: (step) => up.push(step),
          onDownload: (step) => down.push(step),
        });
        const result = await call.with({ progress })(input);
        return {
          result: result.name ?? (result.byteLength || result),
          up: up.at(-1),
          down: down.at(-1),
        };
      };
      const bytes = new Uint8Array(2 ** 22);
      return [
        await tracked(client.upload, { body: { title: "t", file: new File([bytes], "été.bin") } }),
        await tracked(client.download),
        await tracked(client.echoBytes, bytes),
      ];
    });
    expect(outcomes.map(({ result }) => result)).toEqual([
      `t été.bin ${2 ** 22}`,
      "été.bin",
      2 ** 22,
    ]);
    for (const { up } of [outcomes[0], outcomes[2]])
      expect([up.loaded >= 2 ** 22, up.loaded]).toEqual([true, up.total]);
    for (const { down } of outcomes.slice(1)) expect(down.loaded).toBe(2 ** 22);
  });

  test(`events resume through ${backend}`, async ({ page }) => {
    await open(page, backend);
    const events = await page.evaluate(async () => Array.fromAsync(await client.ticks()));
    expect(events).toEqual([{ n: 1 }, { n: 2 }]);
  });
}

test("an upload can be cancelled half-way", async ({ page, context }) => {
  await open(page, "http");
  await mock.reset();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 2 ** 21,
  });
  const outcome = await page.evaluate(async () => {
    const controller = new AbortController();
    const progress = trackProgress({
      onUpload: ({ loaded, total }) => controller.abort(loaded / total),
    });
    const body = { title: "t", file: new File([new Uint8Array(2 ** 25)], "big") };
    return client.upload
      .with({ progress, signal: controller.signal })({ body })
      .catch((reason) => reason);
  });
  expect(outcome).toBeLessThan(1);
  await expect.poll(() => mock.calls().filter(({ status }) => status !== 0)).toEqual([]);
});

for (const form of ["plain", "htmx"]) {
  test(`a ${form} form gets a fragment back`, async ({ page }) => {
    await open(page, "http");
    await page.setInputFiles(`#${form} [type=file]`, {
      name: "a.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("abc"),
    });
    await page.click(`#${form} button`);
    await expect(page.locator("#done")).toHaveText("<b> a.txt 3");
  });
}

test("two tabs share IndexedDB, lose no write, and keep it over a reload", async ({
  page,
  context,
}) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await open(tab, "worker");
  const addMany = () => Promise.all(Array.from({ length: 100 }, () => client.addNote("n")));
  await Promise.all(tabs.map((tab) => tab.evaluate(addMany)));
  await open(page, "worker");
  for (const tab of tabs) {
    expect(
      await tab.evaluate(async () => new Set((await client.getNotes()).map(({ id }) => id)).size),
    ).toBe(200);
  }
});

test("the API page calls the mock, and loads nothing from elsewhere", async ({ page }) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${server.url}/__aesop`);
  await page.getByText("addNote", { exact: true }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  await expect(page.locator(".live-responses-table")).toContainText('"id": 1');
  expect([...origins]).toEqual([server.url]);
});

test("a redirect of the real backend passes through `proxy`", async ({ page }) => {
  const real = createServer((request, response) => {
    response
      .setHeader("access-control-allow-origin", "*")
      .setHeader("access-control-allow-headers", "*");
    if (request.method === "OPTIONS") response.end();
    else if (request.url === "/moved")
      response.setHeader("content-type", "application/json").end('[{"id":1,"text":"real"}]');
    else response.writeHead(307, { location: "/moved" }).end();
  });
  await once(real.listen(0, "127.0.0.1"), "listening");
  await open(page, "page", `&proxy=http://127.0.0.1:${real.address().port}`);
  const notes = await page.evaluate(() => client.getNotes()).finally(() => real.close());
  expect(notes).toEqual([{ id: 1, text: "real" }]);
});
