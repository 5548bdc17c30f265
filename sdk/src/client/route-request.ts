import type { JsonStyle } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";
import { shapeOf } from "../contract/inspect.js";
import { memoize } from "../contract/objects.js";
import { parametersOf, splitPath, type Parameter, type Segment } from "../contract/path.js";
import { inputOf, withoutOption, type RouteInput } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { checkBytes } from "../wire/json/scalars.js";
import { Mismatch, mismatch, within } from "../wire/mismatch.js";
import { brokenConstraint, matchSegment } from "../wire/path-matching.js";
import { bodyKindOf } from "../wire/plain/bodies.js";
import { innermost } from "../wire/plain/field-names.js";
import { encodeFields, type Field } from "../wire/plain/fields.js";
import { writeMultipart } from "../wire/plain/form-data.js";
import { encodeHeaders } from "../wire/plain/headers.js";
import { encodePlainJson } from "../wire/plain/json.js";

type Values = ReadonlyMap<string, Field[1]>;

/** The body of a call, and its media type. */
export interface Content {
  readonly body: string | Blob;
  readonly type: string;
  /** Whether the body cannot be read under any other type, as a form with its boundary cannot. */
  readonly needsType?: boolean;
}

const segmentsOf = /* @__PURE__ */ memoize(({ path }: HttpRoute) => splitPath(path));

/** Runs the encoder of a part of a route's argument, and names that part in a mismatch. */
function at<T>(path: readonly (string | number)[], encode: () => T): T {
  try {
    return encode();
  } catch (error) {
    throw within(
      error instanceof URIError ? new Mismatch("expected well-formed text") : error,
      ...path,
    );
  }
}

function escaped(parameter: Parameter, value: Field[1] | undefined, isAlone: boolean): string {
  if (typeof value !== "string") mismatch("text that can be a path segment", value);
  const pieces = parameter.isRest ? value.split("/") : [value];
  // No escape keeps these from being read as a move to another path.
  const isMove = pieces.some((piece) => isAlone && /^\.\.?$/.test(piece));
  if (isMove || (value === "" && !parameter.isRest))
    mismatch("text that can be a path segment", value);
  const broken = brokenConstraint(parameter, value);
  if (broken) mismatch(`text that keeps to :${broken}`, value);
  return pieces.map(encodeURIComponent).join("/");
}

function fillSegment(segment: Segment, values: Values): string {
  if (segment.param === undefined) return encodeURI(segment.text);
  const { parts } = segment;
  const filled = parts.map((part) =>
    typeof part === "string"
      ? encodeURI(part)
      : at([part.name], () =>
          escaped(part, values.get(part.name) ?? part.fallback, parts.length === 1),
        ),
  );
  const read =
    parts.length > 1 ? matchSegment(parts, decodeURIComponent(filled.join(""))) : undefined;
  const misread =
    parts.length > 1 &&
    parametersOf(segment).findLast(({ name }, index) => read?.[index] !== values.get(name));
  if (misread)
    at([misread.name], () =>
      mismatch("text without what stands between the path's parameters", values.get(misread.name)),
    );
  return filled.join("");
}

/** A query string or a form's body. */
function urlEncoded(fields: readonly Field[]): string {
  const texts = fields.map(([name, value]) => [
    name,
    typeof value === "string" ? value : mismatch("text", value),
  ]);
  // This throws for half of a surrogate pair, which `URLSearchParams` would replace.
  encodeURIComponent(texts.join());
  return String(new URLSearchParams(texts));
}

/** The path and query of a call. */
export function routePath(endpoint: Endpoint, input: RouteInput = {}): string {
  const route = endpoint.http as HttpRoute;
  const { params, query } = inputOf(endpoint);
  const path = at([0, "params"], () => {
    const values = new Map(params && encodeFields(withoutOption(params), input.params ?? {}));
    const isNeeded = (segment: Segment): boolean =>
      segment.param === undefined ||
      parametersOf(segment).some(({ name, isOptional }) => !isOptional || values.has(name));
    const segments = segmentsOf(route);
    return segments
      .slice(0, segments.findLastIndex(isNeeded) + 1)
      .map((segment) => fillSegment(segment, values));
  });
  const search = query
    ? at([0, "query"], () =>
        urlEncoded(encodeFields(withoutOption(query), input.query ?? {}, route.formats)),
      )
    : "";
  return `/${path.join("/")}${search && `?${search}`}`;
}

/** The headers that a route declares, for one call. */
export function routeHeaders(
  endpoint: Endpoint,
  input: RouteInput = {},
): Record<string, string> | undefined {
  const { headers } = inputOf(endpoint);
  return (
    headers && at([0, "headers"], () => encodeHeaders(withoutOption(headers), input.headers ?? {}))
  );
}

function rawContent(schema: Schema, value: unknown, type = "application/octet-stream"): Content {
  const { kind } = innermost(schema);
  if (kind === "bytes") return { type, body: new Blob([checkBytes(value) as BlobPart]) };
  if (kind === "string")
    return {
      // `fetch` sends text as UTF-8, whatever the type says.
      type: type.replace(/(charset=)[^;]*/i, "$1utf-8"),
      body: typeof value === "string" ? value : mismatch("string", value),
    };
  if (!(value instanceof Blob)) mismatch("a file", value);
  // A route may take any of several types, such as `image/*`, and then the file says which it is.
  const isOpen = type === "application/octet-stream" || type.includes("*");
  return { body: value, type: isOpen ? value.type || "application/octet-stream" : type };
}

/** The body of a call; none if the route has none, or an optional one is left out. */
export function routeBody(
  endpoint: Endpoint,
  input: RouteInput = {},
  json?: JsonStyle,
): Content | undefined {
  const route = endpoint.http as HttpRoute;
  const schema = inputOf(endpoint).body;
  if (!schema) return undefined;
  const shape = shapeOf(schema);
  const kind = bodyKindOf(route, schema);
  const value =
    shape.kind === "option" && input.body === undefined ? shape.leftOut?.() : input.body;
  if (
    shape.kind === "option" &&
    (value === undefined ? shape.leftOut : value === null && kind !== "json")
  )
    return undefined;
  return at([0, "body"], () => {
    if (kind === "raw") return rawContent(schema, value, route.contentType);
    if (kind === "json")
      return {
        body: encodePlainJson(schema, value, json),
        type: route.contentType ?? "application/json",
      };
    const fields = encodeFields(withoutOption(schema), value, route.formats);
    if (kind === "multipart") return { ...writeMultipart(fields), needsType: true };
    return { body: urlEncoded(fields), type: "application/x-www-form-urlencoded", needsType: true };
  });
}
