import type { Api } from "../../contract/api.js";
import type { Endpoint } from "../../contract/endpoint.js";
import type { HttpRoute } from "../../contract/http-route.js";
import { shapeOf } from "../../contract/inspect.js";
import { fieldsOf, inputOf } from "../../contract/route-input.js";
import type { Schema } from "../../contract/schema.js";
import { hasFiles } from "../../wire/plain/json.js";
import { isOmissible, tupleOf, type Components } from "./components.js";
import type { Json } from "./scalars.js";

const string = { type: "string" };
const boolean = { type: "boolean" };
const issues = {
  type: "array",
  items: { type: "object", properties: { path: { type: "array" }, message: string } },
};
const problem = {
  type: "object",
  properties: { title: string, status: { type: "integer" }, detail: string, issues },
};

/** Describes a procedure as the POST that every Fable.Remoting server takes. */
export function describeProcedure(
  api: Api,
  { args, result, error }: Endpoint,
  components: Components,
): Json {
  const describe = (schema: Schema): Json => components.describe(schema, "fable");
  const content: Json = api.binary
    ? { [api.binary.contentType]: {} }
    : { "application/json": { schema: describe(result) } };
  if (shapeOf(result).kind === "bytes") content["application/octet-stream"] = {};
  const failure = error ? { anyOf: [describe(error), string, { type: "object" }] } : {};
  const envelope = {
    type: "object",
    properties: { error: failure, ignored: boolean, handled: boolean },
    required: ["error"],
  };
  return {
    requestBody: {
      description: "One item for each argument.",
      required: args.length > 0,
      content: { "application/json": { schema: tupleOf(args.map(describe)) } },
    },
    responses: {
      200: { description: "The result.", content },
      default: { description: "A failure.", content: { "application/json": { schema: envelope } } },
    },
  };
}

function describeSuccess({ kind, xml, html }: HttpRoute, schema: () => Json): Json {
  const description = "Success.";
  switch (kind) {
    case "empty":
      return { description };
    case "redirect":
      return { description, headers: { Location: { required: true, schema: string } } };
    case "text":
    case "html":
      return {
        description,
        content: { [kind === "text" ? "text/plain" : "text/html"]: { schema: string } },
      };
    case "file":
    case "attachment":
      return {
        description,
        content: { "*/*": { schema: schema() } },
        headers: { "Content-Disposition": { schema: string } },
      };
    case "events":
      // OpenAPI 3.1 has no keyword for the items of a stream.
      return {
        description: "Events whose data is JSON.",
        content: { "text/event-stream": { schema: string, "x-itemSchema": schema() } },
      };
    case "json": {
      const others = {
        ...(xml && { "application/xml": {} }),
        ...(html && { "text/html": { schema: string } }),
      };
      return { description, content: { "application/json": { schema: schema() }, ...others } };
    }
  }
}

/** Describes a route. */
export function describeRoute(endpoint: Endpoint, route: HttpRoute, components: Components): Json {
  const describe = (schema: Schema): Json => components.describe(schema, "plain");
  const { params, query, body } = inputOf(endpoint);
  const parameter =
    (place: string) =>
    ([name, field]: [string, Schema]) => {
      const shape = shapeOf(field);
      const required =
        place === "path" || !["option", "list", "set", "boolean"].includes(shape.kind);
      return {
        name,
        in: place,
        required,
        schema: describe(shape.kind === "option" ? shape.inner : field),
      };
    };
  const isRecord = Object.keys(fieldsOf(body)).length > 0;
  const bodyTypes = hasFiles(body)
    ? ["multipart/form-data"]
    : ["application/json", ...(isRecord ? ["application/x-www-form-urlencoded"] : [])];
  const problems = { "application/problem+json": { schema: problem } };
  const failures = Object.entries(route.errors).map(([status, schema]): [string, Json] => [
    status,
    {
      description: "A failure.",
      content: { "application/json": { schema: describe(schema as Schema) }, ...problems },
    },
  ]);
  return {
    parameters: [
      ...Object.entries(fieldsOf(params)).map(parameter("path")),
      ...Object.entries(fieldsOf(query)).map(parameter("query")),
    ],
    ...(body && {
      requestBody: {
        required: !isOmissible(body),
        content: Object.fromEntries(bodyTypes.map((type) => [type, { schema: describe(body) }])),
      },
    }),
    responses: {
      [route.status]: describeSuccess(route, () => describe(endpoint.result)),
      ...Object.fromEntries(failures),
      default: { description: "Any other failure.", content: problems },
    },
  };
}
