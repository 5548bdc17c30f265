import type { Schema } from "@aesop/sdk";
import type { Entry, Table } from "../store/table.js";
import { fieldOfSlot, isOptional, isSameType, mainTextField, recordOf } from "./fields.js";
import { slotsOfRecord } from "./selector.js";
import { readSlot, type Slot } from "./slots.js";

/** The fields that a call writes, each with the slot that gives its value. */
export type Changes = readonly (readonly [field: string, slot: Slot])[];

function namelessFields(
  table: Table,
  slots: readonly Slot[],
  taken: Set<string>,
): (string | undefined)[] {
  const text = mainTextField(table);
  const [only] = slots;
  if (slots.length === 1 && only && text && isSameType(only.schema, table.fields[text] as Schema)) {
    return [text];
  }
  // Curried arguments have no names, but tend to follow the order of the record's fields.
  const free = Object.keys(table.fields).filter((name) => name !== table.id && !taken.has(name));
  return slots.map(({ schema }, index) => {
    const field = free[index];
    return field && isSameType(schema, table.fields[field] as Schema) ? field : undefined;
  });
}

/** Explains slots as the fields of a record; `undefined` if too little of them is understood. */
export function changesOf(table: Table, slots: readonly Slot[]): Changes | undefined {
  const changes: [string, Slot][] = [];
  const nameless: Slot[] = [];
  let unknownFields = 0;
  for (const slot of slots) {
    const field = fieldOfSlot(table, slot);
    const isInRecord = typeof slot.path.at(-1) === "string";
    if (field) changes.push([field, slot]);
    else if (recordOf(slot.schema) && slotsOfRecord(table, slot).length > 0)
      changes.push(...slotsOfRecord(table, slot));
    else if (slot.words.length === 0) nameless.push(slot);
    else if (isInRecord) unknownFields++;
    else return undefined;
  }
  const fields = namelessFields(table, nameless, new Set(changes.map(([field]) => field)));
  for (const [index, field] of fields.entries()) {
    if (!field) return undefined;
    changes.push([field, nameless[index] as Slot]);
  }
  const isUnambiguous =
    nameless.length === 0 || new Set(changes.map(([field]) => field)).size === changes.length;
  return changes.length > 0 && changes.length >= unknownFields && isUnambiguous
    ? changes
    : undefined;
}

/** The values of one call's changes. In a patch, an absent value leaves its field alone. */
export function readChanges(table: Table, changes: Changes, args: unknown[]): Entry {
  const canBeAbsent = (field: string): boolean => isOptional(table.fields[field] as Schema);
  const isPatch = changes.some(
    ([field, { schema }]) => field !== table.id && isOptional(schema) && !canBeAbsent(field),
  );
  // Reversed, so that a route's own parameters win over its body.
  const entries = changes.toReversed().map(([field, slot]): [string, unknown] => {
    const absent = !isPatch && canBeAbsent(field) ? null : undefined;
    return [field, readSlot(slot, args) ?? absent];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
