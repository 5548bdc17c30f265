import Negotiator from "negotiator";
import type { Endpoint } from "../contract/endpoint.js";
import { html, toMarkup, type HtmlValue } from "../contract/html.js";
import { splitPath, type HttpRoute } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { formatDisposition } from "../wire/file-names.js";
import { mismatch } from "../wire/mismatch.js";
import { encodePlainJson } from "../wire/plain/json.js";
import { encodeXml } from "../wire/plain/xml.js";
import { eventAnswer } from "./event-stream.js";
import { Refusal, type Propagation } from "./failures.js";
import { jsonAnswer, type Answer, type Exchange, type Operation } from "./operation.js";
import { readRoute } from "./read-route.js";

/** The media types in which a route can answer, its own first. */
export function offeredTypes({ xml, html: render }: HttpRoute): string[] {
  return [
    "application/json",
    ...(render ? ["text/html"] : []),
    ...(xml ? ["application/xml", "text/xml"] : []),
  ];
}

function chosenType({ headers }: Request, route: HttpRoute): string | undefined {
  // htmx asks for anything at all.
  if (route.kind === "html" || (route.html && headers.has("hx-request"))) return "text/html";
  const offered = offeredTypes(route);
  if (offered.length === 1) return offered[0];
  return new Negotiator({ headers: { accept: headers.get("accept") ?? "*/*" } }).mediaType(offered);
}

function textAnswer(status: number, type: string, body: string): Answer {
  return {
    status,
    headers: { "content-type": `${type}; charset=utf-8`, "x-content-type-options": "nosniff" },
    body,
  };
}

function fileAnswer({ status, kind }: HttpRoute, file: unknown): Answer {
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
  { result: schema }: Endpoint,
  route: HttpRoute,
  result: unknown,
  request: Request,
): Answer {
  const { status, kind, xml, html: render } = route;
  const type = chosenType(request, route) ?? "";
  let answer: Answer;
  if (render && type === "text/html")
    answer = textAnswer(status === 204 ? 200 : status, type, toMarkup(render(result as never)));
  else if (kind === "empty") answer = { status, headers: {}, body: null };
  else if (xml && type.endsWith("xml"))
    answer = textAnswer(status, type, encodeXml(schema, result, xml));
  else answer = jsonAnswer(status, encodePlainJson(schema, result));
  return xml || render
    ? { ...answer, headers: { ...answer.headers, vary: "accept, hx-request" } }
    : answer;
}

function writeResult(
  endpoint: Endpoint,
  route: HttpRoute,
  result: unknown,
  exchange: Exchange,
): Answer {
  const { status } = route;
  const text = (): string => (typeof result === "string" ? result : mismatch("string", result));
  switch (route.kind) {
    case "text":
      return textAnswer(status, "text/plain", text());
    case "html":
      return textAnswer(status, "text/html", toMarkup(result as HtmlValue));
    case "file":
    case "attachment":
      return fileAnswer(route, result);
    case "redirect":
      return {
        status,
        headers: { location: text().replace(/[^!-~]+/gu, encodeURIComponent) },
        body: null,
      };
    case "events":
      return eventAnswer(endpoint, result, exchange);
    default:
      return dataAnswer(endpoint, route, result, exchange.request);
  }
}

/** A refusal as problem details, or as a fragment for a form. */
function writeRefusal(
  route: HttpRoute,
  { status, message, issues }: Refusal,
  request: Request,
): Answer {
  const isFromPage =
    request.headers.has("hx-request") || request.headers.get("accept")?.includes("text/html");
  if (isFromPage && chosenType(request, route) === "text/html") {
    const lines =
      issues.length > 0
        ? issues.map((issue) => `${issue.path.slice(2).join(".")}: ${issue.message}`)
        : [message];
    return textAnswer(
      status,
      "text/html",
      toMarkup(html`<div role="alert">${lines.map((line) => html`<p>${line}</p>`)}</div>`),
    );
  }
  const body = JSON.stringify({ title: "The request failed.", status, detail: message, issues });
  return { status, headers: { "content-type": "application/problem+json" }, body };
}

function writePropagation({ errors }: HttpRoute, { value }: Propagation): Answer {
  const { status, body } = isObject(value) ? value : { status: undefined, body: undefined };
  const schema = errors[status as number];
  if (!schema)
    mismatch(
      `{ status, body } with a status from \`errors\` (${Object.keys(errors).join(", ")})`,
      status ?? value,
    );
  return jsonAnswer(status as number, encodePlainJson(schema, body));
}

/** Serves a REST route. */
export function routeOperation(endpoint: Endpoint, route: HttpRoute): Operation {
  return {
    verbs: route.method === "GET" ? ["GET", "HEAD"] : [route.method],
    segments: splitPath(route.path),
    read(exchange, options) {
      // Before the call, so that one whose answer is unwanted has no effect.
      if (!chosenType(exchange.request, route)) {
        throw new Refusal(406, `This route answers in ${offeredTypes(route).join(", ")}.`, []);
      }
      return readRoute(endpoint, exchange, options);
    },
    write: (result, exchange) => writeResult(endpoint, route, result, exchange),
    writeFailure: (failure, request) =>
      failure instanceof Refusal
        ? writeRefusal(route, failure, request)
        : writePropagation(route, failure),
    writeHidden: (_wasHandled, request) =>
      writeRefusal(route, new Refusal(500, "The server failed.", []), request),
  };
}
