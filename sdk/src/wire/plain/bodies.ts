import type { HttpRoute } from "../../contract/http-route.js";
import { shapeOf } from "../../contract/inspect.js";
import { fieldsOf } from "../../contract/route-input.js";
import type { Schema } from "../../contract/schema.js";
import { mediaType } from "../multipart.js";
import { innermost } from "./field-names.js";

/** The schema of each file in a field: one, an optional one, or a list. */
export function fileSchemaOf(field: Schema): Schema | undefined {
  const shape = shapeOf(field);
  if (shape.kind === "option") return fileSchemaOf(shape.inner);
  const single = shape.kind === "list" ? shape.item : field;
  return shapeOf(single).kind === "file" ? single : undefined;
}

/** Whether a media type is JSON, as `application/merge-patch+json` is. */
export function isJsonType(type: string): boolean {
  return /^(application|text)\/(.+\+)?json$/.test(mediaType(type));
}

/** How a route's body travels: a file, bytes or text as it is; a form; or JSON. */
export function bodyKindOf(
  { contentType }: HttpRoute,
  body: Schema,
): "raw" | "multipart" | "form" | "json" {
  const { kind } = innermost(body);
  const type = mediaType(contentType);
  if (kind === "file") return "raw";
  if (type === "multipart/form-data" || Object.values(fieldsOf(body)).some(fileSchemaOf))
    return "multipart";
  if (type === "application/x-www-form-urlencoded") return "form";
  if (type === "" || isJsonType(type)) return "json";
  if (kind === "string" || kind === "bytes") return "raw";
  throw new TypeError(
    `A body of the type ${type} is sent as it is, so its schema must be z.string(), fs.bytes or z.file().`,
  );
}
