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

/** JSON text as an object; an empty one if it is anything else. */
export function parseObject(text: string): Record<string, unknown> {
  try {
    const json: unknown = JSON.parse(text);
    return isObject(json) ? json : {};
  } catch {
    return {};
  }
}

/** The error for a failed response. `reason` is the server's account, as text or `{ message }`. */
export function httpError(procedure: string, incoming: Incoming, reason: unknown): HttpError {
  const { message, issues } = isObject(reason) ? reason : { message: reason, issues: [] };
  const { status } = incoming.response;
  const guess = status === 404 ? ". Do baseUrl and the contract's route match the server?" : "";
  const account = typeof message === "string" ? `: ${message}` : guess;
  return new HttpError(
    procedure,
    `${incoming.request} answered ${status}${account}`,
    { ...failedResponse(incoming), reason: typeof message === "string" ? message : undefined },
    Array.isArray(issues) ? (issues as Issue[]) : [],
  );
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
    const isPage = /^\s*<(!doctype|html|head|body)/i.test(textOf(incoming));
    const message = isPage
      ? `${incoming.request} answered with an HTML page, not data. The request did not reach ` +
        "the API: set baseUrl, or add a dev-server proxy for this path."
      : formatIssue(root, error);
    throw new ContractError(procedure, message, error);
  }
}
