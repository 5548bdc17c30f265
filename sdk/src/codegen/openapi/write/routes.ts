import type { Api } from "../../../contract/api.js";
import type { Endpoint } from "../../../contract/endpoint.js";
import type {
  EventData,
  FieldFormat,
  HttpRoute,
  Stream,
  Success,
} from "../../../contract/http-route.js";
import { shapeOf } from "../../../contract/inspect.js";
import { plainPath } from "../../../contract/path.js";
import { fieldsOf, inputOf, withoutOption } from "../../../contract/route-input.js";
import type { Schema } from "../../../contract/schema.js";
import { bodyKindOf } from "../../../wire/plain/bodies.js";
import { styleOf, textStyle } from "../../../wire/plain/style.js";
import type { Components } from "./components.js";
import { isOmissible, objectOf, type Describe } from "./composites.js";
import { defaultKeyword } from "./defaults.js";
import type { Json } from "./scalars.js";

/** A route, and how to describe what travels as JSON and what as text. */
interface Described {
  readonly route: HttpRoute;
  readonly hasStyle: boolean;
  readonly json: Describe;
  readonly text: Describe;
}

const string = { type: "string" };
const issues = {
  type: "array",
  items: { type: "object", properties: { path: { type: "array" }, message: string } },
};
const problems = {
  "application/problem+json": {
    schema: {
      type: "object",
      properties: { title: string, status: { type: "integer" }, detail: string, issues },
    },
  },
};

const formatKeywords: Record<FieldFormat, Json> = {
  ",": { style: "form", explode: false },
  " ": { style: "spaceDelimited", explode: false },
  "|": { style: "pipeDelimited", explode: false },
  brackets: { style: "deepObject", explode: true },
};

function describeField({ text }: Described, field: Schema): Json {
  const required = !["option", "list", "set", "boolean"].includes(shapeOf(field).kind);
  return {
    required,
    schema: { ...text(withoutOption(field)), ...defaultKeyword(field, textStyle) },
  };
}

function describeParameters(described: Described, endpoint: Endpoint): Json[] {
  const { params, query, headers } = inputOf(endpoint);
  return Object.entries({ path: params, query, header: headers }).flatMap(([place, part]) =>
    Object.entries(fieldsOf(part)).map(([name, field]) => {
      const format = place === "query" && described.route.formats?.[name];
      return {
        name,
        in: place,
        ...describeField(described, field),
        // OpenAPI has no optional parameter in a path.
        ...(place === "path" && { required: true }),
        ...(format && formatKeywords[format]),
      };
    }),
  );
}

function describeBody({ route, hasStyle, json, text }: Described, body: Schema): Json {
  const form = "application/x-www-form-urlencoded";
  const kind = bodyKindOf(route, body);
  if (kind === "raw") {
    const isText = shapeOf(withoutOption(body)).kind === "string";
    return {
      [route.contentType ?? "application/octet-stream"]: {
        schema: isText ? text(body) : { ...string, format: "binary" },
      },
    };
  }
  const names = Object.keys(fieldsOf(body));
  if (kind === "json") {
    const schema = json(body);
    // The handler reads a form too, whose names are those of the JSON unless a style changes them.
    const isAlsoForm = names.length > 0 && !hasStyle && !route.contentType;
    return {
      [route.contentType ?? "application/json"]: { schema },
      ...(isAlsoForm && { [form]: { schema } }),
    };
  }
  const encodings = names.flatMap((name) => {
    const format = route.formats?.[name];
    return format ? [[name, formatKeywords[format]] as const] : [];
  });
  const encoding = encodings.length > 0 && { encoding: Object.fromEntries(encodings) };
  return { [kind === "form" ? form : "multipart/form-data"]: { schema: text(body), ...encoding } };
}

/** OpenAPI 3.1 has no keyword for the items of a stream. */
function describeEvents({ json, route }: Described, { data, isFinite }: Stream): Json {
  const settings = {
    ...(route.idField && { "x-idField": route.idField }),
    ...(isFinite && { "x-finite": true }),
  };
  const dataOf = ({ schema, isText }: EventData): Json =>
    isText ? { ...string, contentMediaType: "text/plain" } : json(schema);
  if (!("get" in data)) return { "x-itemSchema": dataOf(data), ...settings };
  const byName = [...data].map(([name, each]) => [name, dataOf(each)] as const);
  const named = byName.map(([name, schema]) =>
    objectOf([
      ["event", { const: name }],
      ["data", schema],
    ]),
  );
  return { "x-itemSchema": { anyOf: named }, "x-events": Object.fromEntries(byName), ...settings };
}

function describeContent(described: Described, { kind, schema }: Success): Json | undefined {
  const { json, route } = described;
  const { accept, xml, html, stream } = route;
  switch (kind) {
    case "text":
    case "html":
      return { [accept ?? (kind === "text" ? "text/plain" : "text/html")]: { schema: string } };
    case "file":
    case "attachment":
      return { [accept ?? "*/*"]: { schema: json(schema) } };
    case "events":
      return {
        "text/event-stream": {
          schema: string,
          ...(stream && describeEvents(described, stream)),
        },
      };
    case "json":
      return {
        [accept ?? "application/json"]: { schema: json(schema) },
        ...(xml && { "application/xml": {} }),
        ...(html && { "text/html": { schema: string } }),
      };
    default:
      return undefined;
  }
}

function describeSuccess(described: Described, success: Success): Json {
  const { kind } = success;
  const declared = Object.entries(fieldsOf(described.route.responseHeaders));
  const headers = {
    ...(kind === "redirect" && { Location: { required: true, schema: string } }),
    ...((kind === "file" || kind === "attachment") && {
      "Content-Disposition": { schema: string },
    }),
    ...Object.fromEntries(declared.map(([name, field]) => [name, describeField(described, field)])),
  };
  const content = describeContent(described, success);
  return {
    description: kind === "events" ? "Server-sent events." : "Success.",
    ...(content && { content }),
    ...(Object.keys(headers).length > 0 && { headers }),
  };
}

/** Describes a route. */
export function describeRoute(
  api: Api,
  endpoint: Endpoint,
  route: HttpRoute,
  components: Components,
): Json {
  const described: Described = {
    route,
    hasStyle: api.json !== undefined,
    json: (schema) => components.describe(schema, styleOf(api.json)),
    text: (schema) => components.describe(schema, textStyle),
  };
  const { body } = inputOf(endpoint);
  const parameters = describeParameters(described, endpoint);
  const requestBody = body && {
    required: !isOmissible(body),
    content: describeBody(described, body),
  };
  const responses: Json = {};
  const successes = route.responses ?? {
    [route.status]: { kind: route.kind, schema: endpoint.result },
  };
  for (const [status, success] of Object.entries(successes)) {
    if (success) responses[status] = describeSuccess(described, success);
  }
  for (const [status, schema] of Object.entries(route.errors)) {
    const content = schema && {
      "application/json": { schema: described.json(schema) },
      ...problems,
    };
    responses[status] = { description: "A failure.", content };
  }
  responses.default ??= { description: "Any other failure.", content: problems };
  return {
    parameters,
    ...(requestBody && { requestBody }),
    responses,
    // What OpenAPI cannot say, for a document that is read back.
    ...(plainPath(route.path) !== route.path && { "x-path": route.path }),
    ...(route.responseHeaders && { "x-typedHeaders": true }),
  };
}
