import { soleKey, type Entity } from "../model/entity.js";
import { isDate, isNumber, partsOf, type Entry, type Field } from "../model/fields.js";
import { failureCasesOf, failureNames } from "../model/result-form.js";
import { findRun, wordsOf } from "../model/words.js";
import {
  constant,
  type Action,
  type Change,
  type Insert,
  type Selection,
} from "../plan/operation.js";
import { assign } from "./assign.js";
import { nowAs } from "./blanks.js";
import { asNumber, exact } from "./decimals.js";
import { insertRecord, settleLinks } from "./insert.js";
import { identityOf, keyOfEntry } from "./keys.js";
import { keyChildren } from "./new-keys.js";
import type { Located } from "./records.js";
import { rewrite } from "./ripple.js";
import { Failure, noSuch, type Run } from "./run.js";
import { select, selectOne } from "./select.js";
import { isEqual, itemsOf, textOf, valueAt, withValueAt } from "./values.js";

/** The one record that a selection is for. Throws if there is none. */
export async function demand(run: Run, selection: Selection): Promise<Located> {
  const found = await selectOne(run, selection);
  if (!found) throw noSuch(selection.entity.name);
  return found;
}

/** The field that says how many of something a line is for. */
function quantityOf({ schema, key }: Entity): Field | undefined {
  const name = key.length > 1 ? /^(quantity|qty|count)$/ : /^(quantity|qty)$/;
  return key.length === 1 && key[0]?.own.join() === "id"
    ? undefined
    : partsOf(schema).find((part) => name.test(part.own.join()) && isNumber(part.schema));
}

/** Adds the record that an insert describes. */
export async function insert(
  run: Run,
  { entity, parent, assignments, original }: Insert,
): Promise<Located> {
  const copied = original ? Object.entries((await demand(run, original)).entry) : [];
  const extra = Object.fromEntries(
    copied.filter(([name]) => !entity.key.some(({ path }) => path[0] === name)),
  );
  const holder = parent && (await demand(run, parent));
  const isSignedIn =
    !assignments.some(({ source }) => source.from === "caller") || !!(await run.visitor())?.user;
  // Where nobody can sign out, having no users is no reason to refuse.
  const isOpen = !isSignedIn && !!(await run.visitor());
  let given = await assign(
    run,
    entity,
    extra,
    isOpen ? assignments.filter(({ source }) => source.from !== "caller") : assignments,
  );
  const quantity = quantityOf(entity);
  if (quantity && valueAt(given, quantity.path) == null) {
    given = withValueAt(given, quantity.path, asNumber(quantity.schema, exact(1)));
  }
  // A second score of one player in one game is added, where a second rating replaces the first.
  const isEvent =
    entity.key.length > 1 &&
    !quantity &&
    /^(add|post|log|record|append|insert)$/.test(run.operation.method.intent.verbWord) &&
    assignments.some(
      ({ field, source }) => source.from === "argument" && !entity.key.includes(field),
    );
  const twin = isEvent ? undefined : await twinOf(run, entity, given);
  if (twin) {
    // Putting a product in a cart again adds to its quantity.
    const total =
      quantity &&
      asNumber(
        quantity.schema,
        exact(valueAt(twin.entry, quantity.path)) + exact(valueAt(given, quantity.path)),
      );
    return replace(
      run,
      twin,
      quantity ? withValueAt(twin.entry, quantity.path, total) : { ...twin.entry, ...given },
    );
  }
  const refusals = failureCasesOf(run.operation.method.form).filter((name) =>
    failureNames.taken.test(name),
  );
  await refuseRepeats(run, entity, given, refusals);
  return insertRecord(run.records, entity, given, {
    parent: holder,
    refusesTwins: refusals.length > 0,
  });
}

/** Refuses a value that a case such as `EmailAlreadyTaken` says no two records may share. */
async function refuseRepeats(
  run: Run,
  entity: Entity,
  given: Entry,
  refusals: readonly string[],
): Promise<void> {
  for (const field of entity.home.kind === "table" ? partsOf(entity.schema) : []) {
    const name = refusals.find((each) => findRun(wordsOf(each), field.own));
    const value = valueAt(given, field.path);
    if (name === undefined || typeof value !== "string" || field.own.at(-1) === "id") continue;
    const conditions = [
      {
        owner: entity,
        spots: [field],
        test: "is",
        source: constant(value),
        isStrict: true,
      } as const,
    ];
    const twin = await selectOne(run, { entity, conditions });
    if (twin)
      throw new Failure(
        "taken",
        `Another ${entity.name} has this ${field.path.join(".")}.`,
        twin.entry,
        name,
      );
  }
}

/** A changed record with the time of the change, unless the caller has given one. */
function stamped(
  entity: Entity,
  before: Entry,
  after: Entry,
  { assignments }: Pick<Change, "assignments">,
): Entry {
  const isCounted = assignments.every(({ mode }) => mode !== "set");
  const stamp = partsOf(entity.schema).find(
    (part) => isDate(part) && /^(last)?(updated?|modified)/.test(part.own.join("")),
  );
  const isGiven = assignments.some(({ field }) => field.path[0] === stamp?.path[0]);
  return stamp && !isGiven && !isCounted && !isEqual(before, after)
    ? withValueAt(after, stamp.path, nowAs(stamp))
    : after;
}

/** Gives a record new values, and carries them to wherever they show. */
export async function replace(run: Run, record: Located, next: Entry): Promise<Located> {
  const { records } = run;
  const { entity, entry: before, parent } = record;
  const { links } = records.model;
  const isRenamed =
    entity.home.kind === "table" &&
    identityOf(links, entity, next) !== identityOf(links, entity, before);
  const twin =
    isRenamed && entity.key.length === 1
      ? await records.byKey(entity, keyOfEntry(links, entity, next))
      : undefined;
  if (twin)
    throw new Failure(
      "taken",
      `Another ${entity.name} has this ${entity.key[0]?.path.join(".")}.`,
      twin.entry,
    );
  const keyed = await keyChildren(records, entity, next);
  const after = await settleLinks(
    records,
    entity,
    keyed,
    ({ path }) => !isEqual(valueAt(before, path), valueAt(keyed, path)),
    { parent },
  );
  return rewrite(records, record, () => after);
}

async function change(run: Run, action: Change): Promise<Located[]> {
  const { selection, isMany, orInsert } = action;
  const all = isMany ? (await select(run, selection)).items : [await selectOne(run, selection)];
  const found = all
    .filter((each) => each !== undefined)
    .filter((each) => !(isMany ?? orInsert) || run.isShown(each));
  if (found.length === 0 && orInsert) return [await insert(run, orInsert)];
  if (found.length === 0 && !isMany) throw noSuch(selection.entity.name);
  const changed: Located[] = [];
  for (const each of found) {
    // An earlier change may have reached this record too.
    const record = each.parent ? each : ((await run.records.get(each.entity, each.row)) ?? each);
    const next = await assign(run, record.entity, record.entry, action.assignments);
    changed.push(await replace(run, record, stamped(record.entity, record.entry, next, action)));
  }
  return changed;
}

/** Removes some records; the last first, so that the places of children stay right. */
export async function removeAll(run: Run, found: readonly Located[]): Promise<Located[]> {
  const removed: Located[] = [];
  for (const record of found.toReversed())
    removed.push(await rewrite(run.records, record, () => undefined));
  return removed;
}

async function reorder(
  run: Run,
  { selection, keys, field }: Extract<Action, { kind: "reorder" }>,
): Promise<Located[]> {
  const key = soleKey(selection.entity);
  const wanted = itemsOf(valueAt(run.args, keys.path)).map((each) => textOf(each, key?.schema));
  const placeOf = (entry: Entry): number =>
    wanted.indexOf(textOf(valueAt(entry, key?.path ?? []), key?.schema));
  const found = (await select(run, selection)).items.filter(({ entry }) => placeOf(entry) >= 0);
  const inOrder = found.toSorted((left, right) => placeOf(left.entry) - placeOf(right.entry));
  const changed: Located[] = [];
  for (const [index, record] of found.entries()) {
    // A list's records change places. A table's stay where they are, and get a new position.
    const { entry } = record.parent ? (inOrder[index] as Located) : record;
    const next = field
      ? withValueAt(entry, field.path, asNumber(field.schema, exact(placeOf(entry) + 1)))
      : entry;
    changed.push(await rewrite(run.records, record, () => next));
  }
  return changed;
}

async function move(
  run: Run,
  { selection, parent, index }: Extract<Action, { kind: "move" }>,
): Promise<Located> {
  const [record, target] = [await demand(run, selection), await demand(run, parent)];
  const { entity, entry } = record;
  if (entity.home.kind !== "list" || !record.parent) return record;
  const { path } = entity.home.field;
  const place = Number((index && valueAt(run.args, index.path)) ?? Infinity);
  const link = run.records.model.links
    .of(entity.schema)
    .find((each) => each.target === target.entity && !each.isMany && !each.isEmbedded);
  const moved = link
    ? withValueAt(entry, link.field.path, valueAt(target.entry, target.entity.key[0]?.path ?? []))
    : entry;
  const others = (holder: Entry): unknown[] =>
    itemsOf(valueAt(holder, path)).filter((item) => !isEqual(item, entry));
  // It arrives before it leaves, so that nothing that points at it goes with it.
  const holder = await rewrite(run.records, target, (current) =>
    withValueAt(current, path, others(current).toSpliced(place, 0, moved)),
  );
  if (!isEqual(record.parent.entry, target.entry))
    await rewrite(run.records, record, () => undefined);
  return { ...record, entry: moved, parent: holder };
}

/** The record with the links that a new one would have, where a table has room for only one such. */
async function twinOf(
  { records }: Run,
  entity: Entity,
  given: Entry,
): Promise<Located | undefined> {
  const { links } = records.model;
  const isOfLinks = entity.key.every(
    (field) =>
      (entity.key.length > 1 && field.own.at(-1) === "id") ||
      links
        .within(entity)
        .some((link) => link.field.path[0] === field.path[0] && field.path.length === 1),
  );
  return entity.home.kind === "table" && isOfLinks
    ? records.byKey(entity, keyOfEntry(links, entity, given))
    : undefined;
}

/** Does an action on records, and gives those that it is about. */
export async function act(run: Run, action: Action): Promise<Located[]> {
  switch (action.kind) {
    case "select":
      return [await demand(run, action.selection)];
    case "insert":
      return [await insert(run, action)];
    case "change":
      return change(run, action);
    case "remove":
      return removeAll(
        run,
        action.isMany
          ? (await select(run, action.selection)).items.filter(run.isShown)
          : [await demand(run, action.selection)],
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

async function remember(
  run: Run,
  { selection, next }: Extract<Action, { kind: "remember" }>,
): Promise<Located> {
  const record = await demand(run, selection);
  const { home } = record.entity;
  const isBoxed = home.kind === "value" && home.isBoxed;
  const { label, form, intent } = run.operation.method;
  const rule = next as ((current: unknown, ...args: readonly unknown[]) => unknown) | undefined;
  const value = rule
    ? rule(isBoxed ? record.entry.value : record.entry, ...run.args)
    : await run.records.faking((fakes) =>
        fakes.value(form.payload, { words: intent.subject, owner: [] }, label, textOf(run.args)),
      );
  return replace(run, record, isBoxed ? { value } : (value as Entry));
}
