import type { Schema } from "@aesop/sdk";
import { fs } from "@aesop/sdk";
import type { MockCall } from "../behaviour/override.js";
import { bareKind } from "../model/ids.js";
import type { KeyedCollection } from "../store/collection.js";
import type { Database } from "../store/database.js";
import { keyOf, type Entry, type Table } from "../store/table.js";
import { changesOf, readChanges, type Changes } from "./changes.js";
import { blankFields, fieldNamed, isSameType, recordOf } from "./fields.js";
import { answerMiss, type Entity, type Inference, type Method } from "./inference.js";
import { listForm } from "./pages.js";
import { aimSelector, describeSelector, findKey, selectorOf, type Selector } from "./selector.js";
import type { Slot } from "./slots.js";
import { viewOf } from "./views.js";

/** Does a write, and gives the record that it touched; `undefined` if there was none. */
type Write = (collection: KeyedCollection, args: unknown[]) => Promise<Entry | undefined>;
type Reply = (entry: Entry, database: Database, call: MockCall) => unknown;

/** What a write answers with: the record, the new list, the id, or `true`. */
function replyOf(payload: Schema, entity: Entity): Reply {
  const { table } = entity;
  const list = listForm(payload);
  if (list && !list.needsTotal && entity.isView(list.item)) {
    const view = viewOf(table, list.item);
    return async (_entry, database) => {
      const { seeds } = await database.open();
      return (await database.of(table).find()).map((entry) => view(entry, seeds));
    };
  }
  if (recordOf(payload) && entity.isView(payload)) {
    const view = viewOf(table, payload);
    return async (entry, database) => view(entry, (await database.open()).seeds);
  }
  const { id } = table;
  if (id !== undefined && isSameType(payload, table.fields[id] as Schema))
    return (entry) => entry[id];
  return bareKind(payload) === "boolean"
    ? () => true
    : (_entry, _database, call) => call.fake(payload);
}

function writing(
  method: Method,
  entity: Entity,
  behaviour: string,
  write: Write,
  selector?: Selector,
): Inference {
  const { table } = entity;
  const reply = replyOf(method.form.payload, entity);
  return {
    behaviour,
    detail: selector ? `${table.name} ${describeSelector(selector)}` : table.name,
    table,
    aim: (args, entry) => aimSelector(selector ?? [], args, entry),
    bind: (database) => async (args, call) => {
      const entry = await write(database.of(table), args);
      if (!entry) return answerMiss(method, table, call);
      return method.form.succeed(await reply(entry, database, call));
    },
  };
}

/** The ids that clients send when they mean "none yet". */
const placeholderId = /^(undefined|null|-\d+|[0-]*)$/;

async function insert(table: Table, collection: KeyedCollection, given: Entry): Promise<Entry> {
  const fields = { ...blankFields(table), ...given };
  if (table.id === undefined) return collection.insert(fields);
  const key = keyOf(table, fields[table.id]);
  // As with a database's identity column, an id that is in use is replaced. A name is refused.
  const isTaken = /id$/i.test(table.id) && (await collection.get(key));
  if (placeholderId.test(key) || isTaken) delete fields[table.id];
  return collection.insert(fields);
}

/** Infers the adding of a record. */
export function inferCreate(
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
): Inference | undefined {
  const { table } = entity;
  const changes = changesOf(table, slots);
  if (!changes) return undefined;
  return writing(method, entity, "create", (collection, args) =>
    insert(table, collection, readChanges(table, changes, args)),
  );
}

/** Splits slots into those that pick the record and those that change it. */
function splitUpdate(
  { intent }: Method,
  table: Table,
  slots: readonly Slot[],
  field?: readonly string[],
): [Selector, Changes] | undefined {
  const [first, last] = [slots.slice(0, -1), slots.at(-1)];
  if (field) {
    const name = last && fieldNamed(table, field, last.schema);
    const selector = selectorOf(table, intent, first);
    return last && name && selector ? [selector, [[name, last]]] : undefined;
  }
  for (let split = slots.length - 1; split > 0; split--) {
    const selector = selectorOf(table, intent, slots.slice(0, split));
    const isExact =
      selector?.at(-1)?.[0] === table.id ||
      (split === 1 && (intent.by.length > 0 || table.id === undefined));
    const changes = isExact ? changesOf(table, slots.slice(split)) : undefined;
    if (selector && changes) return [selector, changes];
  }
  const changes = changesOf(table, slots);
  const selector = changes?.filter(([name]) => name === table.id).slice(0, 1);
  return changes && selector?.length && changes.length > 1 ? [selector, changes] : undefined;
}

/** Infers a change to a record, or to the field that `field` names. A save adds what is missing. */
export function inferUpdate(
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
  field?: readonly string[],
): Inference | undefined {
  const { table } = entity;
  const isSave = method.intent.verb === "save" && !field;
  const [selector, changes] = splitUpdate(method, table, slots, field) ?? [];
  if (!selector || !changes)
    return isSave && table.id !== undefined ? inferCreate(method, entity, slots) : undefined;
  const write: Write = async (collection, args) => {
    const fields = readChanges(table, changes, args);
    const key = await findKey(table, collection, selector, args);
    const updated = key === undefined ? undefined : await collection.update(key, fields);
    return updated ?? (isSave ? insert(table, collection, fields) : undefined);
  };
  return writing(method, entity, isSave ? "save" : "update", write, selector);
}

/** Infers the flipping of a record's only flag, or of the one that `field` names. */
export function inferToggle(
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
  field?: readonly string[],
): Inference | undefined {
  const { table } = entity;
  const flags = Object.keys(table.fields).filter(
    (name) => table.columns.get(name)?.kind === "boolean",
  );
  const flagType = table.fields[flags[0] ?? ""] ?? fs.unit;
  const flag = field ? fieldNamed(table, field, flagType) : flags.length === 1 && flags[0];
  const selector = selectorOf(table, method.intent, slots);
  if (!flag || !selector) return undefined;
  const write: Write = async (collection, args) => {
    const key = await findKey(table, collection, selector, args);
    return key === undefined
      ? undefined
      : collection.update(key, (entry) => ({ [flag]: !entry[flag] }));
  };
  return writing(method, entity, "update", write, selector);
}

/** Infers the removal of one record. */
export function inferDelete(
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
): Inference | undefined {
  const { table } = entity;
  const selector = selectorOf(table, method.intent, slots);
  // `deleteOrdersByCustomer` removes many, which one key cannot say.
  const isByReference = selector?.every(([field]) => field !== table.id && /id$/i.test(field));
  if (!selector || isByReference) return undefined;
  const write: Write = async (collection, args) => {
    const key = await findKey(table, collection, selector, args);
    return key === undefined ? undefined : collection.delete(key);
  };
  return writing(method, entity, "delete", write, selector);
}
