import type { Api } from "../contract/api.js";
import { hasEnvelope, type Success } from "../contract/http-route.js";
import type { Schema } from "../contract/schema.js";
import { dispositionParameter, safeFileName } from "../wire/file-names.js";
import { Mismatch, mismatch, within } from "../wire/mismatch.js";
import { headerParameter, mediaType } from "../wire/multipart.js";
import { decodeHeaders } from "../wire/plain/headers.js";
import { watchingCase, type OtherCase } from "../wire/plain/letter-case.js";
import { decodeJsonOrText } from "../wire/plain/text-body.js";
import { checkedResponse, pageError, textOf } from "./failures.js";
import { routeFailure } from "./route-failure.js";
import type { RouteTarget } from "./route-target.js";
import { isDetour } from "./sign-in-page.js";
import type { Incoming } from "./transport.js";

const warned = /* @__PURE__ */ new WeakSet<Api>();

/** Reading forgives the letter case, but a server that does not would lose the fields that we send. */
function warnOfCase({ api, name }: RouteTarget, [expected, found]: OtherCase): void {
  if (api.json || warned.has(api)) return;
  warned.add(api);
  const names = /^\p{Lu}/u.test(found) ? "pascal" : "camel";
  console.warn(
    `${name}: the server wrote "${found}" where the contract has "${expected}". It may pass over the fields ` +
      `that it is sent. Add { json: systemTextJson({ names: "${names}" }) } to defineApi("${api.name}", …), ` +
      "or the style of the serializer that it has.",
  );
}

/** Decodes JSON from a route's server. */
export function readData(
  target: RouteTarget,
  schema: Schema,
  text: string,
  mayBeBare: boolean,
  lenient?: boolean,
): unknown {
  const [value, otherCase] = watchingCase(() =>
    decodeJsonOrText(schema, text, mayBeBare, target.api.json, lenient),
  );
  if (otherCase) warnOfCase(target, otherCase);
  return value;
}

/** A body as text, in the encoding that its type names. */
function textIn({ bytes, response }: Incoming): string {
  const charset = headerParameter(response.headers.get("content-type") ?? "", "charset") ?? "utf-8";
  try {
    const decoder = new TextDecoder(charset);
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return mismatch("text in a known encoding", charset);
  }
}

function readBody(
  target: RouteTarget,
  { kind, schema }: Success,
  incoming: Incoming,
  lenient?: boolean,
): unknown {
  const { headers, url } = incoming.response;
  const type = headers.get("content-type") ?? "";
  switch (kind) {
    case "empty":
      return undefined;
    case "text":
    case "html":
      return textIn(incoming);
    case "redirect":
      return new URL(headers.get("location") ?? url, incoming.request.split(" ")[1]).href;
    case "file":
    case "attachment": {
      const name = dispositionParameter(headers.get("content-disposition") ?? "", "filename");
      return new File([incoming.bytes as BlobPart], safeFileName(name ?? ""), { type });
    }
    default:
      return readData(target, schema, textOf(incoming), mediaType(type) === "text/plain", lenient);
  }
}

function readHeaders(schema: Schema, headers: Headers): unknown {
  try {
    return decodeHeaders(schema, headers);
  } catch (error) {
    if (error instanceof Mismatch && !headers.has(String(error.path[0])))
      error.message +=
        " (a server of another origin must name it in Access-Control-Expose-Headers)";
    throw within(error, "headers");
  }
}

/** The result that a response stands for. Throws if it is a failure, or a page in place of an answer. */
export function readResponse(target: RouteTarget, incoming: Incoming, lenient?: boolean): unknown {
  const { name, endpoint, route } = target;
  const { ok, status, headers } = incoming.response;
  const { kind, responses, responseHeaders } = route;
  const success = responses ? responses[status] : { kind, schema: endpoint.result };
  const isSuccess =
    ok || (success?.kind === "redirect" ? headers.has("location") : responses && success);
  if (!isSuccess) throw routeFailure(target, incoming, lenient);
  if (isDetour(success?.kind ?? kind, incoming, route.accept)) throw pageError(name, incoming);

  return checkedResponse(name, incoming, "result", () => {
    if (!success) mismatch(`the status ${Object.keys(responses ?? {}).join(" or ")}`, status);
    if (!hasEnvelope(route)) return readBody(target, success, incoming, lenient);
    const known = {
      ...(responses && { status }),
      ...(responseHeaders && { headers: readHeaders(responseHeaders, headers) }),
    };
    try {
      return { ...known, body: readBody(target, success, incoming, lenient) };
    } catch (error) {
      throw within(error, "body");
    }
  });
}
