import { createMock, override } from "@aesop/mock-server";
import { mockInTests } from "@aesop/mock-server/node";
import { createClient, defineApi, fs, procedure, reply, route } from "@aesop/sdk";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import * as z from "zod/mini";

const api = defineApi("Files", {
  report: route({ method: "GET", path: "/report", response: reply.attachment() }),
  form: route({
    method: "POST",
    path: "/form",
    body: z.object({ title: z.string(), file: z.file() }),
    response: reply.attachment(),
  }),
  raw: route({ method: "PUT", path: "/raw", body: z.file(), response: reply.file() }),
  echo: procedure([z.string(), fs.bytes], fs.bytes),
});
const answers = override(api, {
  report: () => new File(["abc"], "été.txt"),
  form: ({ body: { title, file } }) => new File([title, file], file.name),
  raw: ({ body }) => body,
  echo: (_, bytes) => bytes,
});

function textOf(file) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.readAsText(file);
  });
}

/** Downloads and uploads, for an environment whose `File` is not that of Node's `fetch`. */
export function filesSuite() {
  const mock = mockInTests(createMock([api], { overrides: [answers] }), {
    beforeAll,
    afterEach,
    afterAll,
  });
  describe.each([
    ["MSW", {}],
    ["mock.fetch", { fetch: mock.fetch }],
  ])("through %s", (_, options) => {
    const client = createClient(api, { ...options, multipart: true });

    test("a download", async () => {
      const file = await client.report();
      expect([file.name, await textOf(file)]).toEqual(["été.txt", "abc"]);
    });

    test.each([3, 2 ** 21])("uploads of %i bytes", async (size) => {
      const text = "x".repeat(size);
      const file = new File([text], "a.txt", { type: "text/plain" });
      expect((await textOf(await client.form({ body: { title: "t", file } }))) === `t${text}`).toBe(
        true,
      );
      expect((await textOf(await client.raw({ body: file }))) === text).toBe(true);
    });

    test("bytes among a procedure's arguments", async () => {
      expect([...(await client.echo("a", Uint8Array.of(0, 255)))]).toEqual([0, 255]);
    });
  });
}
