import { isObject } from "../contract/objects.js";
import type { Schema } from "../contract/schema.js";
import { Mismatch, formatIssue, type Issue } from "../wire/mismatch.js";
import { brokenArgumentRules } from "../wire/rules.js";
import { ContractError, HttpError, InvalidArgumentsError, type FailedResponse } from "./errors.js";
import type { Incoming } from "./transport.js";

const utf8 = /* @__PURE__ */ new TextDecoder();

/** A response's body as text. */
export function textOf({ bytes }: Incoming): string {
  return utf8.decode(bytes);
}

/** What an error keeps of a failed response. */
export function failedResponse(incoming: Incoming): FailedResponse {
  const { status, headers } = incoming.response;
  return { status, headers, body: textOf(incoming) };
}

/** What some JSON text holds; the text itself if it is no JSON. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** JSON text as an object; an empty one if it is anything else. */
export function parseObject(text: string): Record<string, unknown> {
  const json = parsed(text);
  return isObject(json) ? json : {};
}

/** Longer text is a trace or a dump, and no reason to show. */
const maxReasonLength = 1000;

/** The error for a failed response. `account` is the server's, as text or `{ message }`, if its body has one. */
export function httpError(procedure: string, incoming: Incoming, account: unknown): HttpError {
  const response = failedResponse(incoming);
  const { status, body } = response;
  const { message = parsed(body.trim()), issues } = isObject(account)
    ? account
    : { message: account, issues: [] };
  const isText =
    typeof message === "string" &&
    (message !== body.trim() || (/^[^<{[]/.test(message) && message.length <= maxReasonLength));
  const reason = isText ? message : undefined;
  const guess = status === 404 ? ". Do baseUrl and the contract's route match the server?" : "";
  return new HttpError(
    procedure,
    `${incoming.request} answered ${status}${reason ? `: ${reason}` : guess}`,
    { ...response, reason },
    Array.isArray(issues) ? (issues as Issue[]) : [],
  );
}

/** Whether a response is an HTML page. */
export function isPage(incoming: Incoming): boolean {
  return /^\s*<(!|html|head|body)/i.test(utf8.decode(incoming.bytes.subarray(0, 200)));
}

/** The error for a page that came in place of an answer. */
export function pageError(
  procedure: string,
  { request, response }: Incoming,
  cause?: unknown,
): Error {
  const message = response.redirected
    ? `was redirected to ${response.url}. Has the sign-in expired?`
    : "answered with an HTML page, not data. Set baseUrl, or add a dev-server proxy for this path.";
  return new ContractError(procedure, `${request} ${message}`, cause);
}

/** Encodes some of a call's arguments, and explains those that do not fit. */
export function encoded<T>(procedure: string, encode: () => T): T {
  try {
    return encode();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    throw new InvalidArgumentsError(procedure, [{ path: error.path, message: error.message }]);
  }
}

/** Encodes a call's arguments and checks their rules. */
export async function checkedRequest<T>(
  procedure: string,
  schemas: readonly Schema[],
  args: unknown[],
  encode: () => T,
): Promise<T> {
  const request = encoded(procedure, encode);
  const issues = await brokenArgumentRules(schemas, args);
  if (issues.length > 0) throw new InvalidArgumentsError(procedure, issues);
  return request;
}

/** Decodes a response, and explains one that does not fit. `root` names the value in messages. */
export function checkedResponse<T>(
  procedure: string,
  incoming: Incoming,
  root: string,
  decode: () => T,
): T {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    if (isPage(incoming)) throw pageError(procedure, incoming, error);
    throw new ContractError(procedure, formatIssue(root, error), error);
  }
}
