import { execFile, execFileSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { createClient, dateDetails } from "@aesop/sdk";
import { createQueries, exactHydration } from "@aesop/sdk/query";
import { createHandler, implement } from "@aesop/sdk/server";
import { createAsyncStoragePersister } from "@tanstack/query-async-storage-persister";
import { QueryClient } from "@tanstack/react-query";
import {
  persistQueryClientRestore,
  persistQueryClientSave,
} from "@tanstack/react-query-persist-client";
import { expect, test } from "vitest";
import { serve } from "../../../sdk/test/support/serve";
import { api, booking } from "./contract.js";

const backend = () => serve(createHandler([implement(api, { get: () => booking })]));
const inZone = (TZ) => ({ env: { ...process.env, TZ } });

test("a page that is rendered in Auckland hydrates in Los Angeles", async () => {
  const [page, url] = [join(import.meta.dirname, "page.js"), await backend()];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [page, "render", url],
    inZone("Pacific/Auckland"),
  );
  const hydrated = execFileSync(process.execPath, [page, "hydrate", url], {
    ...inZone("America/Los_Angeles"),
    input: stdout,
  });
  expect(JSON.parse(hydrated)).toEqual({ text: "9007199254740993 1 0 330 NaN", mismatches: [] });
});

test("TanStack's persister gives back exact values", async () => {
  const options = createQueries(createClient(api, { baseUrl: await backend() })).get.queryOptions();
  const texts = new Map();
  const storage = {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  };
  const persister = createAsyncStoragePersister({ storage });
  const [before, after] = [0, 1].map(() => new QueryClient({ defaultOptions: exactHydration }));
  await before.prefetchQuery(options);
  await persistQueryClientSave({ queryClient: before, persister });
  await persistQueryClientRestore({ queryClient: after, persister });
  const restored = after.getQueryData(options.queryKey);
  expect(restored).toEqual(booking);
  expect([restored.day, restored.sent].map(dateDetails)).toEqual(
    [booking.day, booking.sent].map(dateDetails),
  );
});
