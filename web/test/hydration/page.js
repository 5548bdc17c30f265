// node page.js render <url> | hydrate <url>: one side of a server render, which passes by standard input.
import { readFileSync } from "node:fs";
import { createClient, dateDetails } from "@aesop/sdk";
import { createQueries, exactHydration } from "@aesop/sdk/query";
import {
  dehydrate,
  HydrationBoundary,
  QueryClient,
  QueryClientProvider,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { api } from "./contract.js";

const [side, baseUrl] = process.argv.slice(2);
const options = createQueries(createClient(api, { baseUrl })).get.queryOptions();
const client = new QueryClient({
  defaultOptions: { ...exactHydration, queries: { staleTime: Infinity, gcTime: Infinity } },
});

function Booking() {
  const { data } = useSuspenseQuery(options);
  const { id, day, sent, prices } = data;
  return createElement(
    "p",
    null,
    [id, day.getDate(), day.getHours(), dateDetails(sent).offsetMinutes, prices.get(1n)].join(" "),
  );
}
const page = (state) =>
  createElement(
    QueryClientProvider,
    { client },
    createElement(HydrationBoundary, { state }, createElement(Booking)),
  );

if (side === "render") {
  await client.prefetchQuery(options);
  console.log(JSON.stringify({ html: renderToString(page()), state: dehydrate(client) }));
} else {
  const { html, state } = JSON.parse(readFileSync(0, "utf8"));
  const { JSDOM } = await import("jsdom");
  const { window } = new JSDOM(`<div>${html}</div>`);
  globalThis.navigator ??= window.navigator;
  Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
  const [{ act }, { hydrateRoot }] = await Promise.all([
    import("react"),
    import("react-dom/client"),
  ]);
  const mismatches = [];
  const onRecoverableError = (error) => mismatches.push(error.message);
  await act(async () =>
    hydrateRoot(window.document.querySelector("div"), page(state), { onRecoverableError }),
  );
  console.log(JSON.stringify({ text: window.document.body.textContent, mismatches }));
  process.exit();
}
