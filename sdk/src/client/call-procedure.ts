import { procedurePath, type Api } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { shapeOf } from "../contract/inspect.js";
import { isObject, once } from "../contract/objects.js";
import type { Schema } from "../contract/schema.js";
import { checkProcedure } from "../contract/wire-form.js";
import { decodeJson, encodeJson, fableJson } from "../wire/json/fable.js";
import { readJson } from "../wire/json/parse.js";
import { convertEach, Mismatch } from "../wire/mismatch.js";
import { PropagatedError } from "./errors.js";
import {
  checkedRequest,
  checkedResponse,
  failedResponse,
  httpError,
  parseObject,
  textOf,
} from "./failures.js";
import type { CallOptions } from "./options.js";
import { roundTrip, type Incoming } from "./transport.js";

/** Makes one call of an endpoint. */
export interface Caller {
  (args: unknown[], options: CallOptions): Promise<unknown>;
  /** Gives a route's address. */
  readonly url?: (input: unknown, options: CallOptions) => string;
}

function encodeBody({ args: schemas }: Endpoint, args: unknown[], multipart?: boolean): BodyInit {
  const toJson = (schema: Schema, index: number): string => encodeJson(schema, args[index]);
  const toForm = multipart && schemas.map((schema) => shapeOf(schema).toForm).find(Boolean);
  return toForm ? toForm(schemas, args, toJson) : `[${convertEach(schemas, toJson).join()}]`;
}

function decodeResult(
  api: Api,
  { result }: Endpoint,
  incoming: Incoming,
  lenient = false,
): unknown {
  const type = incoming.response.headers.get("content-type") ?? "";
  if (type.includes(api.binary ? "application/json" : "msgpack")) {
    const [mode, cure] = api.binary ? ["JSON", "without"] : ["binary", "with"];
    throw new Mismatch(`the server is in ${mode} mode; generate the contract ${cure} --binary`);
  }
  if (api.binary) return api.binary.decode(result, incoming.bytes, lenient);
  const isRaw = shapeOf(result).kind === "bytes" && !/^(text\/html|application\/json)/.test(type);
  // A copy, since the bytes may be a view into a larger buffer.
  return isRaw ? new Uint8Array(incoming.bytes) : decodeJson(result, textOf(incoming), lenient);
}

function failure(name: string, endpoint: Endpoint, incoming: Incoming, lenient?: boolean): Error {
  const response = failedResponse(incoming);
  const { error, ignored } = parseObject(response.body);
  if (response.status !== 500 || ignored !== false) return httpError(name, incoming, error);

  const codec = endpoint.error && fableJson(lenient)(endpoint.error);
  const value = codec
    ? checkedResponse(name, incoming, "error", () =>
        readJson(response.body, (json) => codec.decode((json as { error: unknown }).error)),
      )
    : error;
  const account = isObject(error) ? (error.message ?? error.Message ?? error) : error;
  const reason = typeof account === "string" ? account : undefined;
  return new PropagatedError(
    name,
    reason ?? JSON.stringify(account),
    { ...response, reason },
    value,
  );
}

/** Calls a procedure the way Fable.Remoting's own clients do. */
export function procedureCaller(api: Api, method: string, endpoint: Endpoint): Caller {
  const name = `${api.name}.${method}`;
  const path = encodeURI(procedurePath(api, method)).replace(/[?#]/g, encodeURIComponent);
  const isRepeatable = endpoint.read === true;
  // The server takes POST for everything, and caches and proxies never repeat one.
  const isGet = isRepeatable && endpoint.args.length === 0;
  const checkTypes = once(() => checkProcedure(name, endpoint));

  return async (args, options) => {
    checkTypes();
    const body = await checkedRequest(name, endpoint.args, args, () =>
      encodeBody(endpoint, args, options.multipart),
    );
    const headers: Record<string, string> = { "x-remoting-proxy": "true" };
    // Upstream's ASP.NET Core adapter fails without a Content-Type, even on a GET.
    if (typeof body === "string") headers["content-type"] = "application/json; charset=utf-8";

    const request = isGet ? { method: "GET" } : { method: "POST", body };
    const incoming = await roundTrip(name, { ...request, path, headers, isRepeatable }, options);
    if (!incoming.response.ok) throw failure(name, endpoint, incoming, options.nullAsEmptyString);

    const result = checkedResponse(name, incoming, "result", () =>
      decodeResult(api, endpoint, incoming, options.nullAsEmptyString),
    );
    return result === null && shapeOf(endpoint.result).kind === "unit" ? undefined : result;
  };
}
