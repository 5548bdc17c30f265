import { soleKey, type Entity } from "../model/entities/entity.js";
import { isTreeLink, keyKindOf } from "../model/entities/key-kinds.js";
import { linksToHolders, type Origins } from "../model/entities/origins.js";
import { convertScalar } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isInteger, isString, nameOf, type StoredRecord } from "../schema/fields.js";
import { slugOf } from "../schema/text.js";
import { textOf, valueAt, withValueAt } from "../schema/values.js";
import { catalogueTable, readEntry } from "../store/catalogue.js";
import type { Row } from "../store/store.js";
import { keyOf } from "../store/table.js";
import { Failure } from "./failure.js";
import { identityOf, isPlaceholder, keyOfRecord } from "./keys.js";
import { tableOf } from "./layout.js";
import { recordsInside, type FoundRecord, type Records } from "./records.js";

/** Where a new record goes, and on what terms. */
export interface InsertOptions {
  readonly parent?: FoundRecord;
  /** Where the fields that are not given come from. By default, as the model says. */
  readonly origins?: Origins;
  /** Store what is given just as it is, as `store.collection(…).insert` does. */
  readonly isLiteral?: boolean;
  /** Refuse a record whose title gives a slug that is taken. Otherwise the slug gets a number. */
  readonly refusesTakenSlug?: boolean;
  /** The entities whose writes have led to this one. */
  readonly chain?: readonly Entity[];
}

const countersTable = "$counters";

/** The next position in an entity's sequence. It never goes back, so an id is never used twice. */
async function nextPosition(
  { transaction }: Records,
  entity: Entity,
  atLeast = 0,
): Promise<number> {
  if (entity.storage.kind !== "table") {
    const position =
      Math.max((await transaction.note<number>(countersTable, entity.name)) ?? 0, atLeast) + 1;
    await transaction.setNote(countersTable, entity.name, position);
    return position;
  }
  const entry = readEntry((await transaction.get(catalogueTable, entity.name)) as Row);
  const lastPosition = entry.lastPosition + 1;
  await transaction.setNote(catalogueTable, entity.name, { ...entry, lastPosition });
  return lastPosition;
}

/** A key that no record of an entity has: the next number, the slug of the title, or fresh text. */
async function freshKey(records: Records, entity: Entity, entry: StoredRecord): Promise<unknown> {
  const key = soleKey(entity);
  if (!key) return undefined;
  if (isInteger(key.schema)) {
    const highest = (await records.all(entity)).reduce(
      (top, each) => Math.max(top, Number(valueAt(each.entry, key.path))),
      0,
    );
    const next =
      entity.storage.kind === "table" ? highest + 1 : await nextPosition(records, entity, highest);
    return asNumber(key.schema, exact(next));
  }
  const title =
    keyKindOf(records.model.links, entity).isSlug && entity.title
      ? valueAt(entry, entity.title.path)
      : undefined;
  const slug = typeof title === "string" && isString(key.schema) ? slugOf(title) : "";
  for (let attempt = 1; attempt < 1000; attempt++) {
    const position = slug ? 0 : await nextPosition(records, entity);
    const made = slug
      ? `${slug}${attempt === 1 ? "" : `-${attempt}`}`
      : records.seeds.unlinkedFake(
          key.schema,
          { words: key.nameWords.slice(-1), owner: [] },
          entity.name,
          position,
        );
    if (!(await records.byKey(entity, [made]))) return made;
  }
  throw new RangeError(
    `${entity.name} has no free ${key.path.join(".")} left. Give it a wider type.`,
  );
}

/** Gives the children in a record the ids, and the references to their parents, that they came without. */
export async function withChildKeys(
  records: Records,
  entity: Entity,
  entry: StoredRecord,
  outer: ReadonlyMap<Entity, StoredRecord> = new Map(),
): Promise<StoredRecord> {
  const { entities, links } = records.model;
  const holders = new Map([...outer, [entity, entry]]);
  let record = entry;
  for (const child of entities) {
    const { storage } = child;
    const items =
      storage.kind === "list" && storage.parent === entity
        ? (valueAt(entry, storage.field.path) as StoredRecord[] | null)
        : null;
    if (!items || storage.kind !== "list") continue;
    const { isGenerated, isId } = keyKindOf(links, child);
    const key = isGenerated && isId ? soleKey(child) : undefined;
    const upward = linksToHolders(records.model, child).filter((link) => !isTreeLink(link));
    const keyed: StoredRecord[] = [];
    for (let item of items) {
      if (key && isPlaceholder(valueAt(item, key.path)))
        item = withValueAt(item, key.path, await freshKey(records, child, item));
      for (const { field, target } of upward.filter((link) =>
        isPlaceholder(valueAt(item, link.field.path)),
      )) {
        const own = soleKey(target);
        if (own && holders.has(target))
          item = withValueAt(
            item,
            field.path,
            convertScalar(valueAt(holders.get(target), own.path), own.schema, field.schema),
          );
      }
      keyed.push(await withChildKeys(records, child, item, holders));
    }
    if (keyed.some((item, index) => item !== items[index]))
      record = withValueAt(record, storage.field.path, keyed);
  }
  return record;
}

/** The stored record that has the key of some given fields. A child's key, unless an id, counts within its parent. */
export async function findDuplicate(
  records: Records,
  entity: Entity,
  given: StoredRecord,
  parent?: FoundRecord,
): Promise<FoundRecord | undefined> {
  const { links } = records.model;
  if (!parent || keyKindOf(links, entity).isId)
    return records.byKey(entity, keyOfRecord(links, entity, given));
  const identity = identityOf(links, entity, given);
  return recordsInside(parent, entity).find(
    ({ entry }) => identityOf(links, entity, entry) === identity,
  );
}

/** The given fields without a key that only asks for a new one, such as 0. Refuses a natural key that is taken. */
export async function withoutPlaceholderKey(
  records: Records,
  entity: Entity,
  given: StoredRecord,
  { isLiteral, parent }: InsertOptions,
): Promise<StoredRecord> {
  const key = soleKey(entity);
  const value = key && valueAt(given, key.path);
  const isRowKey = entity.storage.kind === "table" && entity.storage.id !== undefined;
  const { isLink, isGenerated, isReplacedIfTaken } = keyKindOf(records.model.links, entity);
  if (!key || value === undefined || isLink || (isLiteral && !isRowKey)) return given;
  const duplicate = await findDuplicate(records, entity, given, parent);
  const needsNew = duplicate
    ? isReplacedIfTaken
    : isPlaceholder(value) && (isRowKey || isGenerated);
  if (needsNew && !isLiteral && key.path.length === 1)
    return { ...given, [nameOf(key)]: undefined };
  if (duplicate) throw alreadyExists(records, duplicate);
  return given;
}

/** The next position of a table whose id is free, or of a list. */
export async function freePosition(
  records: Records,
  entity: Entity,
  given: StoredRecord,
): Promise<number> {
  const id = entity.storage.kind === "table" ? entity.storage.id : undefined;
  for (;;) {
    const position = await nextPosition(records, entity);
    if (entity.storage.kind !== "table" || (id !== undefined && given[id] !== undefined))
      return position;
    const key = keyOf(
      tableOf(records.model, entity),
      records.seeds.drafterOf(entity).idAt(position),
    );
    if (!(await records.get(entity, key))) return position;
  }
}

/** A new record with a key that no other has, in place of its fake one. */
export async function withFreshKey(
  records: Records,
  entity: Entity,
  entry: StoredRecord,
  { refusesTakenSlug }: InsertOptions,
): Promise<StoredRecord> {
  const key = soleKey(entity);
  const { isLink, isGenerated } = keyKindOf(records.model.links, entity);
  if (!key || key.path.length > 1 || isLink) return entry;
  const duplicate = await findDuplicate(records, entity, entry);
  if (duplicate && refusesTakenSlug) throw alreadyExists(records, duplicate);
  return (duplicate ?? isGenerated)
    ? withValueAt(entry, key.path, await freshKey(records, entity, entry))
    : entry;
}

/** The failure of a write whose key a stored record has. */
export function alreadyExists({ model }: Records, { entity, entry }: FoundRecord): Failure {
  const key = keyOfRecord(model.links, entity, entry).map((part) => textOf(part));
  return new Failure("taken", `${entity.name} ${key.join(", ")} exists already.`, entry);
}
