import type { LoggedCall } from "../../call-log.js";
import type { Mock } from "../../mock.js";
import { element, type Section } from "./dom.js";

const listedCalls = 50;
const longestPreview = 4000;

function readable(key: string, value: unknown): unknown {
  // The panel is often on a shared screen.
  if (/password|secret|token/i.test(key)) return "•••";
  if (typeof value === "bigint") return String(value);
  if (value instanceof Error) return value.message;
  if (value instanceof Blob) return `${value.size} bytes`;
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

function item({
  procedure,
  args,
  result,
  error,
  status,
  milliseconds = 0,
}: LoggedCall): HTMLElement {
  const outcome = element(
    "span",
    { className: status && status < 400 ? "" : "failed" },
    `${status || "no answer"} · ${Math.round(milliseconds)} ms`,
  );
  const preview = element("pre");
  const ontoggle = (): void => {
    preview.textContent = JSON.stringify({ args, result, error }, readable, 1).slice(
      0,
      longestPreview,
    );
  };
  return element("details", { ontoggle }, element("summary", {}, procedure, outcome), preview);
}

/** The latest calls, newest first. */
export function callsSection(mock: Mock): Section {
  const log = element("div", { className: "calls", role: "group", ariaLabel: "Calls" });
  let items = new Map<LoggedCall, HTMLElement>();
  return {
    node: element("div", {}, element("b", {}, "Calls"), log),
    refresh() {
      const calls = mock
        .calls()
        .filter(({ status }) => status !== undefined)
        .slice(-listedCalls);
      // Entries that stay are left in place, so that an open one stays open.
      for (const [call, node] of items) if (!calls.includes(call)) node.remove();
      items = new Map(calls.map((call) => [call, items.get(call) ?? item(call)]));
      for (const node of items.values()) if (!node.parentNode) log.prepend(node);
    },
  };
}
