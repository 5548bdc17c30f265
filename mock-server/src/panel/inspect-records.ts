import type { Schema } from "@aesop/sdk";
import {
  brokenRules,
  decodePlainJson,
  fableCodec,
  formatIssue,
  isObject,
  memoize,
  Mismatch,
  readJson,
  shapeOf,
  type CodecOf,
} from "@aesop/sdk/internal";
import { storeRow } from "../data/links/propagate.js";
import { Records, type FoundRecord } from "../data/records.js";
import type { Backend } from "../mock/backend.js";
import type { Entity } from "../model/entities/entity.js";
import { partsOf, type StoredRecord } from "../schema/fields.js";
import { isEqual } from "../schema/values.js";
import { displayed } from "./display.js";
import type { Inspector } from "./view/inspector.js";

const longestCell = 80;

/** The JSON of the store, which every type has, but with days and times as people write them. */
const codecOf: CodecOf = memoize((schema: Schema) => {
  const shape = shapeOf(schema);
  if (shape.kind !== "dateOnly" && shape.kind !== "timeOnly")
    return fableCodec(shape, codecOf, false);
  return {
    encode: (value) => value,
    decode: (json) => decodePlainJson(schema, JSON.stringify(json)),
  };
});

const columnsOf = ({ schema }: Entity): string[] =>
  partsOf(schema).map(({ path }) => String(path[0]));

function cellOf(entry: StoredRecord, column: string): string {
  const value = displayed(entry[column], column);
  const text = typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
  return text.length > longestCell ? `${text.slice(0, longestCell)}…` : text;
}

function decoded(entity: Entity, text: string): StoredRecord {
  try {
    const json: unknown = JSON.parse(text);
    const stray = Object.keys(isObject(json) ? json : {}).find(
      (key) => !columnsOf(entity).includes(key),
    );
    if (stray !== undefined) throw new Error(`${entity.name} has no field "${stray}".`);
    return readJson(text, codecOf(entity.schema).decode) as StoredRecord;
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new Error(`This is not JSON: ${error.message}`, { cause: error });
    throw error instanceof Mismatch ? new Error(formatIssue(entity.name, error)) : error;
  }
}

/** The record that some edited text stands for. Throws if the contract would refuse it. */
function edited({ entity, entry }: FoundRecord, text: string): StoredRecord {
  const next = decoded(entity, text);
  const { storage } = entity;
  const issues = brokenRules(storage.kind === "table" ? storage.shownAs : entity.schema, next);
  if (issues.length > 0)
    throw new Error(issues.map((issue) => formatIssue(entity.name, issue)).join("; "));
  const moved = entity.key.find(({ path: [name = ""] }) => !isEqual(next[name], entry[name]));
  if (moved)
    throw new Error(`${moved.path.join(".")} is the record's key, so it cannot be changed.`);
  return next;
}

type RecordMethods = Pick<
  Inspector,
  "collections" | "records" | "record" | "saveRecord" | "deleteRecord"
>;

/** Browses and edits a mock's collections. A change reaches every copy and reference, as a call's does. */
export function inspectRecords({ model, database }: Backend): RecordMethods {
  const tables = [...model.tables.keys()];
  const reading = <T>(work: (records: Records) => Promise<T>): Promise<T> =>
    database.read((...given) => work(new Records(...given)));

  function named(collection: string): Entity {
    const entity = tables.find(({ name }) => name === collection);
    if (!entity) throw new Error(`There is no collection "${collection}".`);
    return entity;
  }
  async function locate(records: Records, collection: string, key: string): Promise<FoundRecord> {
    const found = await records.get(named(collection), key);
    if (!found) throw new Error("This record has been deleted.");
    return found;
  }
  const rewrite = (
    collection: string,
    key: string,
    change: (found: FoundRecord) => StoredRecord | undefined,
  ): Promise<void> =>
    database.write(async (...given) => {
      const records = new Records(...given);
      const found = await locate(records, collection, key);
      await storeRow(records, { ...found, before: found.entry, after: change(found) });
    });

  return {
    collections: () =>
      reading((records) =>
        Promise.all(
          tables.map(async (entity) => ({ name: entity.name, count: await records.count(entity) })),
        ),
      ),
    records: (collection, search, offset, limit) =>
      reading(async (records) => {
        const entity = named(collection);
        const columns = columnsOf(entity);
        const found = await records.find(entity, { search, offset, limit });
        const rows = found.map(({ row, entry }) => ({
          key: row,
          cells: columns.map((column) => cellOf(entry, column)),
        }));
        return { total: await records.count(entity, { search }), columns, rows };
      }),
    record: (collection, key) =>
      reading(async (records) => {
        const { entity, entry } = await locate(records, collection, key);
        return JSON.stringify(codecOf(entity.schema).encode(entry), null, 2);
      }),
    saveRecord: (collection, key, text) => rewrite(collection, key, (found) => edited(found, text)),
    deleteRecord: (collection, key) => rewrite(collection, key, () => undefined),
  };
}
