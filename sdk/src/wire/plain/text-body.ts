import type { JsonStyle } from "../../contract/api.js";
import type { Schema } from "../../contract/schema.js";
import { Mismatch } from "../mismatch.js";
import { innermost } from "./field-names.js";
import { decodePlainJson } from "./json.js";

/** Reads JSON. ASP.NET Core writes a string bare, so with `mayBeBare` that is taken where the schema has one. */
export function decodeJsonOrText(
  schema: Schema,
  text: string,
  mayBeBare: boolean,
  json?: JsonStyle,
  lenient?: boolean,
): unknown {
  try {
    return decodePlainJson(schema, text, json, lenient);
  } catch (error) {
    if (error instanceof Mismatch && mayBeBare && innermost(schema).kind === "string") return text;
    throw error;
  }
}
