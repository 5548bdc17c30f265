import type { Endpoint } from "../contract/endpoint.js";
import { inputOf, type RouteInput } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { strictly } from "../wire/json/strictness.js";
import { within } from "../wire/mismatch.js";
import { collect } from "../wire/chunks.js";
import { headerParameter, mediaType } from "../wire/multipart.js";
import { treeOfFields } from "../wire/plain/fields.js";
import { decodePlainJson } from "../wire/plain/json.js";
import { decodeTree } from "../wire/plain/text-tree.js";
import { treeOfXml } from "../wire/plain/xml.js";
import { checkDepth, decodeText, limitedBody, type ReadOptions } from "./body.js";
import { refuse } from "./failures.js";
import type { Exchange } from "./operation.js";
import { readMultipartForm } from "./read-form.js";

/** The encoding that an XML declaration names. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  return /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 100)),
  )?.[1];
}

async function readBody(
  schema: Schema,
  exchange: Exchange,
  options: ReadOptions,
): Promise<unknown> {
  const { request } = exchange;
  const { maxBodyBytes, maxDepth } = options;
  const header = request.headers.get("content-type") ?? "";
  const type = mediaType(header);
  if (type === "multipart/form-data") {
    return decodeTree(
      schema,
      treeOfFields(await readMultipartForm(schema, exchange, options), maxDepth),
    );
  }
  const format =
    type === ""
      ? "json"
      : /^(?:application|text)\/(?:.+\+)?(json|xml|x-www-form-urlencoded)$/.exec(type)?.[1];
  if (!format)
    throw refuse(415, `The body must be JSON, XML or a form, not ${type}. Set its Content-Type.`);

  const bytes = await collect(limitedBody(request, maxBodyBytes));
  const text = decodeText(bytes, headerParameter(header, "charset") ?? declaredEncoding(bytes));
  if (format === "json")
    return strictly(1, () =>
      decodePlainJson(schema, checkDepth(text, maxDepth), options.nullAsEmptyString),
    );
  return decodeTree(
    schema,
    format === "xml"
      ? await treeOfXml(text, maxDepth)
      : treeOfFields(new URLSearchParams(text), maxDepth),
  );
}

/** Reads a route's argument from the path, the query and the body. */
export async function readRoute(
  endpoint: Endpoint,
  exchange: Exchange,
  options: ReadOptions,
): Promise<unknown[]> {
  const readers: Required<RouteInput<(schema: Schema) => unknown>> = {
    params: (schema) => decodeTree(schema, treeOfFields(Object.entries(exchange.params), 1)),
    query: (schema) =>
      decodeTree(
        schema,
        treeOfFields(new URL(exchange.request.url).searchParams, options.maxDepth),
      ) ?? {},
    body: (schema) => readBody(schema, exchange, options),
  };
  const input: RouteInput = {};
  for (const [part, schema] of Object.entries(inputOf(endpoint)) as [keyof RouteInput, Schema][]) {
    try {
      input[part] = await readers[part](schema);
    } catch (error) {
      throw within(error, 0, part);
    }
  }
  return endpoint.args.length === 0 ? [] : [input];
}
