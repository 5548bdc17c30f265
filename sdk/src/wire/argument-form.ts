import { shapeOf } from "../contract/inspect.js";
import type { FormWriter } from "../contract/shape.js";
import { checkBytes } from "./json/scalars.js";
import { convertEach } from "./mismatch.js";

/** A procedure's arguments as a form, in which bytes travel as they are. */
export const argumentForm: FormWriter = (schemas, args, toJson) => {
  // Each part is a Blob, because the server needs a Content-Type and text fields have none.
  const parts = convertEach(schemas, (schema, index) =>
    shapeOf(schema).kind === "bytes"
      ? new Blob([checkBytes(args[index]) as BlobPart], { type: "application/octet-stream" })
      : new Blob([toJson(schema, index)], { type: "application/json" }),
  );
  const form = new FormData();
  parts.forEach((part, index) => form.append(String(index), part));
  return form;
};
