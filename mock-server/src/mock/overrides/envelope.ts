// The result of a route that declares several statuses, or headers: `{ status, headers, body }`.
import type { Endpoint, Schema } from "@aesop/sdk";
import {
  brokenRules,
  fieldsOf,
  formatDisposition,
  hasEnvelope,
  isObject,
  plainKey,
  type HttpRoute,
} from "@aesop/sdk/internal";
import { isString } from "../../schema/fields.js";
import { hash } from "../../schema/hash.js";
import type { MockCall } from "./override.js";

/** What the mock has found out about a call, beside the body of its answer. */
export interface Findings {
  readonly headers?: Readonly<Record<string, unknown>>;
  /** The key of the record that the call has made. */
  readonly createdKey?: string;
}

/** The text of the headers whose meaning HTTP settles. */
function standardHeader(
  name: string,
  body: unknown,
  { request }: MockCall,
  { createdKey }: Findings,
): string | undefined {
  if (/^etag$/i.test(name)) return `"${hash(JSON.stringify(plainKey(body)) ?? "").toString(36)}"`;
  if (/^content-type$/i.test(name))
    return body instanceof Blob
      ? body.type
      : typeof body === "string"
        ? "text/plain"
        : "application/json";
  if (/^content-disposition$/i.test(name))
    return body instanceof File ? formatDisposition("attachment", body.name) : "inline";
  if (/^allow$/i.test(name)) return "GET, HEAD, OPTIONS";
  if (!/^(content-)?location$/i.test(name)) return undefined;
  const { pathname } = new URL(request.url);
  const own = createdKey && `/${encodeURIComponent(createdKey)}`;
  return own && !pathname.endsWith(own) ? pathname.replace(/\/?$/, own) : pathname;
}

function headersFor(schema: Schema, body: unknown, call: MockCall, findings: Findings): object {
  const headers = { ...(call.fake(schema) as object) } as Record<string, unknown>;
  for (const [name, field] of Object.entries(fieldsOf(schema))) {
    const standard = isString(field) ? standardHeader(name, body, call, findings) : undefined;
    const known = findings.headers?.[name] ?? standard;
    if (known !== undefined && brokenRules(field, known).length === 0) headers[name] = known;
    else if (findings.headers && name in findings.headers) headers[name] = findings.headers[name];
    // Fake text may have letters that no header can.
    const text = headers[name];
    if (typeof text === "string")
      headers[name] = text
        .normalize("NFD")
        .replace(/[^ -~]/g, "")
        .trim();
  }
  return headers;
}

/** 201 for a new record and another status for all else, where the body fits it. */
function statusFor({ responses = {}, status }: HttpRoute, { createdKey }: Findings): number {
  const fitting = Object.entries(responses)
    .filter(
      ([each, success]) =>
        Number(each) < 300 &&
        (success?.kind === "empty" || success?.schema === responses[status]?.schema),
    )
    .map(([each]) => Number(each));
  return fitting.find((each) => (each === 201) === (createdKey !== undefined)) ?? status;
}

/** A body as the result of its endpoint. */
export function asResult(
  { http }: Endpoint,
  body: unknown,
  call: MockCall,
  findings: Findings = {},
): unknown {
  if (!http || !hasEnvelope(http)) return body;
  const { responses, responseHeaders } = http;
  return {
    ...(responses && { status: statusFor(http, findings) }),
    ...(responseHeaders && { headers: headersFor(responseHeaders, body, call, findings) }),
    body,
  };
}

/** A result with another body. */
export async function changeBody(
  { http, result: schema }: Endpoint,
  result: unknown,
  change: (body: unknown, schema: Schema) => Promise<unknown>,
): Promise<unknown> {
  if (!http || !hasEnvelope(http)) return change(result, schema);
  if (!isObject(result)) return result;
  return {
    ...result,
    body: await change(result.body, http.responses?.[Number(result.status)]?.schema ?? schema),
  };
}
