import { isPlainObject, setOwn } from "../contract/objects.js";
import { isBytes } from "../contract/scalar-forms.js";
import { plainKey } from "../wire/plain-key.js";

/** A `select` may give a value that contains itself. */
const maxDepth = 500;

const areSame = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, index) => Object.is(item, right[index]));

function shareItems(
  before: readonly unknown[],
  next: readonly unknown[],
  depth: number,
): readonly unknown[] {
  const items = next.map((item, index) => share(before[index], item, depth + 1));
  return areSame(before, items) ? before : items;
}

function shareFields(
  before: Record<string, unknown>,
  next: Record<string, unknown>,
  depth: number,
): unknown {
  const keys = Object.keys(next);
  const shared: Record<string, unknown> = {};
  let isSame = keys.length === Object.keys(before).length;
  for (const key of keys) {
    const isKnown = Object.hasOwn(before, key);
    const value = isKnown ? share(before[key], next[key], depth + 1) : next[key];
    setOwn(shared, key, value);
    isSame &&= isKnown && Object.is(value, before[key]);
  }
  return isSame ? before : shared;
}

function share(before: unknown, next: unknown, depth: number): unknown {
  if (typeof next !== "object" || before === next || depth > maxDepth) return next;
  if (Array.isArray(before) && Array.isArray(next)) return shareItems(before, next, depth);
  if (isPlainObject(before) && isPlainObject(next)) return shareFields(before, next, depth);
  if (before instanceof Date && next instanceof Date)
    return JSON.stringify(plainKey(before)) === JSON.stringify(plainKey(next)) ? before : next;
  if (isBytes(before) && isBytes(next))
    return before.length === next.length && before.every((byte, index) => byte === next[index])
      ? before
      : next;
  if (before instanceof Set && next instanceof Set) {
    const known = [...(before as Set<unknown>)];
    const items = shareItems(known, [...(next as Set<unknown>)], depth);
    return items === known ? before : new Set(items);
  }
  if (before instanceof Map && next instanceof Map) {
    const known = [...(before as Map<unknown, unknown>)];
    const entries = shareItems(known, [...(next as Map<unknown, unknown>)], depth);
    return entries === known ? before : new Map(entries as typeof known);
  }
  return next;
}

/** New data with each unchanged part taken from the old. TanStack Query's own knows only JSON. */
export function structuralSharing(before: unknown, next: unknown): unknown {
  return share(before, next, 0);
}
