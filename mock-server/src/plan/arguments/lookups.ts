import { byWords } from "../../language/common.js";
import { generatedIdWords, slugWords } from "../../language/filters.js";
import { endsInSlug, isJustId } from "../../language/ids.js";
import { selfWords } from "../../language/ownership.js";
import { spellsId } from "../../language/run-together.js";
import { isSameName, wordsOf } from "../../language/words.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { isString, itemOf, type Field, type FieldRef } from "../../schema/fields.js";
import { isOptional, kindOf, wrapperOf } from "../../schema/ids.js";
import { fieldIs, fromArgument, type Condition } from "../operation/selection.js";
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
import { explainingWords, isRecordOf, type Planning } from "./naming.js";
import { anyFieldIs } from "./relations.js";

/** What each way to find a record adds to the bonus of a lookup. */
const bonuses = {
  perValueKey: 0.5,
  firstOfType: 1,
  slugOfTitle: 2,
  perNamedField: 0.6,
  fieldsDespiteKey: -0.5,
  unnamedCaller: -1,
};
/** No more arguments than this add a bonus each. */
const maxCounted = 2;

/** A getter's key within an argument that is the same record, such as an id with several fields. */
function partLike(
  key: Argument,
  args: readonly Argument[],
): { whole: Argument; part: Argument } | undefined {
  const { holder } = key;
  const whole = holder && args.find(({ schema }) => isSameType(schema, holder));
  return whole && { whole, part: { ...key, path: [...whole.path, ...key.path.slice(-1)] } };
}

/** The start of any lookup. For a value and its children, the first arguments say which value. */
export function startLookup(entity: Entity, args: readonly Argument[]): Lookup | undefined {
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
    bonus: bonuses.perValueKey * Math.min(maxCounted, valueKeys.length),
    ids: [],
  };
}

/** The condition that an argument is a slug of the title. */
function spellsTitle(entity: Entity, title: Field, argument: Argument): Condition {
  return { ...fieldIs(entity, title, fromArgument(argument)), test: "spells" };
}

/** How an argument finds a record by the words after "by". */
const afterBy = new RuleSet<[Planning, Entity, start: Lookup, Argument], Lookup[]>("lookupBy", {
  // They name a field that is not the key: `getUserByEmail`.
  field: (planning, entity, start, argument) =>
    entity.fields.flatMap((field) => {
      const match = matchFieldName(field, planning.method.intent.by);
      if (!match || field === soleKey(entity) || itemOf(field.schema)) return [];
      if (!canBeKey(planning, argument, entity, field)) return [];
      const isTyped = !!wrapperOf(argument.schema);
      const changes = { explains: match.words, bonus: match.strength, isTyped };
      return narrowed(start, keyCondition(planning, entity, field, argument), argument, changes);
    }),
  // In a record with no key, "by id" means the first field that has the argument's type.
  firstOfType: (planning, entity, start, argument) => {
    const field = entity.fields.find(({ schema }) => isSameType(schema, argument.schema));
    if (!field || !isJustId(planning.method.intent.by) || entity.key.length > 0) return [];
    const condition = keyCondition(planning, entity, field, argument);
    return [narrowed(start, condition, argument, { bonus: bonuses.firstOfType })];
  },
  // In a record with no slug, "by slug" means a slug of the title: `getPostBySlug`.
  slugOfTitle: ({ method }, entity, start, argument) => {
    const explains = method.intent.by.filter((word) => slugWords.has(word));
    if (explains.length === 0 || !isString(argument.schema) || !entity.title) return [];
    if (endsInSlug(soleKey(entity)?.nameWords ?? [])) return [];
    const condition = spellsTitle(entity, entity.title, argument);
    return [narrowed(start, condition, argument, { explains, bonus: bonuses.slugOfTitle })];
  },
});

/** Finds a record by arguments that are named after fields, where none is the key. */
function lookupsByNames(planning: Planning, start: Lookup): Lookup[] {
  const { entity } = start.selection;
  const isInRecord = ({ holder }: Argument): boolean => isRecordOf(planning, entity, holder);
  const simple = entity.fields.filter(
    ({ schema }) => !itemOf(schema) && !["map", "dictionary", "bytes"].includes(kindOf(schema)),
  );
  const { lookup } = withNamedKeys(planning, start, lineageOf(entity).slice(0, -1));
  const { bound } = matchByName(planning, entity, lookup.rest, simple);
  if (bound.length === 0) {
    const slug = lookup.rest.find(({ words }) => slugWords.isName(words));
    return slug && entity.title
      ? [narrowed(lookup, spellsTitle(entity, entity.title, slug), slug)]
      : [];
  }
  const hasKey = entity.key.length > 0;
  if (hasKey && bound.some(({ argument }) => isInRecord(argument))) return [];
  const found = bound.reduce(
    (each, { argument, field }) =>
      narrowed(each, keyCondition(planning, entity, field, argument), argument),
    lookup,
  );
  const bonus = hasKey
    ? bonuses.fieldsDespiteKey
    : bonuses.perNamedField * Math.min(maxCounted, bound.length);
  const rest = found.rest.filter((argument) => !isInRecord(argument));
  return [{ ...found, rest, bonus: lookup.bonus + bonus }];
}

/** Finds whoever is signed in, where no argument names anyone else. */
function lookupsOfCaller(planning: Planning, start: Lookup): Lookup[] {
  const { model, method } = planning;
  const { entity } = start.selection;
  if (entity !== model.users?.entity) return [];
  const explains = explainingWords(planning).filter((word) => selfWords.has(word));
  const isNamed = explains.length > 0;
  if (!isNamed && model.sessionRoles.size === 0) return [];
  const namesAnother = start.rest.some(
    (argument) => targetOf(planning, argument) === entity && !isOptional(argument.schema),
  );
  // The other user may be what is added to the caller's record, as in `follow: UserId`.
  if (namesAnother && !hasVerb(method, "link", "unlink", "add", undefined)) return [];
  const condition = anyFieldIs(entity, lookupFields(entity).slice(0, 1), { from: "caller" });
  const changes = { explains, isTyped: isNamed, bonus: isNamed ? 0 : bonuses.unnamedCaller };
  return [narrowed(start, { ...condition, isStrict: true }, undefined, changes)];
}

/** What the rules for finding a record start from. */
interface Search {
  readonly planning: Planning;
  readonly start: Lookup;
  /** The lookups by key. */
  readonly keyed: Lookup[];
  readonly byAnyField: boolean;
  readonly forRead: boolean;
}

/** The ways to find one record. All are offered, and the caller ranks them. */
const ways = new RuleSet<[Search], Lookup[]>("lookup", {
  // By its key: `getTodo: int`.
  key: ({ keyed }) => keyed,
  // By what follows "by", or in a read any preposition: `deleteUserByEmail`, `getUserWithEmail`.
  afterBy: ({ planning, start, forRead }) => {
    const { by, preposition } = planning.method.intent;
    if (by.length === 0 || !(forRead || byWords.has(preposition))) return [];
    const argument = start.rest.find(({ isNamed, words }) => !isNamed || isSameName(words, by));
    return (argument && afterBy.first(planning, start.selection.entity, start, argument)) ?? [];
  },
  // By other fields, where no key is given: `getUser: { Email }`.
  namedFields: ({ planning, start, keyed, byAnyField }) => {
    const lacksKey = keyed.length === 0 || start.selection.entity.key.length === 0;
    return byAnyField && lacksKey ? lookupsByNames(planning, start) : [];
  },
  // A write to a user is to the caller: `updateMyProfile`.
  caller: ({ planning, start, forRead }) => (forRead ? [] : lookupsOfCaller(planning, start)),
});

/** A record at a nested path must belong to the records further up that path. */
function withinParents(planning: Planning, start: Lookup): Lookup {
  const { entity } = start.selection;
  const isInList = ({ path }: FieldRef): boolean =>
    entity.fields.some(
      (field) => field.path.length === 1 && field.path[0] === path[0] && itemOf(field.schema),
    );
  return start.rest.reduce((lookup, argument) => {
    const [condition] = argument.isParent ? conditionsOf(planning, entity, argument, []) : [];
    const isDirect = condition?.source.from === "argument" && !condition.fields.some(isInList);
    return isDirect ? narrowed(lookup, { ...condition, isStrict: true }, argument) : lookup;
  }, start);
}

/** Every way to read some arguments as finding one record of an entity. */
export function lookupsOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  { byAnyField = false, forRead = isRead(planning.method) } = {},
): Lookup[] {
  const start = startLookup(entity, args);
  if (!start || entity.storage.kind === "value") return start ? [start] : [];
  const { by } = planning.method.intent;
  const explains = lookupFields(entity).flatMap((field) => matchFieldName(field, by)?.words ?? []);
  const keyed = lookupsByKey(planning, { ...start, explains });
  const lookups = ways.collect({ planning, start, keyed, byAnyField, forRead });
  return lookups.map((lookup) => withinParents(planning, lookup));
}

/** Whether a lookup goes by references alone, and so may find many records, as `postId` does for comments. */
export function isByReference({ selection: { entity, conditions } }: Lookup): boolean {
  const fields = conditions.filter(({ owner }) => owner === entity).flatMap(({ fields }) => fields);
  const isIdName = (words: readonly string[]): boolean =>
    generatedIdWords.ends(words) || spellsId(words);

  const isReference = ({ path }: FieldRef): boolean =>
    !entity.key.some((key) => key.path.join() === path.join()) && isIdName(wordsOf(path.join()));
  return entity.key.length < 2 && entity.storage.kind === "table" && fields.every(isReference);
}
