// Objects: their fields for one direction, and their other keys.
import { isObject } from "../../../contract/objects.js";
import type { Field, Type } from "../../model.js";
import { child, membersIn, membersOf, textsIn, valueIn, type Node } from "./nodes.js";
import { keyword, partsOf } from "./parts.js";
import type { Direction, Reading } from "./reading.js";
import { mapOf, unknown } from "./types.js";
import { addExample, addFieldExamples, codeOf, examplesIn } from "./values.js";
import { docOf } from "./words.js";

/** Work that has to wait until every declared type is known. */
export type Later = (work: () => void) => void;

/** A field or a parameter. `nodes` are its schemas, and `about` what else describes it. */
export function fieldFrom(
  name: string,
  nodes: readonly Node[],
  isRequired: boolean,
  direction: Direction,
  reading: Reading,
  later: Later,
  about: readonly Node[] = [],
): Field {
  const own = partsOf(nodes, reading.documents, false);
  const field: Field = {
    name,
    type: reading.typeOf(nodes, direction),
    doc: docOf(...about, ...own),
    rules: [],
    ...(!isRequired && { optional: {} }),
  };
  later(() => {
    addFieldExamples(field, [...about, ...own]);
    const given =
      isRequired || direction === "patch"
        ? undefined
        : keyword(partsOf(nodes, reading.documents, true), "default");
    // Writers quote the default of a number or a flag by mistake.
    const isQuoted =
      typeof given === "string" && /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/.test(given);
    const fallback =
      codeOf(field.type, given) ?? (isQuoted ? codeOf(field.type, JSON.parse(given)) : undefined);
    if (fallback === undefined) return;
    field.optional = { fallback };
    field.doc.push(`@default ${fallback}`);
  });
  return field;
}

/** The schemas of each property. A base's properties come first, and the schemas that refine them. */
function propertiesOf(parts: readonly Node[], { documents }: Reading): Map<string, Node[]> {
  const properties = new Map<string, Node[]>();
  for (const part of parts.toReversed()) {
    // Some documents keep the properties alone in another file.
    const holder = documents.follow(child(part, "properties"));
    for (const [name, node] of holder ? membersOf(holder) : [])
      properties.set(name, [node, ...(properties.get(name) ?? [])]);
  }
  return properties;
}

function restOf(parts: readonly Node[], direction: Direction, reading: Reading): Type | undefined {
  const holder = parts.find((part) => valueIn(part, "additionalProperties") !== undefined);
  const others = holder && child(holder, "additionalProperties");
  if (
    others?.value === true ||
    parts.some((part) => membersIn(part, "patternProperties").length > 0)
  )
    return unknown;
  return others && isObject(others.value) ? reading.typeOf([others], direction) : undefined;
}

/** The type of an object. */
export function objectType(
  parts: readonly Node[],
  direction: Direction,
  reading: Reading,
  later: Later,
): Type {
  const properties = propertiesOf(parts, reading);
  const rest = restOf(parts, direction, reading);
  const required = new Set(parts.flatMap((part) => textsIn(part, "required")));
  if (properties.size === 0 && keyword(parts, "additionalProperties") !== false)
    return mapOf(rest ?? unknown);

  const hiddenBy = direction === "response" ? "writeOnly" : "readOnly";
  const fields = [...properties].flatMap(([name, nodes]) => {
    if (
      nodes[0]?.value === false ||
      keyword(partsOf(nodes, reading.documents, true), hiddenBy) === true
    )
      return [];
    // Swagger 1 had `required` on the property itself, and it lives on in some documents.
    const isRequired = required.has(name) || keyword(nodes, "required") === true;
    return fieldFrom(name, nodes, isRequired, direction, reading, later);
  });
  const type: Type = { kind: "anonymous", fields, rest };
  later(() => parts.flatMap(examplesIn).forEach((example) => addExample(type, example)));
  return type;
}
