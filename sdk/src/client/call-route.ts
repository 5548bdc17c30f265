import type { Endpoint } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";
import { once } from "../contract/objects.js";
import { inputOf, type RouteInput } from "../contract/route-input.js";
import { checkEndpoint } from "../contract/wire-form.js";
import { dispositionParameter, safeFileName } from "../wire/file-names.js";
import { decodePlainJson, hasFiles } from "../wire/plain/json.js";
import type { Caller } from "./call-procedure.js";
import { openEvents } from "./events.js";
import { checkedRequest, checkedResponse, encoded, textOf } from "./failures.js";
import type { CallOptions } from "./options.js";
import { routeFailure } from "./route-failure.js";
import { routeBody, routePath } from "./route-request.js";
import { roundTrip, urlOf, type Incoming, type Outgoing } from "./transport.js";

/** A route that knows how it is called. */
export interface CallableRoute extends HttpRoute {
  readonly createCaller: (name: string, endpoint: Endpoint) => Caller;
}

const accepted: Partial<Record<HttpRoute["kind"], string>> = {
  json: "application/json",
  empty: "application/json",
  events: "text/event-stream",
};

function toOutgoing(
  endpoint: Endpoint,
  { method, kind }: HttpRoute,
  input: RouteInput = {},
): Outgoing {
  const schema = inputOf(endpoint).body;
  const body = schema && routeBody(schema, input.body);
  const headers: Record<string, string> = { accept: accepted[kind] ?? "*/*" };
  if (typeof body === "string") headers["content-type"] = "application/json";
  // Shows that a GET with effects comes from a script, and not from a link on another site.
  if (method === "GET" && !endpoint.read) headers["x-remoting-proxy"] = "true";
  // A browser hides the target of a redirect unless it is followed.
  const redirect = kind === "redirect" && typeof document === "undefined" ? "manual" : undefined;
  return {
    method,
    path: routePath(endpoint, input),
    headers,
    body,
    redirect,
    isRepeatable: endpoint.read === true,
  };
}

function decodeResult(
  { result }: Endpoint,
  { kind }: HttpRoute,
  incoming: Incoming,
  lenient?: boolean,
): unknown {
  const { headers, url } = incoming.response;
  switch (kind) {
    case "empty":
      return undefined;
    case "text":
    case "html":
      return textOf(incoming);
    case "redirect":
      return new URL(headers.get("location") ?? url, incoming.request.split(" ")[1]).href;
    case "file":
    case "attachment": {
      const name = dispositionParameter(headers.get("content-disposition") ?? "", "filename");
      const type = headers.get("content-type") ?? "";
      return new File([incoming.bytes as BlobPart], safeFileName(name ?? ""), { type });
    }
    default:
      return decodePlainJson(result, textOf(incoming), lenient);
  }
}

/** Calls a REST route. */
export function routeCaller(name: string, endpoint: Endpoint): Caller {
  const route = endpoint.http as HttpRoute;
  const { kind } = route;
  const checkTypes = once(() => checkEndpoint(name, endpoint));

  async function call(args: unknown[], given: CallOptions): Promise<unknown> {
    checkTypes();
    const outgoing = await checkedRequest(name, endpoint.args, args, () =>
      toOutgoing(endpoint, route, endpoint.args.length > 0 ? (args[0] as RouteInput) : undefined),
    );
    if (kind === "events") return openEvents(name, endpoint, outgoing, given);

    const movesFiles = kind === "file" || kind === "attachment" || hasFiles(inputOf(endpoint).body);
    const options = movesFiles ? { ...given, timeout: given.timeout ?? false } : given;
    const incoming = await roundTrip(name, outgoing, options);
    const { ok, headers } = incoming.response;
    const lenient = options.nullAsEmptyString;
    if (!ok && !(kind === "redirect" && headers.has("location")))
      throw routeFailure(name, route, incoming, lenient);
    return checkedResponse(name, incoming, "result", () =>
      decodeResult(endpoint, route, incoming, lenient),
    );
  }

  return Object.assign(call, {
    url: (input: unknown, options: CallOptions) =>
      urlOf(
        encoded(name, () => routePath(endpoint, input as RouteInput)),
        options,
      ),
  });
}
