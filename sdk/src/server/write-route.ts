import Negotiator from "negotiator";
import { toMarkup, type HtmlValue } from "../contract/html.js";
import { hasEnvelope, type HttpRoute, type Success } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { formatDisposition } from "../wire/file-names.js";
import { mismatch, within } from "../wire/mismatch.js";
import { isJsonType } from "../wire/plain/bodies.js";
import { encodeHeaders } from "../wire/plain/headers.js";
import { encodePlainJson } from "../wire/plain/json.js";
import { encodeXml } from "../wire/plain/xml.js";
import { eventAnswer } from "./event-stream.js";
import { jsonAnswer, type Answer, type Exchange } from "./operation.js";
import type { ServedRoute } from "./read-route.js";

/** One success of a route, and its status. */
type Outcome = Success & { readonly status: number };

/** The media types in which a route can answer, its own first. */
export function offeredTypes({ xml, html: render, accept = "" }: HttpRoute): string[] {
  return [
    isJsonType(accept) ? accept : "application/json",
    ...(render ? ["text/html"] : []),
    ...(xml ? ["application/xml", "text/xml"] : []),
  ];
}

/** The media type to answer a request in; none if it takes none that the route has. */
export function chosenType({ headers }: Request, route: HttpRoute): string | undefined {
  // htmx asks for anything at all.
  if (route.kind === "html" || (route.html && headers.has("hx-request"))) return "text/html";
  const offered = offeredTypes(route);
  if (offered.length === 1) return offered[0];
  return new Negotiator({ headers: { accept: headers.get("accept") ?? "*/*" } }).mediaType(offered);
}

/** An answer whose body is text. */
export function textAnswer(status: number, type: string, body: string): Answer {
  return {
    status,
    headers: {
      "content-type": `${type.split(";")[0]}; charset=utf-8`,
      "x-content-type-options": "nosniff",
    },
    body,
  };
}

function fileAnswer({ status, kind }: Outcome, file: unknown): Answer {
  if (!(file instanceof Blob)) mismatch("a File", file);
  const headers = {
    "content-type": file.type || "application/octet-stream",
    "content-length": String(file.size),
    "content-disposition": formatDisposition(
      kind === "file" ? "inline" : "attachment",
      (file as Partial<File>).name ?? "",
    ),
    "x-content-type-options": "nosniff",
    // Keeps a user's HTML or SVG out of this origin. Browsers show no PDF in a sandbox.
    ...(file.type !== "application/pdf" && { "content-security-policy": "sandbox" }),
  };
  return { status, headers, body: file };
}

function dataAnswer(
  { route, json }: ServedRoute,
  { status, kind, schema }: Outcome,
  result: unknown,
  request: Request,
): Answer {
  const { xml, html: render } = route;
  const type = chosenType(request, route) ?? "";
  let answer: Answer;
  if (render && type === "text/html")
    answer = textAnswer(status === 204 ? 200 : status, type, toMarkup(render(result as never)));
  else if (kind === "empty") answer = { status, headers: {}, body: null };
  else if (xml && type.endsWith("xml"))
    answer = textAnswer(status, type, encodeXml(schema, result, xml));
  else if (type === "application/json")
    answer = jsonAnswer(status, encodePlainJson(schema, result, json));
  else
    answer = {
      status,
      headers: { "content-type": type },
      body: encodePlainJson(schema, result, json),
    };
  return xml || render
    ? { ...answer, headers: { ...answer.headers, vary: "accept, hx-request" } }
    : answer;
}

function writeBody(
  served: ServedRoute,
  outcome: Outcome,
  result: unknown,
  exchange: Exchange,
): Answer {
  const { status } = outcome;
  const { accept = "" } = served.route;
  const text = (): string => (typeof result === "string" ? result : mismatch("string", result));
  switch (outcome.kind) {
    case "text":
      return textAnswer(status, /^[^*,]+$/.test(accept) ? accept : "text/plain", text());
    case "html":
      return textAnswer(status, "text/html", toMarkup(result as HtmlValue));
    case "file":
    case "attachment":
      return fileAnswer(outcome, result);
    case "redirect":
      return {
        status,
        headers: { location: text().replace(/[^!-~]+/gu, encodeURIComponent) },
        body: null,
      };
    case "events":
      return eventAnswer(served, result, exchange);
    default:
      return dataAnswer(served, outcome, result, exchange.request);
  }
}

function at<T>(part: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw within(error, part);
  }
}

/** The answer for what a route's function has returned. */
export function writeResult(served: ServedRoute, result: unknown, exchange: Exchange): Answer {
  const { endpoint, route } = served;
  const { kind, responses, responseHeaders } = route;
  const usual = { kind, schema: endpoint.result, status: route.status };
  if (!hasEnvelope(route)) return writeBody(served, usual, result, exchange);

  if (!isObject(result)) mismatch(`{ ${responses ? "status" : "headers"}, body }`, result);
  const status = Number(result.status);
  const outcome = responses
    ? {
        status,
        ...(responses[status] ??
          at("status", () => mismatch(Object.keys(responses).join(" or "), result.status))),
      }
    : usual;
  const headers =
    responseHeaders && at("headers", () => encodeHeaders(responseHeaders, result.headers ?? {}));
  const answer = at("body", () => writeBody(served, outcome, result.body, exchange));
  const lowered = Object.entries({ ...headers }).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  // Only the host can know how long the body is.
  const given = lowered.filter(([name]) => name !== "content-length" || answer.body === null);
  return { ...answer, headers: { ...answer.headers, ...Object.fromEntries(given) } };
}
