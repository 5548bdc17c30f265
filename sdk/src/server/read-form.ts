import { constraintsOf } from "../contract/constraints.js";
import { shapeOf } from "../contract/inspect.js";
import { fieldsOf } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { dispositionParameter, safeFileName } from "../wire/file-names.js";
import { Mismatch } from "../wire/mismatch.js";
import { collect } from "../wire/chunks.js";
import { mediaType, readParts, type Part } from "../wire/multipart.js";
import { stepsOf } from "../wire/plain/field-names.js";
import { maxFields, type Field } from "../wire/plain/fields.js";
import { fileSchemaOf } from "../wire/plain/bodies.js";
import { decodeText, limited, limitedBody, type ReadOptions } from "./body.js";
import { invalidArguments, refuse } from "./failures.js";
import type { Exchange } from "./operation.js";
import { Spool } from "./spool.js";

/** The most files in a list that has no `maxLength` of its own. */
const usualMaxFiles = 100;

interface FileRule {
  readonly field: string;
  readonly maxBytes: number;
  readonly maxFiles: number;
  readonly mediaTypes?: readonly string[];
}

function maxFilesIn(schema: Schema): number {
  const shape = shapeOf(schema);
  if (shape.kind === "option") return maxFilesIn(shape.inner);
  const { maxLength } = constraintsOf(schema);
  return shape.kind !== "list" ? 1 : Number.isFinite(maxLength) ? maxLength : usualMaxFiles;
}

function fileRules(body: Schema, maxBodyBytes: number): FileRule[] {
  return Object.entries(fieldsOf(body)).flatMap(([field, schema]) => {
    const file = fileSchemaOf(schema);
    if (!file) return [];
    const { maxLength, mediaTypes } = constraintsOf(file);
    const maxBytes = Number.isFinite(maxLength) ? maxLength : maxBodyBytes;
    return [{ field, maxBytes, maxFiles: maxFilesIn(schema), mediaTypes }];
  });
}

const refusal = (status: number, field: string, message: string): Error =>
  invalidArguments([{ path: [0, "body", field], message }], status);

function readFile(
  { headers, content }: Part,
  fileName: string,
  rule: FileRule,
  spool: Spool,
): Promise<File> {
  const { field, maxBytes, mediaTypes } = rule;
  const type = mediaType(headers.get("content-type")) || "application/octet-stream";
  if (mediaTypes && !mediaTypes.includes(type)) {
    throw refusal(
      415,
      field,
      `expected a file of the type ${mediaTypes.join(" or ")}, got ${type}`,
    );
  }
  const tooLarge = (): Error => refusal(413, field, `expected a file of at most ${maxBytes} bytes`);
  return spool.store(limited(content, maxBytes, tooLarge), safeFileName(fileName), type);
}

/** Reads a body that is one file. It has no name, since a request has no place for one. */
export function readFileBody(
  body: Schema,
  exchange: Exchange,
  { maxBodyBytes }: ReadOptions,
): Promise<File> {
  const { request } = exchange;
  const { maxLength, mediaTypes } = constraintsOf(fileSchemaOf(body) ?? body);
  const type = mediaType(request.headers.get("content-type")) || "application/octet-stream";
  if (mediaTypes && !mediaTypes.includes(type))
    throw refuse(415, `The body must be of the type ${mediaTypes.join(" or ")}, not ${type}.`);
  const content = limitedBody(request, Number.isFinite(maxLength) ? maxLength : maxBodyBytes);
  return new Spool(exchange).store(content, "file", type);
}

/** Reads a multipart form as it arrives, and stops at the first file that breaks a rule. */
export async function readMultipartForm(
  body: Schema,
  exchange: Exchange,
  { maxBodyBytes }: ReadOptions,
): Promise<Field[]> {
  const { request } = exchange;
  const rules = fileRules(body, maxBodyBytes);
  const limit = rules.reduce((sum, rule) => sum + rule.maxBytes * rule.maxFiles, maxBodyBytes);
  const spool = new Spool(exchange);
  const fields: Field[] = [];
  const counts = new Map<FileRule, number>();
  let textAllowance = maxBodyBytes;
  let partCount = 0;

  // The declared length is not trusted to refuse by, since that could not name the field.
  for await (const part of readParts(
    limitedBody(request, limit, false),
    request.headers.get("content-type") ?? "",
  )) {
    if (++partCount > maxFields) throw new Mismatch(`there are more than ${maxFields} fields`);
    const disposition = part.headers.get("content-disposition") ?? "";
    const name = dispositionParameter(disposition, "name") ?? "";
    const fileName = dispositionParameter(disposition, "filename");
    const [first] = stepsOf(name, body, 0);
    const rule = rules.find(({ field }) => field === first);

    if (fileName === undefined) {
      const tooLarge = (): Error =>
        refusal(413, name, `the form's text is larger than the limit of ${maxBodyBytes} bytes`);
      const bytes = await collect(limited(part.content, textAllowance, tooLarge));
      textAllowance -= bytes.length;
      fields.push([name, decodeText(bytes)]);
    } else if (rule && fileName !== "") {
      // A file input that was left empty sends a part with no name, and is passed over.
      const count = (counts.get(rule) ?? 0) + 1;
      if (count > rule.maxFiles)
        throw refusal(400, rule.field, `expected at most ${rule.maxFiles} of these files`);
      counts.set(rule, count);
      fields.push([rule.field, await readFile(part, fileName, rule, spool)]);
    }
  }
  return fields;
}
