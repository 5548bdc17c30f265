import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { isText, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isOptional } from "../../schema/ids.js";
import type { Slot } from "../../model/methods/arguments.js";
import { affinity, isSpelledKey, keySlotOf, linkAt, targetOf } from "./binding.js";
import { isRecordOf, namingOf, type Planning } from "./naming.js";
import { argument, type Condition, type Selection } from "../operation.js";
import { keySpotOf } from "./relations.js";

/** One way to read some arguments as picking a record. */
export interface Pick {
  readonly selection: Selection;
  /** The arguments that are left for something else. */
  readonly rest: readonly Slot[];
  /** The words of the name that it explains. */
  readonly explains: readonly string[];
  /** Whether an argument's own name or type points at the entity. */
  readonly isTyped: boolean;
  /** Ranks it among the other ways. */
  readonly bonus: number;
  /** The nameless arguments that it takes as ids. */
  readonly ids: readonly Slot[];
}

/** The fields by which a call can pick a record: its key, else its title. */
export function pickingFields({ key, title }: Entity): readonly Field[] {
  return key.length > 0 || !title ? key : [title];
}

/** The condition that a key field holds an argument. */
export function matching(planning: Planning, owner: Entity, field: Field, slot: Slot): Condition {
  const link = linkAt(planning, owner, field);
  const isLoose =
    !slot.isNamed && isText(slot.schema) && !isText(field.schema) && soleKey(owner) === field;
  // A record with no key may be known by its address as well as by its title.
  const isByTitle = owner.key.length === 0 && field === owner.title && slot.words.length === 0;
  const addresses = owner.fields.filter(
    (each) =>
      isByTitle &&
      each !== field &&
      isText(each.schema) &&
      /^(url|uri|link|path|email)$/.test(each.words.join()),
  );
  return {
    owner,
    spots: [link ? keySpotOf(link) : field, ...addresses],
    test: isLoose ? "identifies" : "is",
    source: argument(keySlotOf(slot, link?.target ?? owner)),
    isStrict: true,
  };
}

/** A pick with one more condition, which uses up an argument. */
export function narrowed(
  pick: Pick,
  condition: Condition,
  slot?: Slot,
  changes: Partial<Pick> = {},
): Pick {
  const conditions = [...pick.selection.conditions, condition];
  return {
    ...pick,
    selection: { ...pick.selection, conditions },
    rest: pick.rest.filter((each) => each !== slot),
    ...changes,
  };
}

/** The argument whose own name or type says that it is a key of `owner`. */
function namedKey(planning: Planning, pick: Pick, owner: Entity, field: Field): Slot | undefined {
  const isSelf = owner === pick.selection.entity;
  const scored = pick.rest.map((slot) => {
    if (itemOf(slot.schema) && !itemOf(field.schema)) return { slot, score: 0 };
    const isAnothers =
      isSelf &&
      slot.holder &&
      owner.fields.some((other) => other !== field && other.words.join() === slot.words.join());
    if (isAnothers) return { slot, score: 0 };
    const target = targetOf(planning, slot);
    const isParameter = slot.path[1] === "params";
    const isOwners = isParameter && !!namingOf(owner, slot.outer);
    const isWhole = recordOf(slot.schema) && target === owner && soleKey(owner) === field;
    if (isWhole) return { slot, score: 6 };
    const isNamedForOwner =
      isOwners || target === owner || !!namingOf(owner, slot.words) || field.own.length > 1;
    const isForeign =
      (slot.isParent || !isSelf) && !isNamedForOwner && !linkAt(planning, owner, field);
    const isSpelled =
      isOwners &&
      /^(id|key)$/.test(slot.words.at(-1) ?? "") &&
      soleKey(owner) === field &&
      canConvert(slot.schema, field.schema);
    const score = isForeign
      ? 0
      : Math.max(affinity(planning, owner, slot, field), isSpelled ? 7 : 0);
    return { slot, score: score > 5.5 && isParameter ? score + 10 : score };
  });
  const best = scored.reduce((top, next) => (next.score > top.score ? next : top), {
    slot: undefined as Slot | undefined,
    score: 5.5,
  });
  return best.slot;
}

/** The key inside an argument that is a whole field, for a key such as `Person.PersonId`. */
function holderOfKey(
  planning: Planning,
  pick: Pick,
  owner: Entity,
  { path, schema }: Field,
): { key: Slot; used?: Slot } | undefined {
  const box = partsOf(owner.schema).find((part) => part.path[0] === path[0]);
  const inRecord = pick.rest.find(
    (each) => each.path.at(-1) === path[0] && isRecordOf(planning, owner, each.holder),
  );
  const alone = pick.rest.find((each) => box && isSameType(each.schema, box.schema));
  const slot = inRecord ?? alone;
  if (!slot || path.length === 1) return undefined;
  const key = { ...slot, path: [...slot.path, ...path.slice(1)], schema };
  return { key, used: inRecord ? undefined : slot };
}

/** Takes the arguments that name some entities' keys, and says which keys are left. */
export function withNamedKeys(
  planning: Planning,
  start: Pick,
  owners: readonly Entity[],
): { pick: Pick; missing: [Entity, Field][] } {
  let pick = start;
  const missing: [Entity, Field][] = [];
  for (const owner of owners) {
    for (const field of pickingFields(owner)) {
      const slot = namedKey(planning, pick, owner, field);
      const isTyped =
        pick.isTyped ||
        (!!slot &&
          (targetOf(planning, slot) === owner || !!namingOf(owner, slot.words)) &&
          owner === owners.at(-1));
      const outer = slot ? undefined : holderOfKey(planning, pick, owner, field);
      if (outer)
        pick = narrowed(pick, matching(planning, owner, field, outer.key), outer.used, {
          isTyped: pick.isTyped || !!outer.used,
        });
      else if (slot)
        pick = narrowed(pick, matching(planning, owner, field, slot), slot, {
          isTyped,
          bonus: pick.bonus + 0.5,
        });
      else missing.push([owner, field]);
    }
  }
  return { pick, missing };
}

/** Whether an argument has the type of a key field, or spells it as text. */
export function canBeKey(planning: Planning, slot: Slot, owner: Entity, field: Field): boolean {
  const link = linkAt(planning, owner, field);
  const spot = link ? keySpotOf(link) : field;
  return isSameType(slot.schema, spot.schema) || isSpelledKey(slot.schema, spot);
}

/** Takes nameless arguments, in their order, for some keys. */
function withNamelessKeys(
  planning: Planning,
  start: Pick,
  keys: readonly [Entity, Field][],
): Pick | undefined {
  let pick = start;
  for (const [owner, field] of keys) {
    const nameless = pick.rest.filter(
      ({ words, schema }) => words.length === 0 && (!isOptional(schema) || pick.ids.length === 0),
    );
    const exact = nameless.find(({ schema }) => isSameType(schema, field.schema));
    const [first] = nameless;
    const slot = exact ?? (first && canBeKey(planning, first, owner, field) ? first : undefined);
    const isCallers =
      linkAt(planning, owner, field)?.target === planning.model.caller?.entity &&
      !!planning.model.caller;
    const link = linkAt(planning, owner, field);
    if (link && isCallers && nameless.length < keys.length) {
      pick = narrowed(pick, {
        owner,
        spots: [keySpotOf(link)],
        test: "is",
        source: { from: "caller" },
        isStrict: true,
      });
    } else if (slot) {
      const changes = { ids: [...pick.ids, slot], bonus: pick.bonus + (exact ? 0.3 : -0.5) };
      pick = narrowed(pick, matching(planning, owner, field, slot), slot, changes);
    } else {
      return undefined;
    }
  }
  return pick;
}

/** Takes the first nameless argument for any record that this one belongs to, as in `(studioId, kilnId)`. */
function withScope(planning: Planning, pick: Pick): Pick | undefined {
  const { entity } = pick.selection;
  const slot = pick.rest.find(({ words }) => words.length === 0);
  const isId = (field: Field): boolean =>
    field.own.at(-1) === "id" &&
    !isOptional(field.schema) &&
    !entity.key.includes(field) &&
    field.path.length === 1;
  const spots = entity.fields.filter(
    (field) =>
      slot &&
      (isId(field) || linkAt(planning, entity, field)?.isEmbedded === false) &&
      field.own[0] !== "parent" &&
      isSameType(slot.schema, field.schema),
  );
  if (!slot || spots.length === 0 || entity.key.length > 1) return undefined;
  // For a child it may as well be the parent's id, and the child's own is enough to find it.
  const isUnsure = lineageOf(entity).some(
    (outer) => outer !== entity && outer.key.some(({ schema }) => isSameType(schema, slot.schema)),
  );
  if (isUnsure) return { ...pick, rest: pick.rest.filter((each) => each !== slot), ids: [slot] };
  return narrowed(pick, { owner: entity, spots, test: "is", source: argument(slot) }, slot, {
    ids: [slot],
  });
}

/** The ways to pick a record by its key, and by those of the records that hold it. */
export function picksByKey(planning: Planning, start: Pick): Pick[] {
  const { entity } = start.selection;
  if (pickingFields(entity).length === 0) return [];
  const { pick, missing } = withNamedKeys(planning, start, lineageOf(entity));
  const own = missing.filter(([owner]) => owner === entity);
  const outer = missing.filter(([owner]) => owner !== entity);
  // Only an id is sure to be unique without the records that hold it.
  const isUnique = /^(id|guid|uuid|path|slug)$/.test(soleKey(entity)?.own.at(-1) ?? "");
  const counts = outer.map((_, index) => outer.length - index);
  const ways = [...counts, 0].filter(
    (count) => isUnique || outer.slice(count).every(([owner]) => owner.key.length === 0),
  );
  const scoped = own.length > 0 ? withScope(planning, pick) : undefined;
  return [
    ...(scoped && (isUnique || outer.every(([owner]) => owner.key.length === 0))
      ? [withNamelessKeys(planning, { ...scoped, bonus: scoped.bonus + 0.4 }, own)]
      : []),
    ...ways.map((count) => withNamelessKeys(planning, pick, [...outer.slice(0, count), ...own])),
  ].filter((each) => each !== undefined);
}
