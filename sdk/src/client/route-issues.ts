// The `errors` of ASP.NET Core's validation problems, as issues in the contract's own terms.
import type { JsonStyle } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { jsonNameOf } from "../contract/json-name.js";
import { isObject } from "../contract/objects.js";
import { inputOf } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import type { Issue, Path } from "../wire/mismatch.js";
import { innermost, splitFieldName } from "../wire/plain/field-names.js";
import { styleOf, type Style } from "../wire/plain/style.js";

/** What is left of a name whether the server gives that of its property or that of the JSON. */
const lettersOf = (name: string): string => name.replace(/[^\p{L}\d]/gu, "").toLowerCase();

/** The field that a step names, and its type. */
function fieldNamed(
  schema: Schema | undefined,
  step: string,
  style: Style,
): [string, Schema] | undefined {
  const shape = schema && innermost(schema);
  const fields = Object.entries(shape?.kind === "record" ? shape.fields : {});
  const isNamed = ([name, field]: [string, Schema]): boolean =>
    [name, style.key(name, jsonNameOf(field))].map(lettersOf).includes(lettersOf(step));
  return fields.find(([name]) => name === step) ?? fields.find(isNamed);
}

/** Some steps as the contract spells them, as far as it has them. */
function respelled(
  [step, ...rest]: readonly string[],
  schema: Schema | undefined,
  style: Style,
): Path {
  if (step === undefined) return [];
  const shape = schema && innermost(schema);
  if (shape && "value" in shape) return [step, ...respelled(rest, shape.value, style)];
  if (/^\d+$/.test(step))
    return [
      Number(step),
      ...respelled(rest, shape && "item" in shape ? shape.item : undefined, style),
    ];
  const [name = step, field] = fieldNamed(schema, step, style) ?? [];
  return [name, ...respelled(rest, field, style)];
}

function pathOf(key: string, endpoint: Endpoint, style: Style): Path {
  const { body, ...others } = inputOf(endpoint);
  // `$.title` is a place in the JSON, and so in the body.
  const parts = Object.entries({ body, ...(key.startsWith("$") ? {} : others) });
  const steps = splitFieldName(key.replace(/^\$/, ""));
  // A name may have dots of its own, or start with that of the server's parameter.
  for (const tried of [[key], steps, steps.slice(1)]) {
    const found = parts.find(([, schema]) => fieldNamed(schema, tried[0] ?? "", style));
    if (found) return [0, found[0], ...respelled(tried, found[1], style)];
  }
  const [part = "body"] = body ? [] : Object.keys(others).filter((name) => name === "query");
  return [0, part, ...respelled(steps, body, style)];
}

/** The issues in a validation problem's `errors`. */
export function issuesOf(errors: unknown, endpoint: Endpoint, json?: JsonStyle): Issue[] {
  return Object.entries(isObject(errors) ? errors : {}).flatMap(([key, messages]) => {
    const path = pathOf(key, endpoint, styleOf(json));
    return [messages].flat().map((message) => ({ path, message: String(message) }));
  });
}
