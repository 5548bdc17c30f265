// Stores a change, and carries it to every record that copies, lists, counts or points at it.
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import type { InverseField } from "../../model/links/computed-fields.js";
import { keyFieldIn, type Link } from "../../model/links/links.js";
import { collect } from "../../schema/collections.js";
import { convertScalar } from "../../schema/convert.js";
import { asNumber, exact } from "../../schema/decimals.js";
import { nameOf, partsOf, type StoredRecord } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { absent, deleted, isEqual, itemsOf, valueAt, withValueAt } from "../../schema/values.js";
import { identityOf, keyOfRecord, keyText, type Key } from "../keys.js";
import { tableOf } from "../layout.js";
import { ancestorOf, recordsInside, type FoundRecord, type Records } from "../records.js";
import { contributionOf, itemFor, keyOfItem, keysIn } from "./link-items.js";
import { recompute } from "./recompute.js";
import { relinkStored } from "./relink.js";

/** A row's record before and after a write; absent where there was or is none. */
interface Rewritten {
  readonly entity: Entity;
  readonly row: string;
  readonly before?: StoredRecord;
  readonly after?: StoredRecord;
}

/** What has become of some records of an entity, by the text of the key that they had. */
type Outcomes = Map<string, { key: Key; outcome: StoredRecord | typeof deleted }>;

async function outcomesOf(
  records: Records,
  { entity, row, before, after }: Rewritten,
  target: Entity,
): Promise<Outcomes> {
  const { links } = records.model;
  const within = (entry?: StoredRecord): StoredRecord[] =>
    entry ? recordsInside({ entity, entry, row }, target).map((each) => each.entry) : [];
  const now = new Map(within(after).map((entry) => [identityOf(links, target, entry), entry]));
  const outcomes: Outcomes = new Map();
  for (const old of within(before)) {
    const identity = identityOf(links, target, old);
    // A row is the same record even if its natural key has changed.
    const outcome = (target === entity ? after : now.get(identity)) ?? deleted;
    const key = keyOfRecord(links, target, old);
    // A child may have moved to another row, and a key that was never unique may still be in use.
    const isElsewhere =
      outcome === deleted &&
      (target !== entity || tableOf(records.model, entity).id === undefined) &&
      (await records.byKey(target, key));
    if (!isElsewhere && (outcome === deleted || !isEqual(outcome, old)))
      outcomes.set(identity, { key, outcome });
  }
  return outcomes;
}

/** The rows that may link to some records: found by index where every such link is a plain field. */
async function holdingRows(
  records: Records,
  holder: Entity,
  target: Entity,
  outcomes: Outcomes,
): Promise<Set<string>> {
  const { links } = records.model;
  const direct = links.of(holder.schema).filter((link) => link.target === target);
  const isNested = partsOf(holder.schema).some(
    (part) => !direct.some(({ field }) => field === part) && links.reach(part.schema).has(target),
  );
  const columns =
    holder.storage.kind === "table" ? tableOf(records.model, holder).columns : undefined;
  const refs = direct.map(keyFieldIn);
  const isIndexed =
    !isNested &&
    outcomes.size < 8 &&
    target.key.length === 1 &&
    refs.every((ref) => columns?.has(nameOf(ref)));
  if (!isIndexed) return new Set((await records.all(holder)).map(({ row }) => row));

  const rows = new Set<string>();
  for (const ref of refs) {
    for (const { key } of outcomes.values()) {
      const value = convertScalar(key[0], target.key[0]?.schema ?? ref.schema, ref.schema);
      for (const { row } of await records.find(holder, {
        where: { [nameOf(ref)]: value ?? null },
      }))
        rows.add(row);
    }
  }
  return rows;
}

async function updateHolders(records: Records, target: Entity, outcomes: Outcomes): Promise<void> {
  const { links, entities } = records.model;
  const holders = entities.filter(
    (entity) => entity.storage.kind !== "list" && links.reach(entity.schema).has(target),
  );
  for (const entity of holders) {
    const changes: Rewritten[] = [];
    for (const row of await holdingRows(records, entity, target, outcomes)) {
      const before = (await records.get(entity, row))?.entry;
      if (!before) continue;
      const after = await records.withFakes((fakes) =>
        relinkStored(
          {
            ...fakes.lookUp(),
            resolve: (linkValue) =>
              linkValue.target === target
                ? outcomes.get(keyText(links, target, linkValue.key))?.outcome
                : undefined,
          },
          entity,
          before,
        ),
      );
      if (after !== before)
        changes.push({
          entity,
          row,
          before,
          after:
            after === deleted
              ? undefined
              : (recompute(links, entity.schema, after, before) as StoredRecord),
        });
    }
    if (changes.length > 0) await storeRows(records, entity, changes);
  }
}

/** Makes one record's link include, or no longer include, another. */
async function setMembership(
  records: Records,
  holder: FoundRecord,
  link: Link,
  member: StoredRecord,
  isIn: boolean,
): Promise<void> {
  const { links } = records.model;
  const identity = identityOf(links, link.target, member);
  if (
    keysIn(links, link, holder.entry).has(identity) === isIn ||
    (!isIn && !link.isMany && !isOptional(link.field.schema))
  )
    return;
  const after = await records.withFakes((fakes) => {
    const item = itemFor(fakes, link, link.target, member);
    const others = itemsOf(valueAt(holder.entry, link.field.path) ?? []).filter(
      (each) =>
        link.isMany && keyText(links, link.target, keyOfItem(links, link, each)) !== identity,
    );
    const value = link.isMany
      ? collect(link.field, isIn ? [...others, item] : others)
      : isIn
        ? item
        : absent(link.field.schema);
    const next = withValueAt(holder.entry, link.field.path, value);
    const linked = relinkStored(fakes.lookUp(), holder.entity, next, (part) => part === link.field);
    return recompute(
      links,
      holder.entity.schema,
      linked === deleted ? next : linked,
      holder.entry,
    ) as StoredRecord;
  });
  await storeRow(records, { ...holder, before: holder.entry, after });
}

/** Carries a change of one side of a two-way link to the records on the other. */
async function updateOtherSide(
  records: Records,
  { before, after }: Rewritten,
  link: Link,
  inverse: InverseField,
  other?: Link,
): Promise<void> {
  const { links } = records.model;
  const [had, has] = [keysIn(links, link, before), keysIn(links, link, after)];
  for (const [identity, key] of new Map([...had, ...has])) {
    const share = (keys: Map<string, Key>, entry?: StoredRecord): bigint =>
      entry && keys.has(identity) ? contributionOf(inverse, entry) : 0n;
    const change = share(has, after) - share(had, before);
    const target = change === 0n ? undefined : await records.byKey(link.target, key);
    if (!target) continue;
    if (other) {
      await setMembership(
        records,
        target,
        other,
        (after ?? before) as StoredRecord,
        has.has(identity),
      );
    } else {
      const tally = asNumber(
        inverse.back.schema,
        exact(valueAt(target.entry, inverse.back.path)) + change,
      );
      await storeRow(records, {
        ...target,
        before: target.entry,
        after: withValueAt(target.entry, inverse.back.path, tally),
      });
    }
  }
}

/** Rows are carried on together, since one by one each would visit every holder again. */
async function storeRows(
  records: Records,
  entity: Entity,
  changes: readonly Rewritten[],
): Promise<void> {
  const { entities, inverseFields, links } = records.model;
  for (const { row, after } of changes) await records.set(entity, row, after);
  if (entity.storage.kind === "value") return;
  const targets = entities.filter(
    (each) =>
      rootOf(each) === entity && entities.some((holder) => links.reach(holder.schema).has(each)),
  );
  for (const target of targets) {
    const outcomes: Outcomes = new Map();
    for (const change of changes.filter(({ before }) => before))
      for (const [identity, outcome] of await outcomesOf(records, change, target))
        outcomes.set(identity, outcome);
    if (outcomes.size > 0) await updateHolders(records, target, outcomes);
  }
  for (const change of changes) {
    for (const inverse of inverseFields) {
      if (inverse.from === entity)
        await updateOtherSide(records, change, inverse.link, inverse, inverse.backLink);
      if (inverse.backLink && inverse.link.target === entity && change.after)
        await updateOtherSide(records, change, inverse.backLink, inverse, inverse.link);
    }
  }
}

/** Stores a row, and everything that follows from its change. */
export function storeRow(records: Records, change: Rewritten): Promise<void> {
  return storeRows(records, change.entity, [change]);
}

/** Changes a record wherever it is kept; with `undefined`, removes it. Gives it as it then stands. */
export async function rewrite(
  records: Records,
  located: FoundRecord,
  change: (entry: StoredRecord) => StoredRecord | undefined,
): Promise<FoundRecord> {
  const root = ancestorOf(located, rootOf(located.entity));
  const before =
    (await records.get(root.entity, root.row))?.entry ??
    (root.entity.storage.kind === "value" ? root.entry : undefined);
  const steps = lineageOf(located.entity).flatMap((entity) =>
    entity.storage.kind === "list"
      ? [...entity.storage.field.path, ancestorOf(located, entity).index ?? 0]
      : [],
  );
  const current = valueAt(before, steps) as StoredRecord | undefined;
  if (!before || !current) return located;

  const next = change(current);
  const listPath = steps.slice(0, -1);
  const without = (): StoredRecord =>
    withValueAt(
      before,
      listPath,
      (valueAt(before, listPath) as unknown[]).toSpliced(located.index ?? 0, 1),
    );
  const changed = next
    ? withValueAt(before, steps, next)
    : steps.length > 0
      ? without()
      : undefined;
  const after =
    changed &&
    (recompute(records.model.links, root.entity.schema, changed, before) as StoredRecord);
  await storeRow(records, { entity: root.entity, row: root.row, before, after });
  const stored = (await records.get(root.entity, root.row)) ?? root;
  const relocate = (each: FoundRecord): FoundRecord => {
    if (!each.parent) return stored;
    const parent = relocate(each.parent);
    return (
      (each === located && !next
        ? undefined
        : recordsInside(parent, each.entity)[each.index ?? 0]) ?? {
        ...each,
        parent,
      }
    );
  };
  return relocate(located);
}
