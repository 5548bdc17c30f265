// The panel as a page of its own, for a mock that is served over HTTP.
import type { Inspector } from "./inspector.js";
import { createPanel } from "./panel.js";

async function ask(method: string, args: unknown[]): Promise<unknown> {
  const init = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(args),
  };
  const response = await fetch(new URL(`../inspect/${method}`, import.meta.url), init).catch(
    (cause: unknown) => {
      throw new Error("The mock does not answer. Is it still running?", { cause });
    },
  );
  const { result, detail } = (await response.json()) as { result?: unknown; detail?: string };
  if (!response.ok) throw new Error(detail);
  return result;
}

const inspector = new Proxy({} as Inspector, {
  get:
    (_, method: string) =>
    (...args: unknown[]) =>
      ask(method, args),
});
const root = (document.querySelector("main") as HTMLElement).attachShadow({ mode: "open" });
const panel = await createPanel(inspector, root);
root.append(document.createElement("slot"), panel.node);
panel.show(true);
