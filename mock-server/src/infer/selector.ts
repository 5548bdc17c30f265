import type { Schema } from "@aesop/sdk";
import type { KeyedCollection } from "../store/collection.js";
import { keyOf, type Entry, type Table } from "../store/table.js";
import { fieldNamed, fieldOfSlot, isSameType, recordOf, sharedFields } from "./fields.js";
import type { Intent } from "./intent.js";
import { readSlot, writeSlot, type Slot } from "./slots.js";

/** The fields by which a call picks one record, each with the slot that gives its value. */
export type Selector = readonly (readonly [field: string, slot: Slot])[];

/** The slots of a record's fields that a table has too, by their names there. */
export function slotsOfRecord(table: Table, slot: Slot): [field: string, slot: Slot][] {
  const record = recordOf(slot.schema);
  if (!record) return [];
  return sharedFields(table, record).map(([own, stored]) => [
    stored,
    { schema: record.fields[own] as Schema, words: [], path: [...slot.path, own] },
  ]);
}

function fieldsOfSlot(table: Table, { by }: Intent, slot: Slot): Selector {
  if (recordOf(slot.schema)) {
    const fields = slotsOfRecord(table, slot).filter(([field]) => table.columns.has(field));
    if (table.id !== undefined) return fields.filter(([field]) => field === table.id);
    return isSameType(slot.schema, table.schema) ? fields : [];
  }
  const guess = by.length > 0 ? by : ["id"];
  const field =
    fieldOfSlot(table, slot) ??
    (slot.words.length === 0 || by.length > 0 ? fieldNamed(table, guess, slot.schema) : undefined);
  return field && table.columns.has(field) ? [[field, slot]] : [];
}

/** Explains every slot as picking a record; `undefined` if any has no clear meaning. */
export function selectorOf(
  table: Table,
  intent: Intent,
  slots: readonly Slot[],
): Selector | undefined {
  const parts = slots.map((slot) => fieldsOfSlot(table, intent, slot));
  const selector = parts.flat();
  const fields = new Set(selector.map(([field]) => field));
  const isClear =
    parts.length > 0 && parts.every(({ length }) => length > 0) && fields.size === selector.length;
  return isClear ? selector : undefined;
}

/** The key of the record that a call picks, if there is one. */
export async function findKey(
  table: Table,
  collection: KeyedCollection,
  selector: Selector,
  args: unknown[],
): Promise<string | undefined> {
  const where = Object.fromEntries(
    selector.map(([field, slot]) => [field, readSlot(slot, args) ?? null]),
  );
  if (selector.length === 1 && table.id !== undefined && table.id in where) {
    return keyOf(table, where[table.id]);
  }
  return (await collection.keys({ where, limit: 1 }))[0];
}

/** Changes fake arguments so that they pick this record. */
export function aimSelector(selector: Selector, args: unknown[], entry: Entry): void {
  for (const [field, slot] of selector) writeSlot(slot, args, entry[field]);
}

/** Such as `by id`. */
export function describeSelector(selector: Selector): string {
  return `by ${selector.map(([field]) => field).join(", ")}`;
}
