import { createMock } from "@aesop/mock-server";
import { mockInTests } from "@aesop/mock-server/node";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve } from "../../sdk/test/support/serve";

const api = defineApi("ICounter", {
  count: procedure([], fs.int32),
  increment: procedure([], fs.int32),
});
let endTest;
mockInTests(createMock([api]), { beforeAll, afterAll, afterEach: (run) => (endTest = run) });

test("MSW answers the global fetch, and state ends with each test", async () => {
  const counter = createClient(api, { baseUrl: await serve(() => Response.json(-1)) });
  expect([await counter.increment(), await counter.increment()]).toEqual([1, 2]);
  await endTest();
  expect(await counter.count()).toBe(0);
});

test("an unknown request fails the test, even if the app caught the error", async () => {
  const url = await serve(() => new Response("reached"));
  await expect(fetch(`${url}/stray`)).rejects.toThrow();
  await expect(endTest()).rejects.toThrow(`no answer for GET ${url}/stray`);
});
