import { endsInSlug, generatedKeyWords } from "../language/ids.js";
import { lineageOf, soleKey, type Entity } from "../model/entities/entity.js";
import { convertScalar } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isInteger, isString, type StoredRecord } from "../schema/fields.js";
import { slugOf } from "../schema/text.js";
import { valueAt, withValueAt } from "../schema/values.js";
import { catalogueTable, readEntry } from "../store/catalogue.js";
import type { Row } from "../store/store.js";
import { isPlaceholder } from "./keys.js";
import type { Records } from "./records.js";

const countersTable = "$counters";

/** The next position in an entity's sequence. It never goes back, so an id is never used twice. */
export async function nextPosition(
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

/** Whether a server gives out an entity's key, as it does an id or a number. */
export function isGivenOut({ model }: Records, entity: Entity): boolean {
  const key = soleKey(entity);
  const isLink = model.links.within(entity).some(({ field }) => field.path[0] === key?.path[0]);
  return !!key && !isLink && (isInteger(key.schema) || generatedKeyWords.has(key.nameWords.at(-1)));
}

/** A key that no record of an entity has: the next number, the slug of the title, or fresh text. */
export async function freshKey(
  records: Records,
  entity: Entity,
  entry: StoredRecord,
): Promise<unknown> {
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
    endsInSlug(key.nameWords) && entity.title ? valueAt(entry, entity.title.path) : undefined;
  const slug = typeof title === "string" && isString(key.schema) ? slugOf(title) : "";
  for (let attempt = 1; attempt < 1000; attempt++) {
    const position = slug ? 0 : await nextPosition(records, entity);
    const made = slug
      ? `${slug}${attempt === 1 ? "" : `-${attempt}`}`
      : records.seeds.loose(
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
export async function keyChildren(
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
    const key =
      isGivenOut(records, child) && soleKey(child)?.nameWords.at(-1) === "id"
        ? soleKey(child)
        : undefined;
    const upward = links
      .of(child.schema)
      .filter(
        ({ target, isEmbedded, isMany }) =>
          !isEmbedded && !isMany && lineageOf(entity).includes(target),
      );
    const keyed: StoredRecord[] = [];
    for (let item of items) {
      if (key && isPlaceholder(valueAt(item, key.path)))
        item = withValueAt(item, key.path, await freshKey(records, child, item));
      for (const { field, target } of upward.filter(
        (link) =>
          link.field.nameWords[0] !== "parent" && isPlaceholder(valueAt(item, link.field.path)),
      )) {
        const own = soleKey(target);
        if (own && holders.has(target))
          item = withValueAt(
            item,
            field.path,
            convertScalar(valueAt(holders.get(target), own.path), own.schema, field.schema),
          );
      }
      keyed.push(await keyChildren(records, child, item, holders));
    }
    if (keyed.some((item, index) => item !== items[index]))
      record = withValueAt(record, storage.field.path, keyed);
  }
  return record;
}
