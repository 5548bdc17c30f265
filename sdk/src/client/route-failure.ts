import type { HttpRoute } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { Mismatch, type Issue } from "../wire/mismatch.js";
import { splitFieldName } from "../wire/plain/fields.js";
import { decodePlainJson } from "../wire/plain/json.js";
import { PropagatedError } from "./errors.js";
import { failedResponse, httpError, parseObject } from "./failures.js";
import type { Incoming } from "./transport.js";

/** The `errors` of ASP.NET Core's validation problem, as issues in the body. */
function issuesOf(errors: unknown): Issue[] {
  return Object.entries(isObject(errors) ? errors : {}).flatMap(([name, messages]) => {
    const steps = splitFieldName(name.replace(/^\$/, "")).map((step) =>
      /^\d+$/.test(step) ? Number(step) : step,
    );
    return [messages]
      .flat()
      .map((message) => ({ path: [0, "body", ...steps], message: String(message) }));
  });
}

/** The error for a route's failed response. It is typed if the body is what the contract says. */
export function routeFailure(
  name: string,
  { errors }: HttpRoute,
  incoming: Incoming,
  lenient?: boolean,
): Error {
  const response = failedResponse(incoming);
  const { status } = response;
  const problem = parseObject(response.body);
  const message =
    problem.detail ??
    problem.message ??
    problem.Message ??
    problem.title ??
    (isObject(problem.error) ? problem.error.message : undefined);
  const plain = httpError(name, incoming, {
    message,
    issues: problem.issues ?? issuesOf(problem.errors),
  });
  const schema = errors[status];
  if (!schema) return plain;
  try {
    const value = { status, body: decodePlainJson(schema, response.body, lenient) };
    const account =
      typeof message === "string" ? message : `${incoming.request} answered ${status}`;
    return new PropagatedError(name, account, plain, value, plain.issues);
  } catch (error) {
    // A proxy, or the server's own router, may answer with the same status.
    if (error instanceof Mismatch) return plain;
    throw error;
  }
}
