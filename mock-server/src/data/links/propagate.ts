// Stores a change, and carries it to every record that copies, lists, counts or points at it.
import { asNumber, exact } from "../../schema/decimals.js";
import { lineageOf, rootOf, type Entity } from "../../model/entities/entity.js";
import { nameOf, partsOf, type Entry } from "../../schema/fields.js";
import type { Mirror } from "../../model/links/computed-fields.js";
import { isOptional } from "../../schema/ids.js";
import type { Link } from "../../model/links/links.js";
import { absent, gone, isEqual, itemsOf, valueAt, withValueAt } from "../../schema/values.js";
import { keySpotOf } from "../../plan/arguments/relations.js";
import { refigure } from "./recompute.js";
import { identityOf, keyOfEntry, keyText, type Key } from "../keys.js";
import { tableOf } from "../layout.js";
import { collect, itemFor, keyOfItem, keysIn, shareOf } from "./link-items.js";
import { convertScalar } from "../../schema/convert.js";
import { ascend, descend, type Located, type Records } from "../records.js";
import { relinkEntry } from "./relink.js";

/** A row's record before and after a write; absent where there was or is none. */
interface Rewritten {
  readonly entity: Entity;
  readonly row: string;
  readonly before?: Entry;
  readonly after?: Entry;
}

/** What has become of some records of an entity, by the text of the key that they had. */
type Fates = Map<string, { key: Key; fate: Entry | typeof gone }>;

async function fatesOf(
  records: Records,
  { entity, row, before, after }: Rewritten,
  target: Entity,
): Promise<Fates> {
  const { links } = records.model;
  const within = (entry?: Entry): Entry[] =>
    entry ? descend({ entity, entry, row }, target).map((each) => each.entry) : [];
  const now = new Map(within(after).map((entry) => [identityOf(links, target, entry), entry]));
  const fates: Fates = new Map();
  for (const old of within(before)) {
    const identity = identityOf(links, target, old);
    // A row is the same record even if its natural key has changed.
    const fate = (target === entity ? after : now.get(identity)) ?? gone;
    const key = keyOfEntry(links, target, old);
    // A child may have moved to another row, and a key that was never unique may still be in use.
    const isElsewhere =
      fate === gone &&
      (target !== entity || tableOf(records.model, entity).id === undefined) &&
      (await records.byKey(target, key));
    if (!isElsewhere && (fate === gone || !isEqual(fate, old))) fates.set(identity, { key, fate });
  }
  return fates;
}

/** The rows that may link to some records: found by index where every such link is a plain field. */
async function holdingRows(
  records: Records,
  holder: Entity,
  target: Entity,
  fates: Fates,
): Promise<Set<string>> {
  const { links } = records.model;
  const direct = links.of(holder.schema).filter((link) => link.target === target);
  const isNested = partsOf(holder.schema).some(
    (part) => !direct.some(({ field }) => field === part) && links.reach(part.schema).has(target),
  );
  const columns = holder.home.kind === "table" ? tableOf(records.model, holder).columns : undefined;
  const spots = direct.map(keySpotOf);
  const isIndexed =
    !isNested &&
    fates.size < 8 &&
    target.key.length === 1 &&
    spots.every((spot) => columns?.has(nameOf(spot)));
  if (!isIndexed) return new Set((await records.all(holder)).map(({ row }) => row));

  const rows = new Set<string>();
  for (const spot of spots) {
    for (const { key } of fates.values()) {
      const value = convertScalar(key[0], target.key[0]?.schema ?? spot.schema, spot.schema);
      for (const { row } of await records.find(holder, {
        where: { [nameOf(spot)]: value ?? null },
      }))
        rows.add(row);
    }
  }
  return rows;
}

async function updateHolders(records: Records, target: Entity, fates: Fates): Promise<void> {
  const { links, entities } = records.model;
  const holders = entities.filter(
    (entity) => entity.home.kind !== "list" && links.reach(entity.schema).has(target),
  );
  for (const entity of holders) {
    const changes: Rewritten[] = [];
    for (const row of await holdingRows(records, entity, target, fates)) {
      const before = (await records.get(entity, row))?.entry;
      if (!before) continue;
      const after = await records.faking((fakes) =>
        relinkEntry(
          {
            ...fakes.lookUp(),
            resolve: (pointer) =>
              pointer.target === target
                ? fates.get(keyText(links, target, pointer.key))?.fate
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
            after === gone ? undefined : (refigure(links, entity.schema, after, before) as Entry),
        });
    }
    if (changes.length > 0) await storeRows(records, entity, changes);
  }
}

/** Makes one record's link include, or no longer include, another. */
async function setMembership(
  records: Records,
  holder: Located,
  link: Link,
  member: Entry,
  isIn: boolean,
): Promise<void> {
  const { links } = records.model;
  const identity = identityOf(links, link.target, member);
  if (
    keysIn(links, link, holder.entry).has(identity) === isIn ||
    (!isIn && !link.isMany && !isOptional(link.field.schema))
  )
    return;
  const after = await records.faking((fakes) => {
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
    const linked = relinkEntry(fakes.lookUp(), holder.entity, next, (part) => part === link.field);
    return refigure(
      links,
      holder.entity.schema,
      linked === gone ? next : linked,
      holder.entry,
    ) as Entry;
  });
  await storeRow(records, { ...holder, before: holder.entry, after });
}

/** Carries a change of one side of a mirrored link to the records on the other. */
async function updateOtherSide(
  records: Records,
  { before, after }: Rewritten,
  link: Link,
  mirror: Mirror,
  other?: Link,
): Promise<void> {
  const { links } = records.model;
  const [had, has] = [keysIn(links, link, before), keysIn(links, link, after)];
  for (const [identity, key] of new Map([...had, ...has])) {
    const share = (keys: Map<string, Key>, entry?: Entry): bigint =>
      entry && keys.has(identity) ? shareOf(mirror, entry) : 0n;
    const change = share(has, after) - share(had, before);
    const target = change === 0n ? undefined : await records.byKey(link.target, key);
    if (!target) continue;
    if (other) {
      await setMembership(records, target, other, (after ?? before) as Entry, has.has(identity));
    } else {
      const tally = asNumber(
        mirror.back.schema,
        exact(valueAt(target.entry, mirror.back.path)) + change,
      );
      await storeRow(records, {
        ...target,
        before: target.entry,
        after: withValueAt(target.entry, mirror.back.path, tally),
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
  const { entities, mirrors, links } = records.model;
  for (const { row, after } of changes) await records.set(entity, row, after);
  if (entity.home.kind === "value") return;
  const targets = entities.filter(
    (each) =>
      rootOf(each) === entity && entities.some((holder) => links.reach(holder.schema).has(each)),
  );
  for (const target of targets) {
    const fates: Fates = new Map();
    for (const change of changes.filter(({ before }) => before))
      for (const [identity, fate] of await fatesOf(records, change, target))
        fates.set(identity, fate);
    if (fates.size > 0) await updateHolders(records, target, fates);
  }
  for (const change of changes) {
    for (const mirror of mirrors) {
      if (mirror.from === entity)
        await updateOtherSide(records, change, mirror.link, mirror, mirror.backLink);
      if (mirror.backLink && mirror.link.target === entity && change.after)
        await updateOtherSide(records, change, mirror.backLink, mirror, mirror.link);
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
  located: Located,
  change: (entry: Entry) => Entry | undefined,
): Promise<Located> {
  const root = ascend(located, rootOf(located.entity));
  const before =
    (await records.get(root.entity, root.row))?.entry ??
    (root.entity.home.kind === "value" ? root.entry : undefined);
  const steps = lineageOf(located.entity).flatMap((entity) =>
    entity.home.kind === "list"
      ? [...entity.home.field.path, ascend(located, entity).index ?? 0]
      : [],
  );
  const current = valueAt(before, steps) as Entry | undefined;
  if (!before || !current) return located;

  const next = change(current);
  const listPath = steps.slice(0, -1);
  const without = (): Entry =>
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
    changed && (refigure(records.model.links, root.entity.schema, changed, before) as Entry);
  await storeRow(records, { entity: root.entity, row: root.row, before, after });
  const stored = (await records.get(root.entity, root.row)) ?? root;
  const relocate = (each: Located): Located => {
    if (!each.parent) return stored;
    const parent = relocate(each.parent);
    return (
      (each === located && !next ? undefined : descend(parent, each.entity)[each.index ?? 0]) ?? {
        ...each,
        parent,
      }
    );
  };
  return relocate(located);
}
