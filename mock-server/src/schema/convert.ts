import { withOffset, type Schema } from "@aesop/sdk";
import {
  buildCase,
  constraintsOf,
  decodePlainJson,
  encodePlainJson,
  memoize,
  Mismatch,
  setOwn,
  shapeOf,
  splitCase,
} from "@aesop/sdk/internal";
import { caseSpellingsOf } from "../language/requests.js";
import { wordsOf } from "../language/words.js";
import { collect } from "./collections.js";
import { counterpartOf, isSameType } from "./compatibility.js";
import { asNumber, exact } from "./decimals.js";
import {
  caseNamesOf,
  isNumber,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type StoredRecord,
} from "./fields.js";
import { isOptional, kindOf, unwrap } from "./ids.js";
import { memoizePairs } from "./memoize.js";
import { absent, itemsOf, valueAt } from "./values.js";

/** Makes up a part that the source has nothing for. `source` is the record that lacks it. */
export type Fill = (
  part: Pick<Field, "schema" | "nameWords">,
  holder?: Schema,
  source?: unknown,
) => unknown;

const sourcesOf = memoizePairs((to: Schema, from: Schema) =>
  partsOf(to).map((part) => counterpartOf(part, from)),
);

/** The name of the case that a union's or an enum's value is. */
export function caseOf(value: unknown): unknown {
  return typeof value === "object" && value !== null && "kind" in value ? value.kind : value;
}

/** A case of a union or an enum, with each of its fields from `field`. */
export function buildNamedCase(
  schema: Schema,
  name: string,
  field: (schema: Schema, words: string[], index: number) => unknown,
): unknown {
  const shape = shapeOf(unwrap(schema));
  const unionCase =
    shape.kind === "union" ? shape.cases.find((each) => each.name === name) : undefined;
  if (shape.kind !== "union" || !unionCase) return name;
  const fields = unionCase.fields.map((inner, index) =>
    field(inner, wordsOf(unionCase.fieldNames?.[index] ?? name), index),
  );
  return buildCase(shape, unionCase, fields);
}

const isDayText = memoize((schema: Schema): boolean =>
  constraintsOf(unwrap(schema)).formats.some(({ format }) => format === "date"),
);

function fromText(text: string, to: Schema): unknown {
  const kind = kindOf(to);
  const time = kind.startsWith("date") ? Date.parse(text) : NaN;
  if (kind === "guid")
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text : undefined;
  if (isNumber(to) && kind !== "timeSpan")
    return /^-?\d+(\.\d+)?$/.test(text) && (!text.includes(".") || !/int/.test(kind))
      ? asNumber(to, exact(text))
      : undefined;
  try {
    return decodePlainJson(unwrap(to), JSON.stringify(text));
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    return Number.isNaN(time) ? undefined : convertScalar(new Date(time), to, to);
  }
}

/** A scalar as one of another type; `undefined` if it spells no such value. */
export function convertScalar(value: unknown, from: Schema, to: Schema): unknown {
  const kind = kindOf(to);
  if (value instanceof Date) {
    if (kind === "dateTimeOffset")
      return kindOf(from) === kind && from !== to ? value : withOffset(value, 0);
    if (kind === "dateTime") return value;
    return value.toISOString().slice(0, kind === "dateOnly" || isDayText(to) ? 10 : undefined);
  }
  // Read as text, a day would have no zone, which the format `date-time` demands.
  if (kind === "dateTime" && isDayText(from)) return new Date(String(value));
  if (kindOf(from) === kind && caseNamesOf(to).length === 0) return value;
  const name = caseNamesOf(to).find(
    (each) => each.toLowerCase() === String(caseOf(value)).toLowerCase(),
  );
  if (caseNamesOf(to).length > 0) return name && buildNamedCase(to, name, () => undefined);
  if (kind === "string")
    return kindOf(from) === "timeSpan"
      ? JSON.parse(encodePlainJson(unwrap(from), value))
      : String(caseOf(value));
  return isNumber(from) && isNumber(to) ? asNumber(to, exact(value)) : fromText(String(value), to);
}

function projectCase(value: unknown, from: Schema, to: Schema, fill: Fill): unknown {
  const shape = shapeOf(unwrap(from));
  const [given, fields = []] = (shape.kind === "union" && splitCase(shape, value)) || [];
  const wanted = String(caseOf(value)).toLowerCase();
  const name = caseNamesOf(to).find((each) =>
    caseSpellingsOf(each).some((spelled) => spelled.toLowerCase() === wanted),
  );
  if (name === undefined) return undefined;
  return buildNamedCase(to, name, (schema, nameWords, index) => {
    const inner = given?.fields[index];
    // A key stands for the record that it names, which is looked up later.
    const isKey = inner && recordOf(schema) && !recordOf(inner);
    const shown = inner && !isKey ? project(fields[index], inner, schema, fill) : undefined;
    return (
      shown ?? fill({ schema, nameWords }, undefined, isKey ? { key: fields[index] } : undefined)
    );
  });
}

/** Shows a value as another type: parts go by their names, and `fill` makes up those that are missing. */
export function project(value: unknown, from: Schema, to: Schema, fill: Fill): unknown {
  if (value == null) return absent(to);
  if (isSameType(from, to)) return value;
  const [fromItem, toItem] = [itemOf(from), itemOf(to)];
  if (fromItem && toItem) {
    const items = itemsOf(value)
      .map((item) => project(item, fromItem, toItem, fill))
      .filter((item) => item !== undefined);
    return collect({ schema: to }, items);
  }
  if (caseNamesOf(to).length > 0) return projectCase(value, from, to, fill);
  if (!recordOf(to)) return convertScalar(value, from, to);

  const sources = sourcesOf(to, from);
  const record: StoredRecord = {};
  for (const [index, part] of partsOf(to).entries()) {
    const source = sources[index];
    const given = source && valueAt(value, source.path);
    // A flat view may hold the fields of a record that the whole one nests.
    const isSpread =
      !source &&
      !!recordOf(part.schema) &&
      sourcesOf(part.schema, from).filter((each) => each?.path.length === 1).length > 1 &&
      !isOptional(part.schema);
    const shown = isSpread
      ? project(value, from, part.schema, fill)
      : source && project(given, source.schema, part.schema, fill);
    const isAbsent = source && given == null && isOptional(part.schema);
    const chosen = isAbsent ? shown : (shown ?? fill(part, to, value));
    if (chosen !== undefined) setOwn(record, String(part.path[0]), chosen);
  }
  return record;
}
