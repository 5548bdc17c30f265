import { endsInId } from "../../language/ids.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import { keyFieldIn } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isString, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { isOptional, kindOf } from "../../schema/ids.js";
import { fromArgument, type Condition, type Selection } from "../operation.js";
import { affinity, isSpelledKey, keyArgumentOf, linkAt, targetOf } from "./binding.js";
import { isRecordOf, type Planning } from "./naming.js";

/** One way to read some arguments as picking a record. */
export interface Lookup {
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

/** The fields by which a call can pick a record: its key, else its title. */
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
  const isLoose =
    !argument.isNamed &&
    isString(argument.schema) &&
    !isString(field.schema) &&
    soleKey(owner) === field;
  // A record with no key may be known by its address as well as by its title.
  const isByTitle = owner.key.length === 0 && field === owner.title && argument.words.length === 0;
  const addresses = owner.fields.filter(
    (each) =>
      isByTitle &&
      each !== field &&
      isString(each.schema) &&
      /^(url|uri|link|path|email)$/.test(each.pathWords.join()),
  );
  return {
    owner,
    fields: [link ? keyFieldIn(link) : field, ...addresses],
    test: isLoose ? "identifies" : "is",
    source: fromArgument(keyArgumentOf(argument, link?.target ?? owner)),
    isStrict: true,
  };
}

/** A pick with one more condition, which uses up an argument. */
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

/** The argument whose own name or type says that it is a key of `owner`. */
function namedKey(
  planning: Planning,
  lookup: Lookup,
  owner: Entity,
  field: Field,
): Argument | undefined {
  const isSelf = owner === lookup.selection.entity;
  const scored = lookup.rest.map((argument) => {
    if (itemOf(argument.schema) && !itemOf(field.schema)) return { argument, score: 0 };
    const isAnothers =
      isSelf &&
      argument.holder &&
      owner.fields.some(
        (other) => other !== field && other.pathWords.join() === argument.words.join(),
      );
    if (isAnothers) return { argument, score: 0 };
    const target = targetOf(planning, argument);
    const isParameter = argument.path[1] === "params";
    const isOwners = isParameter && !!matchEntityName(owner, argument.outer);
    const isWhole = recordOf(argument.schema) && target === owner && soleKey(owner) === field;
    if (isWhole) return { argument, score: 6 };
    const isNamedForOwner =
      isOwners ||
      target === owner ||
      !!matchEntityName(owner, argument.words) ||
      field.nameWords.length > 1;
    const isForeign =
      (argument.isParent || !isSelf) && !isNamedForOwner && !linkAt(planning, owner, field);
    const isSpelled =
      isOwners &&
      /^(id|key)$/.test(argument.words.at(-1) ?? "") &&
      soleKey(owner) === field &&
      canConvert(argument.schema, field.schema);
    const score = isForeign
      ? 0
      : Math.max(affinity(planning, owner, argument, field), isSpelled ? 7 : 0);
    return { argument, score: score > 5.5 && isParameter ? score + 10 : score };
  });
  const best = scored.reduce((top, next) => (next.score > top.score ? next : top), {
    argument: undefined as Argument | undefined,
    score: 5.5,
  });
  return best.argument;
}

/** The key inside an argument that is a whole field, for a key such as `Person.PersonId`. */
function holderOfKey(
  planning: Planning,
  lookup: Lookup,
  owner: Entity,
  { path, schema }: Field,
): { key: Argument; used?: Argument } | undefined {
  const box = partsOf(owner.schema).find((part) => part.path[0] === path[0]);
  const inRecord = lookup.rest.find(
    (each) => each.path.at(-1) === path[0] && isRecordOf(planning, owner, each.holder),
  );
  const alone = lookup.rest.find((each) => box && isSameType(each.schema, box.schema));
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
      const argument = namedKey(planning, lookup, owner, field);
      const isTyped =
        lookup.isTyped ||
        (!!argument &&
          (targetOf(planning, argument) === owner || !!matchEntityName(owner, argument.words)) &&
          owner === owners.at(-1));
      const outer = argument ? undefined : holderOfKey(planning, lookup, owner, field);
      if (outer)
        lookup = narrowed(lookup, keyCondition(planning, owner, field, outer.key), outer.used, {
          isTyped: lookup.isTyped || !!outer.used,
        });
      else if (argument)
        lookup = narrowed(lookup, keyCondition(planning, owner, field, argument), argument, {
          isTyped,
          bonus: lookup.bonus + 0.5,
        });
      else missing.push([owner, field]);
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
  const ref = link ? keyFieldIn(link) : field;
  return isSameType(argument.schema, ref.schema) || isSpelledKey(argument.schema, ref);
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
    const isCallers =
      linkAt(planning, owner, field)?.target === planning.model.users?.entity &&
      !!planning.model.users;
    const link = linkAt(planning, owner, field);
    if (link && isCallers && nameless.length < keys.length) {
      lookup = narrowed(lookup, {
        owner,
        fields: [keyFieldIn(link)],
        test: "is",
        source: { from: "caller" },
        isStrict: true,
      });
    } else if (argument) {
      const changes = {
        ids: [...lookup.ids, argument],
        bonus: lookup.bonus + (exact ? 0.3 : -0.5),
      };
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
  const isId = (field: Field): boolean =>
    endsInId(field.nameWords) &&
    !isOptional(field.schema) &&
    !entity.key.includes(field) &&
    field.path.length === 1;
  const refs = entity.fields.filter(
    (field) =>
      argument &&
      (isId(field) || linkAt(planning, entity, field)?.isEmbedded === false) &&
      field.nameWords[0] !== "parent" &&
      isSameType(argument.schema, field.schema),
  );
  if (!argument || refs.length === 0 || entity.key.length > 1) return undefined;
  // For a child it may as well be the parent's id, and the child's own is enough to find it.
  const isUnsure = lineageOf(entity).some(
    (outer) =>
      outer !== entity && outer.key.some(({ schema }) => isSameType(schema, argument.schema)),
  );
  if (isUnsure)
    return { ...lookup, rest: lookup.rest.filter((each) => each !== argument), ids: [argument] };
  return narrowed(
    lookup,
    { owner: entity, fields: refs, test: "is", source: fromArgument(argument) },
    argument,
    {
      ids: [argument],
    },
  );
}

/** The ways to pick a record by its key, and by those of the records that hold it. */
export function lookupsByKey(planning: Planning, start: Lookup): Lookup[] {
  const { entity } = start.selection;
  if (lookupFields(entity).length === 0) return [];
  const { lookup, missing } = withNamedKeys(planning, start, lineageOf(entity));
  const own = missing.filter(([owner]) => owner === entity);
  const outer = missing.filter(([owner]) => owner !== entity);
  // Only an id is sure to be unique without the records that hold it.
  const isUnique = /^(id|guid|uuid|path|slug)$/.test(soleKey(entity)?.nameWords.at(-1) ?? "");
  const counts = outer.map((_, index) => outer.length - index);
  const ways = [...counts, 0].filter(
    (count) => isUnique || outer.slice(count).every(([owner]) => owner.key.length === 0),
  );
  const scoped = own.length > 0 ? withScope(planning, lookup) : undefined;
  return [
    ...(scoped && (isUnique || outer.every(([owner]) => owner.key.length === 0))
      ? [withNamelessKeys(planning, { ...scoped, bonus: scoped.bonus + 0.4 }, own)]
      : []),
    ...ways.map((count) => withNamelessKeys(planning, lookup, [...outer.slice(0, count), ...own])),
  ].filter((each) => each !== undefined);
}

/** Two ids of one type that cannot be mistaken for each other, so that either order can be tried. */
export function swappable([first, second, ...others]: readonly Argument[]):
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
