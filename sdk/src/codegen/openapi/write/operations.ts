import type { Api } from "../../../contract/api.js";
import type { Endpoint } from "../../../contract/endpoint.js";
import { shapeOf } from "../../../contract/inspect.js";
import type { Schema } from "../../../contract/schema.js";
import type { Components } from "./components.js";
import { tupleOf } from "./composites.js";
import type { Json } from "./scalars.js";

const string = { type: "string" };
const boolean = { type: "boolean" };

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
