// Values as the headers of a request or a response.
import type { HttpRoute } from "../../contract/http-route.js";
import { fieldsOf } from "../../contract/route-input.js";
import type { Schema } from "../../contract/schema.js";
import { Mismatch, describeValue, within } from "../mismatch.js";
import { innermost } from "./field-names.js";
import { decodeFields, encodeFields, type Field } from "./fields.js";

/** The headers whose dates HTTP spells in its own way, to the second. */
const dated = /^(date|expires|last-modified|if-(un)?modified-since|retry-after)$/i;

const isList = (field: Schema): boolean => "item" in innermost(field);
const isDate = (field: Schema | undefined): boolean =>
  !!field && innermost(field).kind.startsWith("dateTime");

function formatsOf(schema: Schema): HttpRoute["formats"] {
  const lists = Object.entries(fieldsOf(schema)).filter(([, field]) => isList(field));
  return Object.fromEntries(lists.map(([name]) => [name, ","] as const));
}

/** A record as headers. Text that a header would not keep as it is, is refused. */
export function encodeHeaders(schema: Schema, value: unknown): Record<string, string> {
  const fields = fieldsOf(schema);
  const entries = encodeFields(schema, value, formatsOf(schema)).map(
    ([name, text]): [string, string] => {
      const field = fields[name];
      const isPlain =
        field &&
        typeof text === "string" &&
        /^([!-~]([ -~]*[!-~])?)?$/.test(text) &&
        !(isList(field) && / ,|, /.test(text));
      if (!isPlain)
        throw within(
          new Mismatch(
            `expected ASCII text on one line with no space around it, got ${describeValue(text)}`,
          ),
          name,
        );
      return [name, isDate(field) && dated.test(name) ? new Date(text).toUTCString() : text];
    },
  );
  return Object.fromEntries(entries);
}

/** The record that some headers stand for. */
export function decodeHeaders(schema: Schema, headers: Headers): unknown {
  const fields = Object.entries(fieldsOf(schema)).flatMap(([name, field]): Field[] => {
    const text = headers.get(name);
    if (text === null) return [];
    const time = isDate(field) && text.endsWith(" GMT") ? Date.parse(text) : NaN;
    if (!Number.isNaN(time)) return [[name, new Date(time).toISOString()]];
    return [
      [
        name,
        isList(field)
          ? text
              .split(",")
              .map((item) => item.trim())
              .join()
          : text,
      ],
    ];
  });
  return decodeFields(schema, fields, {
    formats: formatsOf(schema),
    keepsBlanks: true,
    maxDepth: 1,
  });
}
