import type { Api } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";
import { once } from "../contract/objects.js";
import type { RouteInput } from "../contract/route-input.js";
import { isForeignBlob, readForeignBlob } from "../wire/foreign-blobs.js";
import { checkRoute } from "../wire/plain/route-check.js";
import { urlOf } from "./address.js";
import type { Caller } from "./call-procedure.js";
import { openEvents } from "./events.js";
import { checkedRequest, encoded } from "./failures.js";
import { mergeOptions, type CallOptions } from "./options.js";
import { routeBody, routeHeaders, routePath } from "./route-request.js";
import { readResponse } from "./route-response.js";
import type { RouteTarget } from "./route-target.js";
import { roundTrip, type Outgoing } from "./transport.js";

/** A route that knows how it is called. */
export interface CallableRoute extends HttpRoute {
  readonly createCaller: (api: Api, method: string, endpoint: Endpoint) => Caller;
}

const accepted: Partial<Record<HttpRoute["kind"], string>> = {
  json: "application/json",
  empty: "application/json",
  events: "text/event-stream",
};

/** A request, and those of its headers that win over the caller's. */
function toOutgoing(
  { api, endpoint, route }: RouteTarget,
  input?: RouteInput,
): [Outgoing, Record<string, string>] {
  const { method, kind, accept = accepted[kind] ?? "*/*" } = route;
  const content = routeBody(endpoint, input, api.json);
  const headers: Record<string, string> = {
    accept,
    ...(content && { "content-type": content.type }),
  };
  // Shows that a GET with effects comes from a script, and not from a link on another site.
  if (method === "GET" && !endpoint.read) headers["x-remoting-proxy"] = "true";
  // A browser hides the target of a redirect unless it is followed.
  const redirect = kind === "redirect" && typeof document === "undefined" ? "manual" : undefined;
  return [
    {
      method,
      path: routePath(endpoint, input),
      headers,
      body: content?.body,
      redirect,
      isRepeatable: endpoint.read === true,
    },
    {
      ...routeHeaders(endpoint, input),
      ...(content?.needsType && { "content-type": content.type }),
    },
  ];
}

/** Calls a REST route. */
export function routeCaller(api: Api, method: string, endpoint: Endpoint): Caller {
  const name = `${api.name}.${method}`;
  const route = endpoint.http as HttpRoute;
  const target = { name, api, endpoint, route };
  const checkTypes = once(() => checkRoute(name, endpoint, route, api.json));
  const downloads = [route, ...Object.values(route.responses ?? {})].some(
    (each) => each?.kind === "file" || each?.kind === "attachment",
  );

  async function call(args: unknown[], given: CallOptions): Promise<unknown> {
    checkTypes();
    const input = endpoint.args.length > 0 ? (args[0] as RouteInput) : undefined;
    const [outgoing, headers] = await checkedRequest(name, endpoint.args, args, () =>
      toOutgoing(target, input),
    );
    const own = Object.keys(headers).length > 0 ? mergeOptions(given, { headers }) : given;
    if (route.kind === "events") return openEvents(target, outgoing, own);

    const file = outgoing.body instanceof Blob ? outgoing.body : undefined;
    const body = file && isForeignBlob(file) ? await readForeignBlob(file) : outgoing.body;
    const movesFiles = downloads || file !== undefined;
    const options = movesFiles ? { ...own, timeout: own.timeout ?? false } : own;
    return readResponse(
      target,
      await roundTrip(name, { ...outgoing, body }, options),
      options.nullAsEmptyString,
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
