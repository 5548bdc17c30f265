// The body of a request.
import type { FieldFormat } from "../../../contract/http-route.js";
import type { Field, Type } from "../../model.js";
import type { RestRoute } from "../../rest-model.js";
import { jsonAmong, mediaIn, ownJsonType, type Media } from "./media.js";
import { child, membersIn, valueIn, type Node } from "./nodes.js";
import { formatOf, parameterField, type Parameter } from "./parameters.js";
import type { Direction } from "./reading.js";
import type { Schemas } from "./schemas.js";
import { fieldsOf, isCore, itemOf, listOf, scalar, withoutNull } from "./types.js";
import { addExample, examplesIn } from "./values.js";

type Body = NonNullable<RestRoute["body"]>;

/** What is known of an operation when its body is read. */
export interface Request {
  readonly operation: Node;
  readonly parameters: readonly Parameter[];
  readonly consumes: readonly string[];
  readonly direction: Direction;
  readonly formats: Map<string, FieldFormat>;
}

const [urlEncoded, multipart] = ["application/x-www-form-urlencoded", "multipart/form-data"];
const hasFile = (fields: readonly Field[] = []): boolean =>
  fields.some(({ type }) => isCore(itemOf(type) ?? type, "file"));

/** A list of a form's records can only be JSON, in which a `binary` is text. */
function withTextForFiles(type: Type): Type {
  const item = itemOf(type);
  const fields = item && fieldsOf(item);
  if (!fields || !hasFile(fields)) return type;
  const asText = (field: Field): Field =>
    hasFile([field]) ? { ...field, type: scalar("string") } : field;
  return listOf({ kind: "anonymous", fields: fields.map(asText) });
}

/** Swagger 2.0 has a form as parameters. */
function formOfParameters(
  { parameters, consumes, formats }: Request,
  schemas: Schemas,
): Body | undefined {
  const fields = parameters.flatMap(({ name, place, node }) => {
    if (place !== "formData") return [];
    const field = parameterField(name, node, valueIn(node, "required") === true, schemas);
    const format = hasFile([field]) ? undefined : formatOf(node, field);
    if (format) formats.set(name, format);
    return field;
  });
  const contentType = hasFile(fields)
    ? undefined
    : consumes.includes(multipart) && !consumes.includes(urlEncoded)
      ? multipart
      : urlEncoded;
  return fields.length > 0
    ? { type: { kind: "anonymous", fields }, isOptional: false, contentType }
    : undefined;
}

function contentOf(
  all: readonly Media[],
  { direction, formats }: Request,
  schemas: Schemas,
): Omit<Body, "isOptional"> | undefined {
  const typeOf = ({ schema, holder }: Media): Type => {
    const type = schemas.typeOf([schema], direction);
    schemas.resolve();
    schemas.later(() => examplesIn(holder).forEach((example) => addExample(type, example)));
    return type;
  };
  const json = jsonAmong(all);
  const form = [multipart, urlEncoded]
    .map((wanted) => all.find(({ type }) => type === wanted))
    .find(Boolean);
  const jsonType = json && typeOf(json);
  if (json && jsonType && !(form && hasFile(fieldsOf(jsonType))))
    return {
      type: withTextForFiles(jsonType),
      contentType: isCore(jsonType, "file") ? undefined : ownJsonType(json),
    };

  const formType = form && withoutNull(typeOf(form));
  const fields = formType && fieldsOf(formType);
  if (form && formType && fields) {
    for (const [name, encoding] of membersIn(form.holder, "encoding")) {
      const field = fields.find((each) => each.name === name);
      const format = field && formatOf(encoding, field);
      if (format) formats.set(name, format);
    }
    // ASP.NET Core calls a controller's upload URL-encoded.
    return {
      type: formType,
      contentType: hasFile(fields)
        ? undefined
        : all.some(({ type }) => type === urlEncoded)
          ? urlEncoded
          : multipart,
    };
  }
  if (form)
    return {
      type: { kind: "anonymous", fields: [], rest: scalar("unknown") },
      contentType: form.type,
    };
  const [other] = all;
  if (!other) return undefined;
  const isText =
    /^text\/|xml|yaml/.test(other.type) &&
    !other.type.includes("*") &&
    !isCore(typeOf(other), "file");
  return {
    type: scalar(isText ? "string" : "file"),
    contentType: other.type === "application/octet-stream" ? undefined : other.type,
  };
}

/** The body of an operation, if it has one. */
export function bodyOf(request: Request, schemas: Schemas): Body | undefined {
  const { operation, parameters, consumes } = request;
  const given = child(operation, "requestBody");
  const node =
    given.value === undefined
      ? parameters.find(({ place }) => place === "body")?.node
      : schemas.documents.follow(given);
  if (!node)
    return given.value === undefined
      ? formOfParameters(request, schemas)
      : { type: scalar("unknown"), isOptional: true };
  const content = contentOf(mediaIn(node, consumes), request, schemas);
  if (!content) return undefined;
  // Generators often leave `required` out for a body that they do need.
  const type = withoutNull(content.type);
  const isRequired =
    valueIn(node, "required") ?? (!isCore(type, "unknown") && fieldsOf(type)?.length !== 0);
  return { ...content, type, isOptional: isRequired === false };
}
