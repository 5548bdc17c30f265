import type { Api, Placement } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { html, toMarkup } from "../contract/html.js";
import type { HttpRoute } from "../contract/http-route.js";
import { once } from "../contract/objects.js";
import { splitPath } from "../contract/path.js";
import { checkRoute } from "../wire/plain/route-check.js";
import { Refusal } from "./failures.js";
import type { Answer, Operation } from "./operation.js";
import { isFromPage, readRoute } from "./read-route.js";
import { writePropagation } from "./write-propagation.js";
import { chosenType, offeredTypes, textAnswer, writeResult } from "./write-route.js";

/** A refusal as problem details, or as a fragment for a form. */
function writeRefusal(
  route: HttpRoute,
  { status, message, issues }: Refusal,
  request: Request,
): Answer {
  if (isFromPage(request) && chosenType(request, route) === "text/html") {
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

/** Serves a REST route. */
export function routeOperation(
  { json }: Api,
  endpoint: Endpoint & Placement,
  route: HttpRoute,
): Operation {
  const served = { endpoint, route, json };
  return {
    verbs: route.isShadowed ? [] : [route.method],
    spareVerbs: [
      ...(route.isShadowed ? [route.method] : []),
      ...(route.method === "GET" ? ["HEAD"] : []),
    ],
    segments: splitPath(route.path),
    checkTypes: once(() =>
      checkRoute(`${endpoint.apiName}.${endpoint.name}`, endpoint, route, json),
    ),
    read(exchange, options) {
      // Before the call, so that one whose answer is unwanted has no effect.
      if (!chosenType(exchange.request, route)) {
        throw new Refusal(406, `This route answers in ${offeredTypes(route).join(", ")}.`, []);
      }
      return readRoute(served, exchange, options);
    },
    write: (result, exchange) => writeResult(served, result, exchange),
    writeFailure: (failure, request) =>
      failure instanceof Refusal
        ? writeRefusal(route, failure, request)
        : writePropagation(served, failure),
    writeHidden: (_wasHandled, request) =>
      writeRefusal(route, new Refusal(500, "The server failed.", []), request),
  };
}
