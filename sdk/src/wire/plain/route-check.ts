import type { JsonStyle } from "../../contract/api.js";
import type { Endpoint } from "../../contract/endpoint.js";
import type { HttpRoute } from "../../contract/http-route.js";
import { inputOf } from "../../contract/route-input.js";
import { checkWireForm } from "../../contract/wire-form.js";
import { styleCheck } from "./json.js";

/** Refuses a route of which any part cannot travel, whether or not a value ever reaches that. */
export function checkRoute(
  name: string,
  endpoint: Endpoint,
  route: HttpRoute,
  json?: JsonStyle,
): true {
  const inStyle = styleCheck(json);
  const { body, ...texts } = inputOf(endpoint);
  const successes = Object.values(route.responses ?? {}).map((success) => success?.schema);
  const check = (
    place: string,
    schemas: readonly (Endpoint["result"] | undefined)[],
    isJson: boolean,
  ): void => {
    for (const schema of schemas)
      if (schema) checkWireForm(`${name}: ${place}`, schema, isJson ? inStyle : undefined);
  };
  for (const [part, schema] of Object.entries(texts)) check(part, [schema], false);
  check("body", [body], true);
  check("result", [endpoint.result, ...successes], true);
  check("result.headers", [route.responseHeaders], false);
  check("error", Object.values(route.errors), true);
  return true;
}
