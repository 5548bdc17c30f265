import type { Api } from "./api.js";
import { isObject } from "./objects.js";

const isApi = (value: unknown): value is Api =>
  isObject(value) && typeof value.name === "string" && isObject(value.procedures);

/** The `apis` that a module exports, or else every API that it exports. */
export function apisIn(exports: Record<string, unknown>): Api[] {
  const candidates: unknown[] = Array.isArray(exports.apis)
    ? exports.apis
    : Object.values(exports).flat();
  return [...new Set(candidates.filter(isApi))];
}
