import { lineageOf, type Entity } from "../model/entities/entity.js";
import { originsOf } from "../model/entities/origins.js";
import { counterpartOf } from "../schema/compatibility.js";
import { project } from "../schema/convert.js";
import { isWithin, partsOf, type Field, type StoredRecord } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import { deleted, textOf, valueAt, withValueAt } from "../schema/values.js";
import { keyOf } from "../store/table.js";
import { firstValues } from "./first-values.js";
import { tableOf } from "./layout.js";
import { rewrite, storeRow } from "./links/propagate.js";
import { recompute } from "./links/recompute.js";
import { relinkStored, type LinkValue } from "./links/relink.js";
import {
  freePosition,
  withChildKeys,
  withFreshKey,
  withoutPlaceholderKey,
  type InsertOptions,
} from "./new-keys.js";
import { ancestorOf, recordsInside, type FoundRecord, type Records } from "./records.js";

/** The records around a child, for its links to follow. */
function holdersOf(parent: FoundRecord | undefined): LinkValue["holders"] {
  return parent
    ? lineageOf(parent.entity).map((entity) => ({
        schema: entity.schema,
        value: ancestorOf(parent, entity).entry,
      }))
    : [];
}

/** The fields of an entity that a copy of one of its records gives. */
async function fieldsIn(
  records: Records,
  { target, schema, value }: LinkValue,
): Promise<StoredRecord> {
  const whole = (await records.withFakes((fakes) =>
    project(value, schema, target.schema, fakes.fill(target.name)),
  )) as StoredRecord;
  const given = partsOf(target.schema).filter((part) => counterpartOf(part, schema));
  return Object.fromEntries(given.map(({ path }) => [String(path[0]), valueAt(whole, path)]));
}

/**
 * Brings the links in some fields of a written record up to date. A copy of a record that is not
 * stored yet adds it to its table, and one that the record's own key is taken from changes it there.
 */
export async function updateLinks(
  records: Records,
  entity: Entity,
  entry: StoredRecord,
  isWritten: (part: Field) => boolean,
  { parent, chain = [] }: InsertOptions,
): Promise<StoredRecord> {
  const holders = holdersOf(parent);
  const beingWritten = [...chain, ...lineageOf(entity)];
  const isBase = ({ link, holders: around }: LinkValue): boolean =>
    !!link &&
    around.length === holders.length + 1 &&
    entity.key.length === 1 &&
    entity.key.every(({ path }) => isWithin(path, link.field.path));
  const copies = await records.withFakes((fakes) => {
    const found: LinkValue[] = [];
    const resolve = (linkValue: LinkValue): undefined => {
      const isOfTable =
        linkValue.isEmbedded &&
        linkValue.target.storage.kind === "table" &&
        !beingWritten.includes(linkValue.target);
      if (isOfTable && (isBase(linkValue) || !fakes.loaded.record(linkValue.target, linkValue.key)))
        found.push(linkValue);
    };
    relinkStored({ ...fakes.lookUp(), resolve }, entity, entry, isWritten, holders);
    return found;
  });

  const adopted = new Map<string, StoredRecord>();
  for (const linkValue of copies) {
    if (adopted.has(textOf(linkValue.value))) continue;
    const [known, fields] = [
      await records.byKey(linkValue.target, linkValue.key),
      await fieldsIn(records, linkValue),
    ];
    const stored = known
      ? await rewrite(records, known, (current) => ({ ...current, ...fields }))
      : await insertRecord(records, linkValue.target, fields, { chain: beingWritten });
    adopted.set(textOf(linkValue.value), stored.entry);
  }
  const enclosing = ({
    target,
    isEmbedded,
    holders: around,
  }: LinkValue): StoredRecord | undefined =>
    isEmbedded && around.length > 1
      ? (around.find(({ schema }) => schema === target.schema)?.value as StoredRecord | undefined)
      : undefined;
  const linked = await records.withFakes((fakes) =>
    relinkStored(
      fakes.lookUp((linkValue) => adopted.get(textOf(linkValue.value)) ?? enclosing(linkValue)),
      entity,
      entry,
      isWritten,
      holders,
    ),
  );
  return linked === deleted ? entry : linked;
}

/** Adds a record. A field that is not given gets its value from its origin. */
export async function insertRecord(
  records: Records,
  entity: Entity,
  fields: StoredRecord,
  options: InsertOptions = {},
): Promise<FoundRecord> {
  const { model, seeds } = records;
  const { parent, isLiteral, origins = originsOf(model, entity) } = options;
  const { storage } = entity;
  const given = Object.fromEntries(
    Object.entries(await withoutPlaceholderKey(records, entity, fields, options)).filter(
      ([, value]) => value !== undefined,
    ),
  );
  const position = await freePosition(records, entity, given);
  const blanks = isLiteral ? {} : firstValues(entity.schema, origins);
  const { entry: draft, fakeFields } = seeds.draftAt(entity, position, { ...blanks, ...given });

  const seed = hash(seeds.settings.seed, entity.name, position);
  let entry = await records.withFakes((fakes) =>
    fakes.connectRecord(entity, draft, fakeFields, seed, holdersOf(parent)),
  );
  const needsKey =
    !(storage.kind === "table" && storage.id !== undefined) &&
    entity.key.some(({ path }) => fakeFields.includes(String(path[0])));
  if (needsKey) entry = await withFreshKey(records, entity, entry, options);
  if (!isLiteral)
    entry = await withChildKeys(
      records,
      entity,
      entry,
      new Map(
        holdersOf(parent).flatMap(({ schema, value }) =>
          model.links.shownBy(schema).map((each) => [each, value as StoredRecord]),
        ),
      ),
    );
  const settled = await updateLinks(
    records,
    entity,
    entry,
    ({ path }) => !fakeFields.includes(String(path[0])),
    isLiteral ? { chain: model.entities } : options,
  );
  const fakeBefore = Object.fromEntries(fakeFields.map((name) => [name, entry[name]]));
  entry = {
    ...(recompute(model.links, entity.schema, settled, fakeBefore) as StoredRecord),
    ...(isLiteral && given),
  };

  if (storage.kind === "list" && parent) {
    const holder = await rewrite(records, parent, (current) =>
      withValueAt(current, storage.field.path, [
        ...((valueAt(current, storage.field.path) ?? []) as StoredRecord[]),
        entry,
      ]),
    );
    return recordsInside(holder, entity).at(-1) as FoundRecord;
  }
  const table = tableOf(model, entity);
  const row = keyOf(table, table.id === undefined ? position : entry[table.id]);
  await storeRow(records, { entity, row, after: entry });
  return (await records.get(entity, row)) as FoundRecord;
}
