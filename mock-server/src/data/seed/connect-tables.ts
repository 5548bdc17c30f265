// Makes the fake fields of all tables agree with each other.
import { amountAgreements, rederiveAmounts } from "../../fake/agreements/amounts.js";
import { createScope } from "../../fake/scope.js";
import type { Entity } from "../../model/entities/entity.js";
import type { InverseField } from "../../model/links/computed-fields.js";
import type { Model } from "../../model/model.js";
import { collect } from "../../schema/collections.js";
import { asNumber, sum } from "../../schema/decimals.js";
import type { StoredRecord } from "../../schema/fields.js";
import { hash } from "../../schema/hash.js";
import { deleted, isEqual, withValueAt } from "../../schema/values.js";
import type { Contents, PendingRecord } from "../../store/seeder.js";
import { Fakes, recordsInMemory, seededFakerOf, type Prefer, type SeedSettings } from "../fakes.js";
import { identityOf } from "../keys.js";
import { contributionOf, itemFor, keysIn } from "../links/link-items.js";
import { recompute, wasFake } from "../links/recompute.js";
import { relinkStored } from "../links/relink.js";

type ContentsByTable = ReadonlyMap<Entity, Contents>;

/** So many of each table's records belong to the first record, which is what an app opens with. */
const firstFew = 3;
const mostPasses = 5;

/** The tables in an order in which those that are pointed at come first, as far as circles allow. */
function inOrder({ links }: Model, contentsByTable: ContentsByTable): Entity[] {
  const ordered = new Set<Entity>();
  const visiting = new Set<Entity>();
  const visit = (entity: Entity): void => {
    if (visiting.has(entity) || !contentsByTable.has(entity)) return;
    visiting.add(entity);
    links.reach(entity.schema).forEach(visit);
    ordered.add(entity);
  };
  [...contentsByTable.keys()].forEach(visit);
  return [...ordered];
}

/** Takes over the fake fields of `next`, and says whether any changed. */
function updateFakeFields(record: PendingRecord, next: StoredRecord | typeof deleted): boolean {
  if (next === deleted || next === record.entry) return false;
  const changed = record.fakeFields.filter((name) => !isEqual(next[name], record.entry[name]));
  record.entry = {
    ...record.entry,
    ...Object.fromEntries(changed.map((name) => [name, next[name]])),
  };
  return changed.length > 0;
}

function linkTable(fakes: Fakes, entity: Entity, contents: Contents): void {
  const { links, settings } = fakes;
  const isKeyedByLink =
    entity.key.some((field) =>
      links.within(entity).some((link) => link.field.path[0] === field.path[0]),
    ) || entity.key.length > 1;
  const all = fakes.loaded.sample(entity);
  const taken = new Set<string>();
  contents.records = contents.records.filter((record, index) => {
    for (let attempt = 0; attempt < 30; attempt++) {
      const seen = new Set<Entity>();
      const prefer: Prefer = ({ target, link, holders }) => {
        // Pointing only at earlier records keeps a tree a tree.
        if (target === entity && holders.length === 1)
          return link?.isMany
            ? all.slice(index + 1, index + 9)
            : all.slice(Math.max(0, index - 8), index);
        const isFirst =
          index < firstFew &&
          attempt === 0 &&
          holders.length === 1 &&
          !link?.isMany &&
          !seen.has(target);
        seen.add(target);
        return isFirst ? fakes.loaded.sample(target).slice(0, 1) : undefined;
      };
      updateFakeFields(
        record,
        fakes.connectRecord(
          entity,
          record.entry,
          record.fakeFields,
          hash(settings.seed, entity.name, index, attempt),
          [],
          prefer,
        ),
      );
      const identity = isKeyedByLink ? identityOf(links, entity, record.entry) : String(index);
      const isFixed =
        record.key !== undefined ||
        entity.key.every(({ path }) => !record.fakeFields.includes(String(path[0])));
      if (isFixed || !taken.has(identity)) return taken.add(identity);
    }
    return false;
  });
}

function fillInverseField(
  fakes: Fakes,
  inverse: InverseField,
  contentsByTable: ContentsByTable,
): void {
  const { from, link, back, backLink } = inverse;
  const groups = new Map<string, StoredRecord[]>();
  for (const { entry } of contentsByTable.get(from)?.records ?? []) {
    for (const key of keysIn(fakes.links, link, entry).keys()) {
      if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
    }
  }
  for (const record of contentsByTable.get(link.target)?.records ?? []) {
    const members = groups.get(identityOf(fakes.links, link.target, record.entry)) ?? [];
    const value = backLink
      ? collect(
          back,
          members.map((entry) => itemFor(fakes, backLink, from, entry)),
        )
      : asNumber(back.schema, sum(members.map((entry) => contributionOf(inverse, entry))));
    updateFakeFields(record, withValueAt(record.entry, back.path, value));
  }
}

/** Points fake links at real records, and works out copies, inverse lists and totals. */
export function connectTables(
  model: Model,
  settings: SeedSettings,
  contentsByTable: ContentsByTable,
): void {
  const { links } = model;
  const fakesNow = (): Fakes =>
    new Fakes(
      links,
      settings,
      recordsInMemory(
        links,
        (table) => contentsByTable.get(table)?.records.map(({ entry }) => entry) ?? [],
      ),
    );
  const tables = inOrder(model, contentsByTable).map(
    (entity) => [entity, contentsByTable.get(entity) as Contents] as const,
  );
  const isLinked = (entity: Entity): boolean => links.reach(entity.schema).size > 0;
  // Links bring in prices and counts, so what followed from the drafted ones is made again.
  const settled = new Map(
    tables.flatMap(([, { records }]) => records.map((record) => [record, record.entry] as const)),
  );
  const addUp = (entity: Entity, record: PendingRecord): void => {
    updateFakeFields(
      record,
      recompute(links, entity.schema, record.entry, wasFake) as StoredRecord,
    );
    const before = settled.get(record) ?? record.entry;
    const changed = record.fakeFields.filter((name) => record.entry[name] !== before[name]);
    if (changed.length === 0 || amountAgreements(entity.schema).length === 0) return;
    const scope = createScope(
      seededFakerOf(settings),
      hash(settings.seed, identityOf(links, entity, record.entry)),
    );
    updateFakeFields(
      record,
      rederiveAmounts(entity.schema, record.entry, changed, record.fakeFields, scope),
    );
    settled.set(record, record.entry);
  };

  for (const [entity, contents] of tables) {
    if (isLinked(entity) || entity.key.length > 1) linkTable(fakesNow(), entity, contents);
    for (const record of contents.records) addUp(entity, record);
  }
  for (const inverse of model.inverseFields) {
    const { target } = inverse.link;
    fillInverseField(fakesNow(), inverse, contentsByTable);
    for (const record of contentsByTable.get(target)?.records ?? []) addUp(target, record);
  }

  // In a circle of tables, some copies were taken before their records were finished.
  for (let pass = 0, hasChanged = true; hasChanged && pass < mostPasses; pass++) {
    hasChanged = false;
    for (const [entity, { records }] of tables.filter(([each]) => isLinked(each))) {
      const lookUp = fakesNow().lookUp();
      for (const record of records) {
        if (!updateFakeFields(record, relinkStored(lookUp, entity, record.entry))) continue;
        addUp(entity, record);
        hasChanged = true;
      }
    }
  }
}
