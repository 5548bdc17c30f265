import type { Schema } from "@aesop/sdk";
import { decodeJson, encodeJson, shapeOf, type RecordShape } from "@aesop/sdk/internal";
import type { Rules } from "../fake/factory.js";
import { findIdField } from "../model/ids.js";
import { wordsOf } from "../model/words.js";
import { cellsOf, columnsOf, type Column } from "./columns.js";
import type { Row } from "./store.js";

/** How a collection is named and filled. */
export interface CollectionOptions<T> {
  /** The name under which it is stored. By default, the F# type's. */
  readonly name?: string;
  /** The field that identifies a record. By default `id` or, in a `Todo`, `todoId`. */
  readonly id?: keyof T & string;
  /** How many records it starts with. */
  readonly count?: number;
  /** Rules for the fields of its fake records. */
  readonly rules?: Partial<Rules<T>>;
  /** Its first records. Fields that are left out get fake data. */
  readonly rows?: readonly Partial<T>[];
}

/** A collection as it is handed to `createMock`. */
export interface CollectionDefinition extends CollectionOptions<Record<string, unknown>> {
  readonly schema: Schema;
}

/** Declares a collection that is not inferred, or sets how an inferred one is filled. */
export function defineCollection<T extends object>(
  schema: Schema<T>,
  options: CollectionOptions<NoInfer<T>> = {},
): CollectionDefinition {
  return { ...(options as object), schema };
}

/** A collection with everything about it settled. */
export interface Table extends CollectionDefinition {
  readonly name: string;
  readonly fields: RecordShape["fields"];
  readonly columns: ReadonlyMap<string, Column>;
}

/** A stored record. */
export type Entry = Record<string, unknown>;

/** What makes two schemas the same record type, though one may have more rules. */
export function typeIdentity(schema: Schema): unknown {
  const shape = shapeOf(schema);
  if (shape.kind !== "record") return undefined;
  if (shape.name) return `${shape.name}(${Object.keys(shape.fields).join()})`;
  // zod's `.check()` makes a copy that remembers its original.
  const original = schema._zod.parent;
  return original ? typeIdentity(original) : shape.fields;
}

/** Settles a collection's name, id and columns. */
export function createTable(definition: CollectionDefinition, fallbackName?: string): Table {
  const shape = shapeOf(definition.schema);
  if (shape.kind !== "record")
    throw new TypeError(`A collection holds records, not ${shape.kind}.`);
  const { fields } = shape;
  const name = definition.name ?? shape.name ?? fallbackName;
  if (!name || name.startsWith("$")) {
    throw new TypeError(
      `The collection of { ${Object.keys(fields).join(", ")} } needs a name that does not ` +
        'start with "$": defineCollection(schema, { name }).',
    );
  }
  const id = definition.id ?? findIdField(fields, wordsOf(name));
  return { ...definition, name, id, fields, columns: columnsOf(definition.schema) };
}

/** The key of the record with this id. A `Guid` is the same in either case. */
export function keyOf(table: Table, id: unknown): string {
  const isGuid = table.columns.get(table.id ?? "")?.kind === "guid";
  return isGuid ? String(id).toLowerCase() : String(id);
}

/** A record as a row. One with no id field is stored under `position`. */
export function toRow(table: Table, entry: Entry, position?: number | string): Row {
  const data = encodeJson(table.schema, entry);
  const key = keyOf(table, table.id === undefined ? position : entry[table.id]);
  return { key, data, cells: cellsOf(table.columns, entry) };
}

/** The record in a row. */
export function fromRow(table: Table, { data }: Pick<Row, "data">): Entry {
  return decodeJson(table.schema, data) as Entry;
}
