import { lineageOf, type Entity } from "../model/entities/entity.js";
import { originsOf } from "../model/entities/origins.js";
import { counterpartOf } from "../schema/compatibility.js";
import { project } from "../schema/convert.js";
import { isWithin, partsOf, type Field, type StoredRecord } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import { gone, textOf, valueAt, withValueAt } from "../schema/values.js";
import { keyOf } from "../store/table.js";
import { firstValues } from "./first-values.js";
import { tableOf } from "./layout.js";
import { rewrite, storeRow } from "./links/propagate.js";
import { recompute } from "./links/recompute.js";
import { relinkStored, type Pointer } from "./links/relink.js";
import {
  freePosition,
  keyChildren,
  withFreshKey,
  withoutPlaceholderKey,
  type InsertOptions,
} from "./new-keys.js";
import { ascend, descend, type FoundRecord, type Records } from "./records.js";

/** The records around a child, for its links to follow. */
function holdersOf(parent: FoundRecord | undefined): Pointer["holders"] {
  return parent
    ? lineageOf(parent.entity).map((entity) => ({
        schema: entity.schema,
        value: ascend(parent, entity).entry,
      }))
    : [];
}

/** The fields of an entity that a copy of one of its records gives. */
async function fieldsIn(
  records: Records,
  { target, schema, value }: Pointer,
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
export async function settleLinks(
  records: Records,
  entity: Entity,
  entry: StoredRecord,
  isWritten: (part: Field) => boolean,
  { parent, chain = [] }: InsertOptions,
): Promise<StoredRecord> {
  const holders = holdersOf(parent);
  const open = [...chain, ...lineageOf(entity)];
  const isBase = ({ link, holders: around }: Pointer): boolean =>
    !!link &&
    around.length === holders.length + 1 &&
    entity.key.length === 1 &&
    entity.key.every(({ path }) => isWithin(path, link.field.path));
  const copies = await records.withFakes((fakes) => {
    const found: Pointer[] = [];
    const resolve = (pointer: Pointer): undefined => {
      const isOfTable =
        pointer.isEmbedded &&
        pointer.target.storage.kind === "table" &&
        !open.includes(pointer.target);
      if (isOfTable && (isBase(pointer) || !fakes.known.record(pointer.target, pointer.key)))
        found.push(pointer);
    };
    relinkStored({ ...fakes.lookUp(), resolve }, entity, entry, isWritten, holders);
    return found;
  });

  const adopted = new Map<string, StoredRecord>();
  for (const pointer of copies) {
    if (adopted.has(textOf(pointer.value))) continue;
    const [known, fields] = [
      await records.byKey(pointer.target, pointer.key),
      await fieldsIn(records, pointer),
    ];
    const stored = known
      ? await rewrite(records, known, (current) => ({ ...current, ...fields }))
      : await insertRecord(records, pointer.target, fields, { chain: open });
    adopted.set(textOf(pointer.value), stored.entry);
  }
  const enclosing = ({ target, isEmbedded, holders: around }: Pointer): StoredRecord | undefined =>
    isEmbedded && around.length > 1
      ? (around.find(({ schema }) => schema === target.schema)?.value as StoredRecord | undefined)
      : undefined;
  const linked = await records.withFakes((fakes) =>
    relinkStored(
      fakes.lookUp((pointer) => adopted.get(textOf(pointer.value)) ?? enclosing(pointer)),
      entity,
      entry,
      isWritten,
      holders,
    ),
  );
  return linked === gone ? entry : linked;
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
  const { entry: draft, open } = seeds.draftAt(entity, position, { ...blanks, ...given });

  const seed = hash(seeds.settings.seed, entity.name, position);
  let entry = await records.withFakes((fakes) =>
    fakes.connectRecord(entity, draft, open, seed, holdersOf(parent)),
  );
  const needsKey =
    !(storage.kind === "table" && storage.id !== undefined) &&
    entity.key.some(({ path }) => open.includes(String(path[0])));
  if (needsKey) entry = await withFreshKey(records, entity, entry, options);
  if (!isLiteral)
    entry = await keyChildren(
      records,
      entity,
      entry,
      new Map(
        holdersOf(parent).flatMap(({ schema, value }) =>
          model.links.shownBy(schema).map((each) => [each, value as StoredRecord]),
        ),
      ),
    );
  const settled = await settleLinks(
    records,
    entity,
    entry,
    ({ path }) => !open.includes(String(path[0])),
    isLiteral ? { chain: model.entities } : options,
  );
  const fakeBefore = Object.fromEntries(open.map((name) => [name, entry[name]]));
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
    return descend(holder, entity).at(-1) as FoundRecord;
  }
  const table = tableOf(model, entity);
  const row = keyOf(table, table.id === undefined ? position : entry[table.id]);
  await storeRow(records, { entity, row, after: entry });
  return (await records.get(entity, row)) as FoundRecord;
}
