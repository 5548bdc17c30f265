import { errorSchemaOf } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { Mismatch } from "../wire/mismatch.js";
import { isJsonType } from "../wire/plain/bodies.js";
import { decodeJsonOrText } from "../wire/plain/text-body.js";
import { PropagatedError } from "./errors.js";
import { httpError, isPage, parseObject, textOf } from "./failures.js";
import { issuesOf } from "./route-issues.js";
import type { RouteTarget } from "./route-target.js";
import type { Incoming } from "./transport.js";

/** The server's own words in a body that is an object, under any of the usual names. */
function messageIn(problem: Record<string, unknown>): string | undefined {
  const {
    detail,
    Detail,
    message,
    Message,
    error_description: description,
    title,
    Title,
    error,
    Error: capital,
  } = problem;
  const inner = isObject(error) ? error.message : error;
  return [detail, Detail, message, Message, description, title, Title, inner, capital].find(
    (each) => typeof each === "string",
  );
}

/** The error for a route's failed response. It is typed if the body is what the contract says. */
export function routeFailure(
  { name, api, endpoint, route }: RouteTarget,
  incoming: Incoming,
  lenient?: boolean,
): Error {
  const { status, headers } = incoming.response;
  const text = textOf(incoming);
  const problem = parseObject(text);
  const issues = Array.isArray(problem.issues)
    ? problem.issues
    : issuesOf(problem.errors, endpoint, api.json);
  const plain = httpError(name, incoming, { message: messageIn(problem), issues });
  const schema = errorSchemaOf(route, status);
  if (!schema) return plain;
  try {
    const mayBeBare =
      text !== "" && !isJsonType(headers.get("content-type") ?? "") && !isPage(incoming);
    const value = { status, body: decodeJsonOrText(schema, text, mayBeBare, api.json, lenient) };
    return new PropagatedError(
      name,
      plain.reason ?? `${incoming.request} answered ${status}`,
      plain,
      value,
      plain.issues,
    );
  } catch (error) {
    // A proxy, or the server's own router, may answer with the same status.
    if (error instanceof Mismatch) return plain;
    throw error;
  }
}
