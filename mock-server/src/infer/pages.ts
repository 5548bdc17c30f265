import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { bare, bareKind } from "../model/ids.js";
import { synonyms, wordsOf } from "../model/words.js";
import { isOptional, recordOf } from "./fields.js";

/** Where a page lies among all the records found. */
export interface PagePosition {
  readonly offset: number;
  /** `Infinity` if the call set none. */
  readonly limit: number;
  readonly total: number;
  /** The number that the caller gives its first page. */
  readonly firstPage: number;
}

/** A result that holds a list of records: the list itself, or a page with its totals. */
export interface ListForm {
  readonly item: Schema;
  readonly needsTotal: boolean;
  build(items: unknown[], position: PagePosition): unknown;
}

type Figure = (position: PagePosition) => number | boolean | null;

const size: Figure = ({ limit, total }) => (Number.isFinite(limit) ? limit : total);
const page = ({ offset, limit, firstPage }: PagePosition): number =>
  (Math.floor(offset / limit) || 0) + firstPage;
const hasMore: Figure = ({ offset, limit, total }) => offset + limit < total;
const total: Figure = (position) => position.total;

const counts = synonyms<Figure>({
  "total count totalcount totalitems totalrecords totalresults totalrows itemcount": total,
  "page pagenumber pageindex currentpage": page,
  "pagesize size limit take perpage": size,
  "offset skip": ({ offset }) => offset,
  "pages totalpages pagecount": ({ limit, total }) =>
    Math.ceil(total / Math.max(1, limit)) || Math.min(1, total),
});
const optionalCounts = synonyms<Figure>({
  nextpage: (position) => (hasMore(position) ? page(position) + 1 : null),
  "nextoffset nextskip": (position) =>
    hasMore(position) ? position.offset + position.limit : null,
});
const flags = synonyms<Figure>({
  "hasmore hasnext hasnextpage": hasMore,
  "hasprevious haspreviouspage hasprev": ({ offset }) => offset > 0,
});

/** Whether a type holds whole numbers. */
export function isCount(schema: Schema): boolean {
  return ["integer", "int64", "uint64", "bigint"].includes(bareKind(schema));
}

/** A number as a value of a whole-number type. */
export function asCount<T>(schema: Schema, value: T): T | bigint {
  return typeof value === "number" && bareKind(schema) !== "integer" ? BigInt(value) : value;
}

function itemOf(schema: Schema): Schema | undefined {
  const shape = shapeOf(bare(schema));
  return shape.kind === "list" && recordOf(shape.item) ? bare(shape.item) : undefined;
}

function figureFor(name: string, schema: Schema): Figure | undefined {
  const key = wordsOf(name).join("");
  if (bareKind(schema) === "boolean") return flags.get(key);
  if (!isCount(schema)) return undefined;
  return counts.get(key) ?? (isOptional(schema) ? optionalCounts.get(key) : undefined);
}

/** Recognises a list of records, a tuple of one and its total, or a record that is a page. */
export function listForm(payload: Schema): ListForm | undefined {
  const plainItem = itemOf(payload);
  if (plainItem) return { item: plainItem, needsTotal: false, build: (items) => items };

  const shape = shapeOf(bare(payload));
  const isPair = shape.kind === "tuple" && shape.items.length === 2;
  const parts = isPair
    ? shape.items.map((schema): [string, Schema] => ["total", schema])
    : Object.entries(recordOf(payload)?.fields ?? {});
  const [item, ...otherLists] = parts.flatMap(([, schema]) => itemOf(schema) ?? []);
  const isExplained = parts.every(([name, schema]) => itemOf(schema) ?? figureFor(name, schema));
  if (!item || otherLists.length > 0 || !isExplained) return undefined;

  return {
    item,
    needsTotal: true,
    build(items, position) {
      const entries = parts.map(([name, schema]): [string, unknown] => [
        name,
        itemOf(schema) ? items : asCount(schema, figureFor(name, schema)?.(position)),
      ]);
      return isPair ? entries.map(([, value]) => value) : Object.fromEntries(entries);
    },
  };
}
