import { createMock } from "@aesop/mock-server";
import { indexedDbStore, startMock } from "@aesop/mock-server/browser";
import { createClient, trackProgress } from "@aesop/sdk";
import "htmx.org";
import { api, options } from "../contract";

const { backend, proxy } = Object.fromEntries(new URLSearchParams(location.search));
const passing = proxy && { proxy, passthrough: [api] };
// Without the plugin's announcement of its worker, the mock runs in the page.
if (backend === "page") document.querySelector('meta[name="mockServiceWorker.js"]').remove();
const running =
  backend === "http"
    ? { mode: "http" }
    : await startMock(createMock([api], { ...options, ...passing, store: indexedDbStore() }));
Object.assign(window, {
  client: createClient(api, { multipart: true }),
  trackProgress,
  mode: running.mode,
});
