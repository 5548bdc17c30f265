// Fields that the mock stores although the widest record lacks them, since some method needs them.
import { fs, type Schema } from "@aesop/sdk";
import * as z from "zod/mini";
import { singular, stem } from "../../language/inflection.js";
import { isPersonNoun } from "../../language/nouns.js";
import { oppositesOf } from "../../language/states.js";
import { callerWords } from "../../language/tables.js";
import { fillers, prepositions } from "../../language/verbs.js";
import { findRun, isSameName } from "../../language/words.js";
import { canConvert, counterpartOf, isSameType } from "../../schema/compatibility.js";
import { fieldsOf, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import type { Links } from "../links/links.js";
import type { Argument } from "../methods/arguments.js";
import { dataArguments, hasVerb, isRead, mayRead, type Method } from "../methods/methods.js";
import { RuleSet } from "../rules.js";
import { soleKey, type Entity } from "./entity.js";
import { addsUnder, joins, type LinkingWrite } from "./linking-writes.js";
import { namedStates } from "./states.js";
import type { FoundTable } from "./tables.js";
import type { TypeUsage } from "./type-usages.js";

type HiddenField = readonly [name: string, schema: Schema];

/** A hidden field that links its owner to another entity. */
interface HiddenLink {
  readonly owner: Entity;
  readonly name: string;
  readonly schema: Schema;
}

interface Contract {
  readonly methods: readonly Method[];
  readonly tables: readonly Entity[];
  readonly links: Links;
}

/** A table with more fields than this is no mere join table between the two that it points at. */
const maxJoinTableFields = 5;

/** The entity whose key an argument holds: by its own name or type, or else by its method's name. */
export function argumentTarget(
  argument: Argument,
  method: Method,
  { tables, links }: Pick<Contract, "tables" | "links">,
  except?: Entity,
): Entity | undefined {
  const schema = itemOf(argument.schema) ?? argument.schema;
  const byName = links.referenceTo(schema, argument.words) ?? links.embeddedAs(schema);
  if (byName ?? (argument.words.length > 0 && !argument.isParent)) return byName;
  const words = argument.isParent ? argument.outer : method.intent.words;
  const isNamed = ({ nouns }: Entity): boolean =>
    nouns.some(
      (noun) => findRun(words, noun) ?? (argument.isParent && findRun(words, noun.slice(-1))),
    );
  return tables.find((entity) => {
    const key = soleKey(entity);
    return entity !== except && key && canConvert(schema, key.schema) && isNamed(entity);
  });
}

function areRelated(left: Entity, right: Entity, { tables, links }: Contract): boolean {
  const pointsAt = (from: Entity, to: Entity): boolean => links.reach(from.schema).has(to);
  const isJoinTable = (each: Entity): boolean =>
    pointsAt(each, left) &&
    pointsAt(each, right) &&
    partsOf(each.schema).length <= maxJoinTableFields;
  return pointsAt(left, right) || pointsAt(right, left) || tables.some(isJoinTable);
}

/** The methods whose answer is a list of a table's records. */
function listMethodsOf({ usages }: FoundTable): Method[] {
  return usages.filter(({ isMain, isListed }) => isMain && isListed).map(({ method }) => method);
}

/** The entity by whose key a list is read: the one that is named, or the only one that fits. */
function parentOf(read: Method, entity: Entity, contract: Contract): Entity | undefined {
  const [argument, ...others] = dataArguments(read);
  if (!argument) return undefined;
  const named = argumentTarget(argument, read, contract, entity);
  // Only a plain read, such as `getComments: string -> …`, can go by the type alone.
  const isPlain = hasVerb(read, "read") && read.intent.words.length === 1 && others.length === 0;
  if (named || !isPlain || argument.words.length > 0) return named;
  const fitting = contract.tables.filter((table) => {
    const key = table !== entity && !isPersonNoun(table.nouns[0] ?? []) && soleKey(table);
    return key && isSameType(argument.schema, key.schema);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function linkingWrite(method: Method, contract: Contract): LinkingWrite {
  const holdsKey = (argument: Argument, target: Entity): boolean => {
    const key = soleKey(target);
    if (!key || itemOf(argument.schema)) return false;
    return argument.words.length === 0
      ? canConvert(argument.schema, key.schema)
      : argumentTarget(argument, method, contract) === target;
  };
  return { method, holdsKey };
}

const storedName = ({ nouns: [noun = []] }: Entity, last = "id"): string =>
  [...noun, last].join("_");
const isKeyList = ({ name }: HiddenLink): boolean => name.endsWith("_ids");
const listsKeysOf = ({ name }: HiddenLink, { nouns }: Entity): boolean =>
  name === `${nouns[0]?.join("_")}_ids`;

/** The links between entities that one method reads by and another writes, and no field holds. */
function findHiddenLinks(found: readonly FoundTable[], contract: Contract): HiddenLink[] {
  const writes = contract.methods
    .filter((method) => !isRead(method))
    .map((method) => linkingWrite(method, contract));
  const linkFor = (read: Method, child: Entity): HiddenLink[] => {
    const parent = parentOf(read, child, contract);
    const [key, parentKey] = [soleKey(child), parent && soleKey(parent)];
    if (!parent || !parentKey || parent === child || areRelated(child, parent, contract)) return [];
    if (key && writes.some((write) => joins(write, [parent, child])))
      return [{ owner: parent, name: storedName(child, "ids"), schema: z.array(key.schema) }];
    if (!writes.some((write) => addsUnder(write, [parent, child], contract.links))) return [];
    const name = storedName(parent, parentKey.nameWords.at(-1));
    return [{ owner: child, name, schema: parentKey.schema }];
  };
  const all = found.flatMap((table) =>
    listMethodsOf(table)
      .filter(mayRead)
      .flatMap((read) => linkFor(read, table.entity)),
  );
  // One list serves both directions of a link.
  const areReverse = (left: HiddenLink, right: HiddenLink): boolean =>
    listsKeysOf(left, right.owner) && listsKeysOf(right, left.owner);
  return all.filter((link, index) => !all.slice(0, index).some((other) => areReverse(link, other)));
}

interface FieldSearch extends Contract {
  readonly hiddenLinks: readonly HiddenLink[];
}

/** A field for each parent in the path of a table's lists, unless a list of keys links the two. */
function pathParentFields(table: FoundTable, search: FieldSearch): HiddenField[] {
  const { entity, usages } = table;
  const isInKeyList = search.hiddenLinks.some((link) => listsKeysOf(link, entity));
  if (isInKeyList && !usages.some(({ method }) => method.endpoint.http?.resource)) return [];
  const fieldFor = (argument: Argument, list: Method): HiddenField[] => {
    const { path, resource } = list.endpoint.http ?? {};
    const words =
      resource || argument.words.length > 1
        ? argument.words
        : [...argument.outer, ...argument.words];
    if (partsOf(entity.schema).some(({ nameWords }) => nameWords.join() === words.join()))
      return [];
    const parent = argumentTarget(argument, list, search, entity);
    const isAdded = search.methods.some(
      (other) => other.endpoint.http?.path === path && hasVerb(other, "add"),
    );
    const isNeeded = !!resource || (isAdded && !(parent && areRelated(entity, parent, search)));
    return isNeeded ? [[words.join("_"), argument.schema]] : [];
  };
  return listMethodsOf(table)
    .filter(isRead)
    .flatMap((list) => list.args.flatMap((each) => (each.isParent ? fieldFor(each, list) : [])));
}

/** Whether a write takes just a key and has a word, or its opposite, in its name: `unpin: int`. */
function setsFlag(method: Method, word: string, key: Field): boolean {
  const [argument, ...others] = dataArguments(method);
  if (isRead(method) || !argument || others.length > 0) return false;
  const words = [method.intent.verbWord, ...method.intent.words];
  return (
    canConvert(argument.schema, key.schema) &&
    [...words, ...words.flatMap(oppositesOf)].some((each) => stem(each) === stem(word))
  );
}

/** A flag for each list of some of a table's records, if another list has them all. */
function flagFields(table: FoundTable, { methods, tables }: Contract): HiddenField[] {
  const { entity } = table;
  const key = soleKey(entity);
  const nouns = tables.flatMap((each) => each.nouns.flat());
  const isQualifier = (word: string): boolean =>
    !nouns.includes(word) && ![callerWords, fillers, prepositions].some((list) => list.has(word));
  const lists = listMethodsOf(table).filter(isRead);
  if (!key || lists.every(({ intent }) => intent.subject.some(isQualifier))) return [];

  return lists.flatMap((list): HiddenField[] => {
    const [word, ...others] = list.intent.subject.filter(isQualifier);
    if (word === undefined || others.length > 0 || dataArguments(list).length > 0) return [];
    const isStored =
      entity.fields.some(({ nameWords }) => nameWords.some((each) => stem(each) === stem(word))) ||
      namedStates(entity, [word]).length > 0;
    const isNeeded = !isStored && methods.some((method) => setsFlag(method, word, key));
    return isNeeded ? [[`is_${singular(word)}`, z.boolean()]] : [];
  });
}

const asField = ({ name, schema }: HiddenLink): HiddenField => [name, schema];

const fieldRules = new RuleSet<[FoundTable, FieldSearch], HiddenField[]>("hiddenField", {
  // What only a narrower view has, so that all views agree: `IsArchived` of a `TrailSummary`.
  ofView: ({ entity, usages }) => {
    const hasNoun = ({ noun }: TypeUsage): boolean => isSameName(noun, entity.nouns[0] ?? []);
    const main = usages.filter(({ isMain }) => isMain);
    const plainReads = main.filter(({ method }) => isRead(method) && method.intent.by.length === 0);
    const lowerName = ({ path }: Field): string => String(path[0]).toLowerCase();
    const taken = partsOf(entity.schema).map(lowerName);
    return [...plainReads.filter(hasNoun), ...main.filter((usage) => !hasNoun(usage))]
      .flatMap(({ schema }) => partsOf(schema))
      .filter((part) => !counterpartOf(part, entity.schema) && !taken.includes(lowerName(part)))
      .map(({ path, schema }) => [String(path[0]), schema]);
  },
  // The parent in a nested route: `todo_id` for `/todos/{id}/comments`.
  pathParent: pathParentFields,
  // Else the parent that records are added under: `post_id` for `addComment: PostId * string`.
  parentKey: (table, search) => {
    const links = search.hiddenLinks.filter(
      (link) => link.owner === table.entity && !isKeyList(link),
    );
    return links.length > 0 && pathParentFields(table, search).length === 0
      ? links.map(asField)
      : [];
  },
  // The records that are joined to it: `student_ids` for `enrol: StudentId * CourseId`.
  keyList: ({ entity }, { hiddenLinks }) =>
    hiddenLinks.filter((link) => link.owner === entity && isKeyList(link)).map(asField),
  // Whether it is on a list: `is_favorite` for `getFavorites` and `favorite: int`.
  listFlag: flagFields,
});

function withFields(entity: Entity, hidden: readonly HiddenField[]): Entity {
  if (hidden.length === 0) return entity;
  const record = recordOf(entity.schema);
  const fields = { ...record?.fields, ...Object.fromEntries(hidden) };
  const schema = record?.name
    ? fs.record<Record<string, unknown>>(record.name, fields)
    : z.object(fields);
  const inNewSchema = (field?: Field): Field | undefined =>
    fieldsOf(schema).find(({ path }) => path.join() === field?.path.join());
  const key = entity.key.flatMap((field) => inNewSchema(field) ?? []);
  return { ...entity, schema, fields: fieldsOf(schema), key, title: inNewSchema(entity.title) };
}

/** The tables' entities, each with the fields that it needs beyond its own. */
export function withHiddenFields(
  found: readonly FoundTable[],
  methods: readonly Method[],
  links: Links,
): Entity[] {
  const contract = { methods, links, tables: found.map(({ entity }) => entity) };
  const search = { ...contract, hiddenLinks: findHiddenLinks(found, contract) };
  return found.map((table) => {
    const hidden = fieldRules.all(table, search).flatMap(({ result }) => result);
    return withFields(table.entity, hidden);
  });
}
