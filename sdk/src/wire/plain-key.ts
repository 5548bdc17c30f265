import { isBytes } from "../contract/scalar-forms.js";
import { toBase64 } from "./base64.js";
import { toMoment } from "./dates.js";

function inOrder(items: unknown[]): string[] {
  return items.map((item) => JSON.stringify(item)).sort();
}

/**
 * Plain JSON data that is the same for equal values and differs for others. It needs no schema,
 * so it cannot fail on the half-filled arguments of a disabled query.
 */
export function plainKey(value: unknown): unknown {
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(plainKey);
  if (value instanceof Date) {
    const { wallClock, extraTicks, kind, offset = null } = toMoment(value);
    return { $date: [wallClock, extraTicks, kind, offset] };
  }
  if (value instanceof Map) return { $map: inOrder([...value].map(plainKey)) };
  if (value instanceof Set) return { $set: inOrder([...value].map(plainKey)) };
  if (isBytes(value)) return { $bytes: toBase64(value) };
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  entries.sort(([left], [right]) => (left < right ? -1 : 1));
  // A prefix keeps `__proto__` and the marks above from being mistaken for anything else.
  const safe = (key: string): string => (/^(\$|__proto__$)/.test(key) ? `$$${key}` : key);
  return Object.fromEntries(entries.map(([key, item]) => [safe(key), plainKey(item)]));
}
