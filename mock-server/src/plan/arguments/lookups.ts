import { isSameName } from "../../language/words.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import { isString, itemOf, type FieldRef } from "../../schema/fields.js";
import { isOptional, kindOf, wrapperOf } from "../../schema/ids.js";
import { fromArgument, type Condition } from "../operation.js";
import { targetOf } from "./binding.js";
import { conditionsOf } from "./filters.js";
import {
  canBeKey,
  keyCondition,
  lookupFields,
  lookupsByKey,
  narrowed,
  withNamedKeys,
  type Lookup,
} from "./key-lookups.js";
import { matchByName } from "./matching.js";
import { isRecordOf, type Planning } from "./naming.js";

/** A getter's key within an argument that is the same record, such as an id with several fields. */
function partLike(
  key: Argument,
  args: readonly Argument[],
): { whole: Argument; part: Argument } | undefined {
  const { holder } = key;
  const whole = holder && args.find(({ schema }) => isSameType(schema, holder));
  return whole && { whole, part: { ...key, path: [...whole.path, ...key.path.slice(-1)] } };
}

/** The start of any pick. For a value and its children, the first arguments say which value. */
export function openLookup(entity: Entity, args: readonly Argument[]): Lookup | undefined {
  const { storage } = rootOf(entity);
  const keys = storage.kind === "value" ? storage.keys : [];
  const valueKeys: Argument[] = [];
  const holders: Argument[] = [];
  for (const key of keys) {
    const free = args.filter(
      (argument) => !valueKeys.includes(argument) && isSameType(argument.schema, key.schema),
    );
    const argument =
      free.find(({ words }) => isSameName(words, key.words)) ??
      free.find(({ isNamed }) => !isNamed || !key.isNamed);
    const inner = argument ? undefined : partLike(key, args);
    if (inner && !inner.whole.holder) holders.push(inner.whole);
    const found = argument ?? inner?.part;
    if (!found) return undefined;
    valueKeys.push(found);
  }
  const rest = args.filter(
    (argument) => !valueKeys.includes(argument) && !holders.includes(argument),
  );
  return {
    selection: { entity, conditions: [], valueKeys },
    rest,
    explains: [],
    isTyped: false,
    bonus: Math.min(1, valueKeys.length / 2),
    ids: [],
  };
}

/** Picks by the field that the name gives after "by", or by a slug of the title. */
function lookupsByField(planning: Planning, start: Lookup, forRead: boolean): Lookup[] {
  const { entity } = start.selection;
  const { by } = planning.method.intent;
  const argument = start.rest.find(({ isNamed, words }) => !isNamed || isSameName(words, by));
  const isPicking = planning.method.intent.preposition === "by" || forRead;
  if (!argument || by.length === 0 || !isPicking) return [];
  const lookups = entity.fields.flatMap((field): Lookup[] => {
    const match = matchFieldName(field, by);
    const isKey = entity.key.length === 1 && entity.key.includes(field);
    if (!match || isKey || itemOf(field.schema) || !canBeKey(planning, argument, entity, field))
      return [];
    const changes = {
      explains: match.words,
      bonus: match.strength,
      isTyped: !!wrapperOf(argument.schema),
    };
    return [narrowed(start, keyCondition(planning, entity, field, argument), argument, changes)];
  });
  // Where no field is called an id, "by id" means the first that has the argument's type.
  const first = entity.fields.find(({ schema }) => isSameType(schema, argument.schema));
  if (by.join() === "id" && entity.key.length === 0 && first && lookups.length === 0) {
    return [
      narrowed(start, keyCondition(planning, entity, first, argument), argument, { bonus: 1 }),
    ];
  }
  const isSlug = lookups.length === 0 && by.includes("slug") && isString(argument.schema);
  if (!isSlug || !entity.title || soleKey(entity)?.nameWords.at(-1) === "slug") return lookups;
  const condition: Condition = {
    owner: entity,
    fields: [entity.title],
    test: "spells",
    source: fromArgument(argument),
    isStrict: true,
  };
  return [narrowed(start, condition, argument, { explains: ["slug"], bonus: 2 })];
}

/** Picks by arguments that are named after fields, where none is the key. */
function lookupsByNames(planning: Planning, start: Lookup): Lookup[] {
  const { entity } = start.selection;
  const isOwn = (argument: Argument): boolean => isRecordOf(planning, entity, argument.holder);
  const simple = entity.fields.filter(
    ({ schema }) => !itemOf(schema) && !["map", "dictionary", "bytes"].includes(kindOf(schema)),
  );
  const { lookup } = withNamedKeys(planning, start, lineageOf(entity).slice(0, -1));
  const { bound } = matchByName(planning, entity, lookup.rest, simple);
  const slug = lookup.rest.find(({ words }) => words.join() === "slug");
  if (bound.length === 0 && slug && entity.title) {
    return [
      narrowed(
        lookup,
        {
          owner: entity,
          fields: [entity.title],
          test: "spells",
          source: fromArgument(slug),
          isStrict: true,
        },
        slug,
      ),
    ];
  }
  if (
    bound.length === 0 ||
    (entity.key.length > 0 && bound.some(({ argument }) => isOwn(argument)))
  )
    return [];
  const all = bound.reduce(
    (each, { argument, field }) =>
      narrowed(each, keyCondition(planning, entity, field, argument), argument),
    lookup,
  );
  const rest = all.rest.filter((argument) => !isOwn(argument));
  return [
    {
      ...all,
      rest,
      bonus: lookup.bonus + (entity.key.length > 0 ? -0.5 : 0.6 * Math.min(2, bound.length)),
    },
  ];
}

/** Picks whoever is signed in, where no argument names anyone else. */
function lookupsCaller(planning: Planning, start: Lookup): Lookup[] {
  const { model, method } = planning;
  const { entity } = start.selection;
  const words = method.intent.words.filter((word) =>
    /^(my|me|own|current|profile|account|self)$/.test(word),
  );
  const namesAnother = start.rest.some(
    (argument) => targetOf(planning, argument) === entity && !isOptional(argument.schema),
  );
  const canSignIn = model.sessionRoles.size > 0;
  if (
    entity !== model.users?.entity ||
    (namesAnother && !hasVerb(method, "link", "unlink", "add", undefined)) ||
    (!canSignIn && words.length === 0)
  )
    return [];
  const refs = lookupFields(entity).slice(0, 1);
  const condition: Condition = {
    owner: entity,
    fields: refs,
    test: "is",
    source: { from: "caller" },
    isStrict: true,
  };
  return [
    narrowed(start, condition, undefined, {
      explains: words,
      isTyped: words.length > 0,
      bonus: words.length > 0 ? 0 : -1,
    }),
  ];
}

/** A record at a nested path must belong to the records further up that path. */
function withinParents(planning: Planning, start: Lookup): Lookup {
  const { entity } = start.selection;
  return start.rest.reduce((lookup, argument) => {
    const [condition] = argument.isParent ? conditionsOf(planning, entity, argument, []) : [];
    const isOwn =
      condition?.source.from === "argument" &&
      condition.fields.every(
        ({ path }) =>
          !itemOf(
            entity.fields.find((field) => field.path[0] === path[0])?.schema ?? entity.schema,
          ),
      );
    return condition && isOwn
      ? narrowed(lookup, { ...condition, isStrict: true }, argument)
      : lookup;
  }, start);
}

/** Every way to read some arguments as picking one record of an entity. */
export function lookupsOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  { byAnyField = false, forRead = isRead(planning.method) } = {},
): Lookup[] {
  const start = openLookup(entity, args);
  if (!start || entity.storage.kind === "value") return start ? [start] : [];
  const { by } = planning.method.intent;
  const explains = lookupFields(entity).flatMap((field) => matchFieldName(field, by)?.words ?? []);
  const keyed = lookupsByKey(planning, { ...start, explains });
  const isOpen = byAnyField && (keyed.length === 0 || entity.key.length === 0);
  const lookups = [
    ...keyed,
    ...lookupsByField(planning, start, forRead),
    ...(isOpen ? lookupsByNames(planning, start) : []),
    ...(forRead ? [] : lookupsCaller(planning, start)),
  ];
  return lookups.map((lookup) => withinParents(planning, lookup));
}

/** Whether a lookup goes by references alone, and so may find many records, as `postId` does for comments. */
export function isByReference({ selection: { entity, conditions } }: Lookup): boolean {
  const fields = conditions.filter(({ owner }) => owner === entity).flatMap(({ fields }) => fields);
  const isReference = ({ path }: FieldRef): boolean =>
    !entity.key.some((key) => key.path.join() === path.join()) && /id$/i.test(path.join());
  return entity.key.length < 2 && entity.storage.kind === "table" && fields.every(isReference);
}
