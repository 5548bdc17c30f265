// Cached results as JSON and back. A value that JSON cannot hold becomes `{ $aesop: [kind, content] }`.
import { isPlainObject } from "../contract/objects.js";
import { isBytes } from "../contract/scalar-forms.js";
import { fromBase64, toBase64 } from "../wire/base64.js";
import { toDate, toMoment, type Moment } from "../wire/dates.js";

const mark = "$aesop";
const marked = (kind: string, content: unknown = null): unknown => ({ [mark]: [kind, content] });

const mapFields = (record: object, convert: (value: unknown) => unknown): [string, unknown][] =>
  Object.entries(record).map(([key, value]) => [key, convert(value)]);

function serializeData(value: unknown): unknown {
  if (value === undefined) return marked("undefined");
  if (typeof value === "bigint") return marked("bigint", String(value));
  if (Object.is(value, -0)) return marked("number", "-0");
  if (typeof value === "number" && !Number.isFinite(value)) return marked("number", String(value));
  if (Array.isArray(value)) return value.map(serializeData);
  // The moment has the wall clock of a date with no zone, which is the same in every zone.
  if (value instanceof Date) return marked("date", serializeData({ ...toMoment(value) }));
  if (value instanceof Map) return marked("map", [...value].map(serializeData));
  if (value instanceof Set) return marked("set", [...value].map(serializeData));
  if (isBytes(value)) return marked("bytes", toBase64(value));
  if (value instanceof Blob)
    throw new TypeError(
      "A file cannot be dehydrated. Leave its query out with shouldDehydrateQuery.",
    );
  if (!isPlainObject(value)) return value;
  const fields = mapFields(value, serializeData);
  // A page's script would take `__proto__` for the prototype.
  const needsMark = Object.hasOwn(value, mark) || Object.hasOwn(value, "__proto__");
  return needsMark ? marked("object", fields) : Object.fromEntries(fields);
}

const readers = new Map<unknown, (content: never) => unknown>([
  ["undefined", () => undefined],
  ["bigint", BigInt],
  ["number", Number],
  ["date", (moment: Moment) => toDate(moment)],
  ["map", (entries: [unknown, unknown][]) => new Map(entries)],
  ["set", (items: unknown[]) => new Set(items)],
  ["bytes", fromBase64],
  ["object", Object.fromEntries],
]);

function deserializeData(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(deserializeData);
  if (!isPlainObject(json)) return json;
  const [kind, content] = Array.isArray(json[mark]) ? (json[mark] as unknown[]) : [];
  const read = readers.get(kind);
  return read
    ? read(deserializeData(content) as never)
    : Object.fromEntries(mapFields(json, deserializeData));
}

/** A `QueryClient`'s `defaultOptions` with which `dehydrate`, JSON and `hydrate` keep every value exact. */
export const exactHydration: {
  readonly dehydrate: { readonly serializeData: (data: unknown) => unknown };
  readonly hydrate: { readonly deserializeData: (json: unknown) => unknown };
} = { dehydrate: { serializeData }, hydrate: { deserializeData } };
