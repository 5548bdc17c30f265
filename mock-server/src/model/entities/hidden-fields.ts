// Fields that the mock stores although the widest record lacks them, since some method needs them.
import { fs, type Schema } from "@aesop/sdk";
import * as z from "zod/mini";
import { singular, stem } from "../../language/inflection.js";
import { userNouns } from "../../language/nouns.js";
import { fillers, prepositions } from "../../language/verbs.js";
import { findRun, isSameName } from "../../language/words.js";
import { canConvert, counterpartOf, isSameType } from "../../schema/compatibility.js";
import { fieldsOf, itemOf, partsOf, recordOf } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import type { Links } from "../links/links.js";
import type { Argument } from "../methods/arguments.js";
import { dataArguments, hasVerb, isRead, mayRead, type Method } from "../methods/methods.js";
import { soleKey, type Entity } from "./entity.js";
import { namedStates, negatedBy } from "./states.js";
import type { FoundTable } from "./tables.js";

type Extra = readonly [owner: Entity, name: string, schema: Schema];

interface Contract {
  readonly methods: readonly Method[];
  readonly tables: readonly Entity[];
  readonly links: Links;
}

/** The fields that only a narrower view has, so that all views of a record can agree. */
function fromViews({ entity, usages }: FoundTable): Extra[] {
  const [noun = []] = entity.nouns;
  const plain = usages.filter(
    (each) =>
      each.isMain &&
      isRead(each.method) &&
      each.method.intent.by.length === 0 &&
      isSameName(each.noun, noun),
  );
  const others = usages.filter((each) => each.isMain && !isSameName(each.noun, noun));
  const ownNames = partsOf(entity.schema).map(({ path }) => String(path[0]).toLowerCase());
  return [...plain, ...others]
    .flatMap(({ schema }) => partsOf(schema))
    .filter(
      (part) =>
        !counterpartOf(part, entity.schema) &&
        !ownNames.includes(String(part.path[0]).toLowerCase()),
    )
    .map(({ path, schema }) => [entity, String(path[0]), schema]);
}

/** The entity whose key a slot holds: by its own name or type, or else by its method's name. */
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
  const isBridge = (each: Entity): boolean =>
    pointsAt(each, left) && pointsAt(each, right) && partsOf(each.schema).length < 6;
  return pointsAt(left, right) || pointsAt(right, left) || tables.some(isBridge);
}

/** A field for each parent in the path of a nested route, such as `todo_id`. */
function fromPaths({ entity, usages }: FoundTable, contract: Contract): Extra[] {
  const nested = usages.filter(
    ({ isMain, isListed, method }) => isMain && isListed && isRead(method),
  );
  return nested.flatMap(({ method }) =>
    method.args.flatMap((argument): Extra[] => {
      const parent = argument.isParent
        ? argumentTarget(argument, method, contract, entity)
        : undefined;
      const isResource = !!method.endpoint.http?.resource;
      const words =
        isResource || argument.words.length > 1
          ? argument.words
          : [...argument.outer, ...argument.words];
      const has = partsOf(entity.schema).some(({ nameWords }) => nameWords.join() === words.join());
      const isAdded = contract.methods.some(
        (other) =>
          other.endpoint.http?.path === method.endpoint.http?.path && hasVerb(other, "add"),
      );
      const isNeeded = isResource || (isAdded && !(parent && areRelated(entity, parent, contract)));
      return argument.isParent && !has && isNeeded
        ? [[entity, words.join("_"), argument.schema]]
        : [];
    }),
  );
}

/** Whether a slot may hold the key of an entity. */
function mayHoldKey(
  argument: Argument,
  target: Entity,
  method: Method,
  contract: Contract,
): boolean {
  const key = soleKey(target);
  if (!key || itemOf(argument.schema)) return false;
  return argument.words.length === 0
    ? canConvert(argument.schema, key.schema)
    : argumentTarget(argument, method, contract) === target;
}

const isNamedBy = ({ intent }: Method, { nouns }: Entity): boolean =>
  nouns.some((noun) => findRun(intent.words, noun));

/** Whether a method joins a record of one entity to one of another, as `enrol: StudentId * CourseId` does. */
function joins(method: Method, pair: readonly [Entity, Entity], contract: Contract): boolean {
  const args = dataArguments(method);
  const isPair = (ordered: readonly Argument[]): boolean =>
    ordered.length === 2 &&
    ordered.every((argument, index) =>
      mayHoldKey(argument, pair[index] as Entity, method, contract),
    );
  const isTyped = args.every(({ words }) => words.length > 0);
  const isOfBoth = pair.every((entity) => isNamedBy(method, entity));
  const isOfOne = method.intent.subject.every((word) =>
    pair.some(({ nouns }) => nouns.flat().includes(word)),
  );
  const setsState = pair.some((entity) => namedStates(entity, [method.intent.verbWord]).length > 0);
  const isJoining =
    hasVerb(method, "link", "add", undefined) &&
    (isOfBoth || (isTyped && !setsState) || (hasVerb(method, "link") && isOfOne));
  // In `addNoteToBoard: int * string` the text is the note's, and no key.
  const isText =
    args.some(({ schema, words }) => words.length === 0 && kindOf(schema) === "string") &&
    pair.some(({ key }) => key.some(({ schema }) => kindOf(schema) !== "string"));
  return isJoining && !isText && (isPair(args) || isPair(args.toReversed()));
}

/** Whether a method adds a record of an entity under a record of another. */
function addsUnder(method: Method, entity: Entity, parent: Entity, contract: Contract): boolean {
  const args = dataArguments(method);
  const takesRecord = args.some(({ holder, schema }) =>
    [holder, itemOf(schema)].some((type) => type && contract.links.shownBy(type).includes(entity)),
  );
  const isHead = entity.nouns.some((noun) =>
    isSameName(method.intent.subject.slice(-noun.length), noun),
  );
  const takesParent = args.some(
    (argument, index) =>
      (index === 0 || argument.words.length > 0) && mayHoldKey(argument, parent, method, contract),
  );
  return (
    hasVerb(method, "create", "add", "save") &&
    (takesRecord || isHead) &&
    takesParent &&
    args.length > 1
  );
}

/** The only table that can be meant by the lone argument of a list such as `getComments: string -> …`. */
function soleParent(
  scope: Argument,
  read: Method,
  entity: Entity,
  { tables }: Contract,
): Entity | undefined {
  const isPlain =
    hasVerb(read, "read") && read.intent.words.length === 1 && dataArguments(read).length === 1;
  if (!isPlain || scope.words.length > 0) return undefined;
  const [only, ...others] = tables.filter((table) => {
    const key = soleKey(table);
    return (
      table !== entity &&
      key &&
      isSameType(scope.schema, key.schema) &&
      !userNouns.includes(table.nouns[0]?.at(-1) ?? "")
    );
  });
  return others.length === 0 ? only : undefined;
}

/** A link between two entities that one method reads by and another writes, and no field holds. */
function fromPairs({ entity, usages }: FoundTable, contract: Contract): Extra[] {
  const reads = usages.filter(
    ({ isMain, isListed, method }) => isMain && isListed && mayRead(method),
  );
  const writes = contract.methods.filter((method) => !isRead(method));
  const nameFor = ({ nouns: [noun = []] }: Entity, last = "id"): string =>
    [...noun, last].join("_");
  return reads.flatMap(({ method: read }): Extra[] => {
    const [scope] = dataArguments(read);
    const parent =
      scope &&
      (argumentTarget(scope, read, contract, entity) ?? soleParent(scope, read, entity, contract));
    const [key, parentKey] = [soleKey(entity), parent && soleKey(parent)];
    if (!parent || !parentKey || parent === entity || areRelated(entity, parent, contract))
      return [];
    if (key && writes.some((method) => joins(method, [parent, entity], contract))) {
      return [[parent, nameFor(entity, "ids"), z.array(key.schema)]];
    }
    const isAdded = writes.some((method) => addsUnder(method, entity, parent, contract));
    return isAdded ? [[entity, nameFor(parent, parentKey.nameWords.at(-1)), parentKey.schema]] : [];
  });
}

/** A flag for a list of some records, such as `getFavorites`, that other methods put records on. */
function fromShortLists({ entity, usages }: FoundTable, { methods, tables }: Contract): Extra[] {
  const key = soleKey(entity);
  const nouns = tables.flatMap((each) => each.nouns.flat());
  const lists = usages.filter(
    ({ isMain, isListed, method }) => isMain && isListed && isRead(method),
  );
  const qualifiersOf = ({ intent }: Method): string[] =>
    intent.subject.filter(
      (word) =>
        word !== "my" && !nouns.includes(word) && !fillers.has(word) && !prepositions.has(word),
    );
  if (!key || lists.every(({ method }) => qualifiersOf(method).length > 0)) return [];

  return lists.flatMap(({ method: list }): Extra[] => {
    const [word, ...others] = qualifiersOf(list);
    if (word === undefined || others.length > 0 || dataArguments(list).length > 0) return [];
    const isKnown = entity.fields.some(({ nameWords }) =>
      nameWords.some((each) => stem(each) === stem(word)),
    );
    const isSet = methods.some((method) => {
      const [argument, ...rest] = dataArguments(method);
      const words = [method.intent.verbWord, ...method.intent.words].flatMap((each) => [
        each,
        ...negatedBy(each),
      ]);
      const takesKey = argument && rest.length === 0 && canConvert(argument.schema, key.schema);
      return !isRead(method) && takesKey && words.some((each) => stem(each) === stem(word));
    });
    const isNew = !isKnown && namedStates(entity, [word]).length === 0;
    return isSet && isNew ? [[entity, `is_${singular(word)}`, z.boolean()]] : [];
  });
}

/** The tables' entities, each with the fields that it needs beyond its own. */
export function withHiddenFields(
  found: readonly FoundTable[],
  methods: readonly Method[],
  links: Links,
): Entity[] {
  const contract = { methods, links, tables: found.map(({ entity }) => entity) };
  const pairs = found.flatMap((table) => fromPairs(table, contract));
  // One list serves both directions of a link.
  const isRepeat = ([owner, name]: Extra, index: number): boolean =>
    name.endsWith("_ids") &&
    pairs
      .slice(0, index)
      .some(
        ([other, earlier]) =>
          earlier === `${owner.nouns[0]?.join("_")}_ids` &&
          name === `${other.nouns[0]?.join("_")}_ids`,
      );
  const distinct = pairs.filter((extra, index) => !isRepeat(extra, index));
  const extras = found.flatMap((table) => {
    const joined = distinct.filter(
      ([owner, name]) => owner === table.entity && name.endsWith("_ids"),
    );
    const isListed = distinct.some(
      ([, name]) => name === `${table.entity.nouns[0]?.join("_")}_ids`,
    );
    const parents = fromPaths(table, contract).filter(
      () => !isListed || table.usages.some(({ method }) => method.endpoint.http?.resource),
    );
    const under =
      parents.length > 0
        ? []
        : distinct.filter((extra) => extra[0] === table.entity && !joined.includes(extra));
    return [
      ...fromViews(table),
      ...parents,
      ...under,
      ...joined,
      ...fromShortLists(table, contract),
    ];
  });
  return found.map(({ entity }) => {
    const own = extras
      .filter(([owner]) => owner === entity)
      .map(([, name, schema]): [string, Schema] => [name, schema]);
    if (own.length === 0) return entity;
    const fields = { ...recordOf(entity.schema)?.fields, ...Object.fromEntries(own) };
    const name = recordOf(entity.schema)?.name;
    const schema = name ? fs.record<Record<string, unknown>>(name, fields) : z.object(fields);
    const again = (field: Entity["title"]): Entity["title"] =>
      fieldsOf(schema).find(({ path }) => path.join() === field?.path.join());
    const key = entity.key.flatMap((field) => again(field) ?? []);
    return { ...entity, schema, fields: fieldsOf(schema), key, title: again(entity.title) };
  });
}
