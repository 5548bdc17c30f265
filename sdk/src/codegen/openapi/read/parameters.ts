// The parameters of an operation: in its path, its query and its headers.
import type { FieldFormat } from "../../../contract/http-route.js";
import type { Field } from "../../model.js";
import { child, itemsIn, membersIn, textIn, valueIn, withValue, type Node } from "./nodes.js";
import { fieldFrom } from "./objects.js";
import type { Schemas } from "./schemas.js";
import { fieldsOf, itemOf, scalar, withoutNull } from "./types.js";

/** A parameter, with its `$ref` followed. */
export interface Parameter {
  readonly name: string;
  readonly place: string;
  readonly node: Node;
}

/** The parameters of an operation, and those of its path that it does not replace. */
export function parametersOf(holders: readonly Node[], { documents }: Schemas): Parameter[] {
  const all = new Map<string, Parameter>();
  for (const given of holders.flatMap((holder) => itemsIn(holder, "parameters"))) {
    const node = documents.follow(given);
    const [name, place] = node ? [textIn(node, "name"), textIn(node, "in")] : [];
    if (node && name && place)
      all.set(`${place} ${place === "header" ? name.toLowerCase() : name}`, { name, place, node });
    else if (node)
      documents.notice(given, "This parameter has no name or no place, so it is left out.");
  }
  return [...all.values()];
}

/** A parameter or a header as a field. Text has no `null`, so neither has its type. */
export function parameterField(
  name: string,
  node: Node,
  isRequired: boolean,
  schemas: Schemas,
): Field {
  // In Swagger 2.0 a parameter is its own schema. One with `content` travels as the text of that.
  const hasContent = membersIn(node, "content").length > 0;
  const own =
    valueIn(node, "type") === undefined
      ? child(node, "schema")
      : withValue(node, { ...(node.value as object), required: undefined });
  const schema = hasContent || own.value === undefined ? withValue(node, { type: "string" }) : own;
  const field = fieldFrom(name, [schema], isRequired, "request", schemas, schemas.later, [node]);
  schemas.resolve();
  field.type = withoutNull(field.type);
  return field;
}

const delimiters = new Map<unknown, FieldFormat>([
  ["csv", ","],
  ["ssv", " "],
  ["pipes", "|"],
  ["form", ","],
  ["spaceDelimited", " "],
  ["pipeDelimited", "|"],
]);

/** How a list or an object is written in a query or a form, if not as one field for each item. */
export function formatOf(node: Node, { type }: Field): FieldFormat | undefined {
  const style = textIn(node, "style") ?? "form";
  if (style === "deepObject") return "brackets";
  if (!itemOf(type)) return undefined;
  if (valueIn(node, "type") === "array")
    return delimiters.get(valueIn(node, "collectionFormat") ?? "csv");
  return (valueIn(node, "explode") ?? style === "form") === false
    ? delimiters.get(style)
    : undefined;
}

/** The fields of a query. Those of an object are its own, unless a format says otherwise. */
export function queryOf(
  parameters: readonly Parameter[],
  formats: Map<string, FieldFormat>,
  schemas: Schemas,
): Field[] {
  const fields = parameters.flatMap(({ name, place, node }) => {
    if (place !== "query") return [];
    const field = parameterField(name, node, valueIn(node, "required") === true, schemas);
    const format = formatOf(node, field);
    if (format) formats.set(name, format);
    const spread = format ? undefined : fieldsOf(field.type);
    return (
      spread?.map((each) => ({
        ...each,
        type: withoutNull(each.type),
        optional: field.optional ? {} : each.optional,
      })) ?? field
    );
  });
  return [...new Map(fields.map((field) => [field.name, field])).values()];
}

/** The client's options and `fetch` set these. */
const ownHeaders = /^(accept|content-(type|length)|authorization)$/i;

/** Some headers as fields. One that is no text or list of texts is text. */
export function headerFields(
  headers: readonly (readonly [string, Node])[],
  schemas: Schemas,
): Field[] {
  return headers.flatMap(([name, node]) => {
    if (ownHeaders.test(name)) return [];
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      schemas.documents.notice(
        node,
        `${JSON.stringify(name)} cannot be the name of a header, so it is left out.`,
      );
      return [];
    }
    const field = parameterField(name, node, valueIn(node, "required") === true, schemas);
    return fieldsOf(itemOf(field.type) ?? field.type)
      ? { ...field, type: scalar("string") }
      : field;
  });
}
