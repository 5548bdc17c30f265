import { parentWords } from "../../language/common.js";
import { addressNames, uniqueKeyWords } from "../../language/filters.js";
import { endsInId } from "../../language/ids.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { keyFieldIn } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Chosen } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { isString, partsOf, type Field } from "../../schema/fields.js";
import { isOptional, kindOf } from "../../schema/ids.js";
import { fieldIs, fromArgument, type Condition, type Selection } from "../operation/selection.js";
import { isSpelledKey, keyArgumentOf, linkAt } from "./binding.js";
import { keyScore, pointsAt } from "./key-affinity.js";
import { isRecordOf, type Planning } from "./naming.js";
import { anyFieldIs } from "./relations.js";

/** One way to read some arguments as finding a record. */
export interface Lookup extends Chosen {
  readonly selection: Selection;
  /** The arguments that are left for something else. */
  readonly rest: readonly Argument[];
  /** The words of the name that it explains. */
  readonly explains: readonly string[];
  /** Whether an argument's own name or type points at the entity. */
  readonly isTyped: boolean;
  /** Ranks it among the other ways. */
  readonly bonus: number;
  /** The nameless arguments that it takes as ids. */
  readonly ids: readonly Argument[];
}

/** What each kind of key adds to the bonus of a lookup. */
const keyBonus = { named: 0.5, sameType: 0.3, converted: -0.5, scoped: 0.4 };

/** The fields by which a call can find a record: its key, else its title. */
export function lookupFields({ key, title }: Entity): readonly Field[] {
  return key.length > 0 || !title ? key : [title];
}

/** The condition that a key field holds an argument. */
export function keyCondition(
  planning: Planning,
  owner: Entity,
  field: Field,
  argument: Argument,
): Condition {
  const link = linkAt(planning, owner, field);
  // Nameless text for a key that is no text may be the title too.
  const mayBeTitle =
    !argument.isNamed &&
    isString(argument.schema) &&
    !isString(field.schema) &&
    soleKey(owner) === field;
  // A record with no key may be known by its address as well as by its title.
  const isByTitle = owner.key.length === 0 && field === owner.title && argument.words.length === 0;
  const isAddress = (each: Field): boolean =>
    each !== field && isString(each.schema) && addressNames.isName(each.pathWords);
  return {
    owner,
    fields: [link ? keyFieldIn(link) : field, ...(isByTitle ? owner.fields.filter(isAddress) : [])],
    test: mayBeTitle ? "identifies" : "is",
    source: fromArgument(keyArgumentOf(argument, link?.target ?? owner)),
    isStrict: true,
  };
}

/** A lookup with one more condition, which uses up an argument. */
export function narrowed(
  lookup: Lookup,
  condition: Condition,
  argument?: Argument,
  changes: Partial<Lookup> = {},
): Lookup {
  const conditions = [...lookup.selection.conditions, condition];
  return {
    ...lookup,
    selection: { ...lookup.selection, conditions },
    rest: lookup.rest.filter((each) => each !== argument),
    ...changes,
  };
}

/** The key inside an argument that is a whole field, for a key such as `Person.PersonId`. */
function holderOfKey(
  planning: Planning,
  lookup: Lookup,
  owner: Entity,
  { path, schema }: Field,
): { key: Argument; used?: Argument } | undefined {
  const outer = partsOf(owner.schema).find((part) => part.path[0] === path[0]);
  const inRecord = lookup.rest.find(
    (each) => each.path.at(-1) === path[0] && isRecordOf(planning, owner, each.holder),
  );
  const alone = lookup.rest.find((each) => outer && isSameType(each.schema, outer.schema));
  const argument = inRecord ?? alone;
  if (!argument || path.length === 1) return undefined;
  const key = { ...argument, path: [...argument.path, ...path.slice(1)], schema };
  return { key, used: inRecord ? undefined : argument };
}

/** Takes the arguments that name some entities' keys, and says which keys are left. */
export function withNamedKeys(
  planning: Planning,
  start: Lookup,
  owners: readonly Entity[],
): { lookup: Lookup; missing: [Entity, Field][] } {
  let lookup = start;
  const missing: [Entity, Field][] = [];
  for (const owner of owners) {
    for (const field of lookupFields(owner)) {
      const isOuter = owner !== start.selection.entity;
      const scores = lookup.rest.map((argument) =>
        keyScore({ planning, owner, argument, field, isOuter }),
      );
      const best = Math.max(0, ...scores);
      const argument = best > 0 ? lookup.rest[scores.indexOf(best)] : undefined;
      const holder = argument ? undefined : holderOfKey(planning, lookup, owner, field);
      if (argument) {
        lookup = narrowed(lookup, keyCondition(planning, owner, field, argument), argument, {
          isTyped:
            lookup.isTyped || (owner === owners.at(-1) && pointsAt(planning, argument, owner)),
          bonus: lookup.bonus + keyBonus.named,
        });
      } else if (holder) {
        const condition = keyCondition(planning, owner, field, holder.key);
        lookup = narrowed(lookup, condition, holder.used, {
          isTyped: lookup.isTyped || !!holder.used,
        });
      } else {
        missing.push([owner, field]);
      }
    }
  }
  return { lookup, missing };
}

/** Whether an argument has the type of a key field, or spells it as text. */
export function canBeKey(
  planning: Planning,
  argument: Argument,
  owner: Entity,
  field: Field,
): boolean {
  const link = linkAt(planning, owner, field);
  const key = link ? keyFieldIn(link) : field;
  return isSameType(argument.schema, key.schema) || isSpelledKey(argument.schema, key);
}

/** Takes nameless arguments, in their order, for some keys. */
function withNamelessKeys(
  planning: Planning,
  start: Lookup,
  keys: readonly [Entity, Field][],
): Lookup | undefined {
  let lookup = start;
  for (const [owner, field] of keys) {
    const nameless = lookup.rest.filter(
      ({ words, schema }) => words.length === 0 && (!isOptional(schema) || lookup.ids.length === 0),
    );
    const exact = nameless.find(({ schema }) => isSameType(schema, field.schema));
    const [first] = nameless;
    const argument =
      exact ?? (first && canBeKey(planning, first, owner, field) ? first : undefined);
    const link = linkAt(planning, owner, field);
    // With too few arguments, the part of a key that links to a user is the caller.
    if (link && link.target === planning.model.users?.entity && nameless.length < keys.length) {
      lookup = narrowed(lookup, fieldIs(owner, keyFieldIn(link), { from: "caller" }));
    } else if (argument) {
      const bonus = lookup.bonus + (exact ? keyBonus.sameType : keyBonus.converted);
      const changes = { ids: [...lookup.ids, argument], bonus };
      lookup = narrowed(lookup, keyCondition(planning, owner, field, argument), argument, changes);
    } else {
      return undefined;
    }
  }
  return lookup;
}

/** Takes the first nameless argument for any record that this one belongs to, as in `(studioId, kilnId)`. */
function withScope(planning: Planning, lookup: Lookup): Lookup | undefined {
  const { entity } = lookup.selection;
  const argument = lookup.rest.find(({ words }) => words.length === 0);
  if (!argument || entity.key.length > 1) return undefined;
  const isId = (field: Field): boolean =>
    endsInId(field.nameWords) &&
    !isOptional(field.schema) &&
    !entity.key.includes(field) &&
    field.path.length === 1;
  const fields = entity.fields.filter(
    (field) =>
      (isId(field) || linkAt(planning, entity, field)?.isEmbedded === false) &&
      !parentWords.has(field.nameWords[0]) &&
      isSameType(argument.schema, field.schema),
  );
  if (fields.length === 0) return undefined;
  const scoped = { ...lookup, ids: [argument], bonus: lookup.bonus + keyBonus.scoped };
  // For a child it may as well be the parent's id, and the child's own is enough to find it.
  const mayBeParent = lineageOf(entity).some(
    (outer) =>
      outer !== entity && outer.key.some(({ schema }) => isSameType(schema, argument.schema)),
  );
  if (mayBeParent) return { ...scoped, rest: lookup.rest.filter((each) => each !== argument) };
  return narrowed(scoped, anyFieldIs(entity, fields, fromArgument(argument)), argument);
}

/** The ways to find a record by its key, and by those of the records that hold it. */
export function lookupsByKey(planning: Planning, start: Lookup): Lookup[] {
  const { entity } = start.selection;
  if (lookupFields(entity).length === 0) return [];
  const { lookup, missing } = withNamedKeys(planning, start, lineageOf(entity));
  const ownKeys = missing.filter(([owner]) => owner === entity);
  const outerKeys = missing.filter(([owner]) => owner !== entity);
  // Only an id is sure to be unique without the keys of the records that hold it.
  const isUnique = uniqueKeyWords.has(soleKey(entity)?.nameWords.at(-1));
  const isEnough = (count: number): boolean =>
    isUnique || outerKeys.slice(count).every(([owner]) => owner.key.length === 0);
  const counts = [...outerKeys.map((_, index) => outerKeys.length - index), 0].filter(isEnough);
  const scoped = ownKeys.length > 0 && isEnough(0) ? withScope(planning, lookup) : undefined;
  return [
    scoped && withNamelessKeys(planning, scoped, ownKeys),
    ...counts.map((count) =>
      withNamelessKeys(planning, lookup, [...outerKeys.slice(0, count), ...ownKeys]),
    ),
  ].filter((each) => each !== undefined);
}

/** Two ids of one type that cannot be mistaken for each other, so that either order can be tried. */
export function swappableIds([first, second, ...others]: readonly Argument[]):
  readonly [Argument, Argument] | undefined {
  const isSafe = (argument?: Argument): argument is Argument =>
    !!argument && ["guid", "string"].includes(kindOf(argument.schema));
  return isSafe(first) &&
    isSafe(second) &&
    others.length === 0 &&
    kindOf(first.schema) === kindOf(second.schema)
    ? [first, second]
    : undefined;
}
