import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { html, reply, route, trackProgress } from "@aesop/sdk";
import { beforeEach, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { served } from "./support/served";

const megabytes = (count) => new Uint8Array(count * 2 ** 20).fill(7);
const photo = z.file().check(z.maxSize(4 * 2 ** 20), z.mime(["image/png"]));
const Album = z.object({
  title: z.string(),
  cover: photo,
  extras: z.array(z.file()).check(z.maxLength(2)),
});
const png = (bytes, name = "a.png") => new File([bytes], name, { type: "image/png" });

const start = () =>
  served(
    {
      upload: route({
        method: "POST",
        path: "/albums",
        body: Album,
        response: z.array(z.string()),
        html: (names) => html`<p>${names[0]}</p>`,
      }),
      echo: route({
        method: "POST",
        path: "/echo",
        body: z.object({ photo }),
        response: reply.attachment(),
      }),
    },
    {
      upload: ({ body }) => [
        body.title,
        ...[body.cover, ...body.extras].map(({ name, size }) => `${name} ${size}`),
      ],
      echo: ({ body }) => body.photo,
    },
  );

function formOf(...fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  return { method: "POST", body };
}

let spool;
beforeEach(() => {
  spool = mkdtempSync(join(tmpdir(), "spool-"));
  vi.stubEnv("TMPDIR", spool);
  vi.stubEnv("TEMP", spool);
  return () => {
    vi.unstubAllEnvs();
    rmSync(spool, { recursive: true });
  };
});

test("files travel beside fields, and a name is never a path", async () => {
  const { client } = await start();
  const extras = [new File(["ab"], "..\\..\\boot.ini"), new File([], "../été.txt")];
  const names = await client.upload({
    body: { title: "Trip", cover: png(megabytes(2), 'my "best".png'), extras },
  });
  expect(names).toEqual(["Trip", 'my "best".png 2097152', "boot.ini 2", "été.txt 0"]);
  expect(readdirSync(spool)).toEqual([]);
});

test("a large file can be answered with itself, with progress both ways", async () => {
  const { client } = await start();
  const [up, down] = [[], []];
  const progress = trackProgress({
    onUpload: (step) => up.push(step),
    onDownload: (step) => down.push(step),
  });
  const echoed = await client.echo.with({ progress })({ body: { photo: png(megabytes(3)) } });
  expect(Buffer.from(await echoed.arrayBuffer()).equals(megabytes(3))).toBe(true);
  expect(up.at(-1).loaded).toBe(up.at(-1).total);
  expect(down.at(-1)).toEqual({ loaded: 3 * 2 ** 20, total: 3 * 2 ** 20 });
  await expect.poll(() => readdirSync(spool)).toEqual([]);
});

test.each([
  [400, "cover", [["cover", new File([], "")]]],
  [400, "cover", [["cover", "text"]]],
  [413, "cover", [["cover", png(megabytes(5))]]],
  [415, "cover", [["cover", new File(["x"], "a.png", { type: "text/html" })]]],
  [400, "extras", [["cover", png("x")], ...Array(3).fill(["extras", png("x")])]],
])("a bad file gets a %i that names %s", async (status, field, fields) => {
  const response = await (await start()).request("/albums", formOf(["title", "t"], ...fields));
  expect(await response.json()).toMatchObject({ status, issues: [{ path: [0, "body", field] }] });
  expect(readdirSync(spool)).toEqual([]);
});

test("a cancelled upload leaves nothing behind", async () => {
  const { baseUrl } = await start();
  const upload = httpRequest(`${baseUrl}/echo`, {
    method: "POST",
    headers: { "content-type": "multipart/form-data; boundary=b" },
  });
  upload.on("error", () => {});
  upload.write(
    '--b\r\nContent-Disposition: form-data; name="photo"; filename="a"\r\nContent-Type: image/png\r\n\r\n',
  );
  upload.write(megabytes(2));
  await expect.poll(() => readdirSync(spool), { timeout: 20_000 }).toHaveLength(1);
  upload.destroy();
  await expect.poll(() => readdirSync(spool), { timeout: 20_000 }).toEqual([]);
});

test.each([{ accept: "text/html,*/*;q=0.8" }, { "hx-request": "true" }])(
  "a form that sends %o gets a fragment",
  async (headers) => {
    const { request } = await start();
    const post = async (...fields) =>
      (await request("/albums", { ...formOf(...fields), headers })).text();
    expect(await post(["title", "<Trip>"], ["cover", png("x")])).toBe("<p>&#60;Trip&#62;</p>");
    expect(await post(["title", "Trip"])).toBe(
      '<div role="alert"><p>cover: expected a file, got nothing</p></div>',
    );
  },
);
