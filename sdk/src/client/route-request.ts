import type { Endpoint } from "../contract/endpoint.js";
import { splitPath, type HttpRoute } from "../contract/http-route.js";
import { inputOf, type RouteInput } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { Mismatch, mismatch, within } from "../wire/mismatch.js";
import { encodeFields, type Field } from "../wire/plain/fields.js";
import { encodePlainJson, hasFiles } from "../wire/plain/json.js";

/** Encodes one part of a route's argument, and names it in a mismatch. */
function encodePart<T>(part: keyof RouteInput, encode: () => T): T {
  try {
    return encode();
  } catch (error) {
    throw within(error, 0, part);
  }
}

function escapeSegment(name: string, value: Field[1] | undefined): string {
  try {
    // No escape keeps these from being read as a move to another path.
    if (typeof value !== "string" || /^\.{0,2}$/.test(value))
      mismatch("text that can be a path segment", value);
    return encodeURIComponent(value);
  } catch (error) {
    throw within(
      error instanceof URIError ? new Mismatch("expected well-formed text") : error,
      name,
    );
  }
}

/** The path and query of a call. */
export function routePath(endpoint: Endpoint, input: RouteInput = {}): string {
  const { params, query } = inputOf(endpoint);
  const path = encodePart("params", () => {
    const values = new Map(params && encodeFields(params, input.params));
    return splitPath((endpoint.http as HttpRoute).path).map((segment) =>
      segment.param === undefined
        ? encodeURI(segment.text)
        : escapeSegment(segment.param, values.get(segment.param)),
    );
  });
  const fields = query ? encodePart("query", () => encodeFields(query, input.query)) : [];
  const search = new URLSearchParams(fields as [string, string][]).toString();
  return `/${path.join("/")}${search && `?${search}`}`;
}

/** The body of a call: JSON text, or a form if it has files. */
export function routeBody(schema: Schema, value: unknown): string | FormData {
  return encodePart("body", () => {
    if (!hasFiles(schema)) return encodePlainJson(schema, value);
    const form = new FormData();
    for (const [name, field] of encodeFields(schema, value)) form.append(name, field);
    return form;
  });
}
