import { dateDetails } from "@aesop/sdk";

/** A value in a form that `toEqual` compares in full: dates with their ticks, and `__proto__` keys. */
export function exact(value) {
  if (value instanceof Date) return dateDetails(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return { bytes: [...value] };
  if (Array.isArray(value)) return value.map(exact);
  if (value instanceof Set) return { set: new Set([...value].map(exact)) };
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const kind = value instanceof Map ? "map" : "object";
  return { [kind]: new Set(entries.map(exact)) };
}
