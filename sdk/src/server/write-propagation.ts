import { errorSchemaOf } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { mismatch } from "../wire/mismatch.js";
import { encodePlainJson } from "../wire/plain/json.js";
import type { Propagation } from "./failures.js";
import { jsonAnswer, type Answer } from "./operation.js";
import type { ServedRoute } from "./read-route.js";

/** The answer for one of a route's declared errors. */
export function writePropagation({ route, json }: ServedRoute, { value }: Propagation): Answer {
  const { status, body } = isObject(value) ? value : { status: undefined, body: undefined };
  const isStatus = typeof status === "number" && status < 600;
  const schema = isStatus ? errorSchemaOf(route, status) : undefined;
  if (!isStatus || !schema)
    mismatch(
      `{ status, body } with a status from \`errors\` (${Object.keys(route.errors).join(", ")})`,
      status ?? value,
    );
  return jsonAnswer(status, encodePlainJson(schema, body, json));
}
