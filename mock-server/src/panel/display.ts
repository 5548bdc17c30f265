import { isObject } from "@aesop/sdk/internal";

const mostItems = 200;
const longestText = 2000;
const deepest = 30;

/** A value as JSON for people to read: cut to a size, and with no secrets, since the screen is often shared. */
export function displayed(value: unknown, key = "", depth = 0): unknown {
  if (value != null && /password|secret|token/i.test(key)) return "•••";
  if (typeof value === "string")
    return value.length > longestText ? `${value.slice(0, longestText)}…` : value;
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Error) return value.message;
  if (value instanceof Blob) return `${value.size} bytes`;
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (depth > deepest) return "…";
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    const items: unknown[] = [...(value as Iterable<unknown>)];
    const shown = items.slice(0, mostItems).map((item) => displayed(item, "", depth + 1));
    return items.length > mostItems ? [...shown, `… and ${items.length - mostItems} more`] : shown;
  }
  if (!isObject(value)) return value ?? null;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, displayed(part, name, depth + 1)]),
  );
}
