import { noSuch } from "../data/failure.js";
import { rewrite } from "../data/links/propagate.js";
import type { FoundRecord } from "../data/records.js";
import { resultContext } from "../fake/name-context.js";
import { soleKey } from "../model/entities/entity.js";
import type { Action, Update } from "../plan/operation/action.js";
import { nowAs } from "../schema/blanks.js";
import { asNumber, exact } from "../schema/decimals.js";
import type { StoredRecord } from "../schema/fields.js";
import { isEqual, itemsOf, textOf, valueAt, withValueAt } from "../schema/values.js";
import { assign } from "./assign.js";
import { insert } from "./insert.js";
import { replace, selectOrFail } from "./replace.js";
import type { Run } from "./run.js";
import { select, selectOne } from "./select.js";

async function update(run: Run, action: Update): Promise<FoundRecord[]> {
  const { selection, isMany, orInsert, stamp } = action;
  const all = isMany ? (await select(run, selection)).items : [await selectOne(run, selection)];
  const found = all
    .filter((each) => each !== undefined)
    .filter((each) => !(isMany ?? orInsert) || run.isShown(each));
  if (found.length === 0 && orInsert) return [await insert(run, orInsert)];
  if (found.length === 0 && !isMany) throw noSuch(selection.entity.name);
  const changed: FoundRecord[] = [];
  for (const each of found) {
    // An earlier change may have reached this record too.
    const record = each.parent ? each : ((await run.records.get(each.entity, each.row)) ?? each);
    const next = await assign(run, record.entity, record.entry, action);
    const isStamped = stamp && !isEqual(record.entry, next);
    changed.push(
      await replace(run, record, isStamped ? withValueAt(next, stamp.path, nowAs(stamp)) : next),
    );
  }
  return changed;
}

/** Removes some records; the last first, so that the places of children stay right. */
export async function removeAll(run: Run, found: readonly FoundRecord[]): Promise<FoundRecord[]> {
  const removed: FoundRecord[] = [];
  for (const record of found.toReversed())
    removed.push(await rewrite(run.records, record, () => undefined));
  return removed;
}

/** Puts records in the order of the keys that the call gives. */
async function reorder(
  run: Run,
  { selection, keys, field }: Extract<Action, { kind: "reorder" }>,
): Promise<FoundRecord[]> {
  const key = soleKey(selection.entity);
  const wanted = itemsOf(valueAt(run.args, keys.path)).map((each) => textOf(each, key?.schema));
  const placeOf = (entry: StoredRecord): number =>
    wanted.indexOf(textOf(valueAt(entry, key?.path ?? []), key?.schema));
  const found = (await select(run, selection)).items.filter(({ entry }) => placeOf(entry) >= 0);
  const inOrder = found.toSorted((left, right) => placeOf(left.entry) - placeOf(right.entry));
  const changed: FoundRecord[] = [];
  for (const [index, record] of found.entries()) {
    // A list's records change places. A table's stay where they are, and get a new position.
    const { entry } = record.parent ? (inOrder[index] as FoundRecord) : record;
    const next = field
      ? withValueAt(entry, field.path, asNumber(field.schema, exact(placeOf(entry) + 1)))
      : entry;
    changed.push(await rewrite(run.records, record, () => next));
  }
  return changed;
}

/** Moves a child from its parent's list to another's. */
async function move(
  run: Run,
  { selection, parent, index }: Extract<Action, { kind: "move" }>,
): Promise<FoundRecord> {
  const [record, target] = [await selectOrFail(run, selection), await selectOrFail(run, parent)];
  const { entity, entry } = record;
  if (entity.storage.kind !== "list" || !record.parent) return record;
  const { path } = entity.storage.field;
  const place = Number((index && valueAt(run.args, index.path)) ?? Infinity);
  const link = run.records.model.links
    .of(entity.schema)
    .find((each) => each.target === target.entity && !each.isMany && !each.isEmbedded);
  const moved = link
    ? withValueAt(entry, link.field.path, valueAt(target.entry, target.entity.key[0]?.path ?? []))
    : entry;
  const others = (holder: StoredRecord): unknown[] =>
    itemsOf(valueAt(holder, path)).filter((item) => !isEqual(item, entry));
  // It is added before it is removed. Otherwise, whatever points at it would be deleted too.
  const holder = await rewrite(run.records, target, (current) =>
    withValueAt(current, path, others(current).toSpliced(place, 0, moved)),
  );
  if (!isEqual(record.parent.entry, target.entry))
    await rewrite(run.records, record, () => undefined);
  return { ...record, entry: moved, parent: holder };
}

/** Does an action on records, and gives those that it is about. */
export async function act(run: Run, action: Action): Promise<FoundRecord[]> {
  switch (action.kind) {
    case "select":
      return [await selectOrFail(run, action.selection)];
    case "insert":
      return [await insert(run, action)];
    case "update":
      return update(run, action);
    case "remove":
      return removeAll(
        run,
        action.isMany
          ? (await select(run, action.selection)).items.filter(run.isShown)
          : [await selectOrFail(run, action.selection)],
      );
    case "reorder":
      return reorder(run, action);
    case "move":
      return [await move(run, action)];
    case "remember":
      return [await remember(run, action)];
    default:
      return [];
  }
}

/** Stores what a getter answers from now on. */
async function remember(
  run: Run,
  { selection, next }: Extract<Action, { kind: "remember" }>,
): Promise<FoundRecord> {
  const record = await selectOrFail(run, selection);
  const { storage } = record.entity;
  const isBoxed = storage.kind === "value" && storage.isBoxed;
  const { label, form, endpoint } = run.operation.method;
  const rule = next as ((current: unknown, ...args: readonly unknown[]) => unknown) | undefined;
  const value = rule
    ? rule(isBoxed ? record.entry.value : record.entry, ...run.args)
    : await run.records.withFakes((fakes) =>
        fakes.value(form.payload, resultContext(endpoint.name), label, textOf(run.args)),
      );
  return replace(run, record, isBoxed ? { value } : (value as StoredRecord));
}
