// Finds a table's records in data that was stored before it had this table, so that none is lost.
import type { Entity } from "../../model/entities/entity.js";
import { counterpartOf } from "../../schema/compatibility.js";
import { project } from "../../schema/convert.js";
import { partsOf, type StoredRecord } from "../../schema/fields.js";
import { textOf } from "../../schema/values.js";
import type { Contents, PendingRecord } from "../../store/seeder.js";
import type { Fakes } from "../fakes.js";
import { identityOf } from "../keys.js";
import { relinkStored, type LinkValue } from "../links/relink.js";

type Found = Contents["former"][number];

/** The copies of an entity's records inside the stored records of other tables. */
export function embeddedRecords(
  fakes: Fakes,
  entity: Entity,
  contentsByTable: ReadonlyMap<Entity, Contents>,
): Found[] {
  const found: Found[] = [];
  const collector = {
    ...fakes.lookUp(),
    resolve({ target, isEmbedded, schema, value }: LinkValue): undefined {
      if (target === entity && isEmbedded) found.push({ schema, entry: value as StoredRecord });
    },
  };
  for (const [holder, { records, isNew }] of contentsByTable) {
    if (isNew || !fakes.links.reach(holder.schema).has(entity)) continue;
    for (const { entry, fakeFields } of records)
      relinkStored(collector, holder, entry, ({ path }) => !fakeFields.includes(String(path[0])));
  }
  return found;
}

/** Adds records of other types to a table's own. One that it has already only fills in its fake fields. */
export function inherit(
  fakes: Fakes,
  entity: Entity,
  contents: Contents,
  found: readonly Found[],
): void {
  const identify = (entry: StoredRecord): string =>
    entity.key.length > 0 ? identityOf(fakes.links, entity, entry) : textOf(entry);
  const byKey = new Map(contents.records.map((record) => [identify(record.entry), record]));
  for (const [index, { schema, entry }] of found.entries()) {
    const whole = project(
      entry,
      schema,
      entity.schema,
      fakes.fill(entity.name, index),
    ) as StoredRecord;
    const lacking = partsOf(entity.schema)
      .filter((part) => !counterpartOf(part, schema))
      .map(({ path }) => String(path[0]));
    const known = byKey.get(identify(whole));
    if (known) {
      const filled = known.fakeFields.filter((name) => !lacking.includes(name));
      known.entry = {
        ...known.entry,
        ...Object.fromEntries(filled.map((name) => [name, whole[name]])),
      };
      known.fakeFields = known.fakeFields.filter((name) => lacking.includes(name));
    } else {
      const record: PendingRecord = { entry: whole, fakeFields: lacking };
      contents.records.push(record);
      byKey.set(identify(whole), record);
    }
  }
}
