import type { Schema } from "@aesop/sdk";
import type { Entity } from "./entity.js";
import { fieldsOf, itemOf, partsOf, recordOf, type Field } from "./fields.js";
import { canConvert, counterpartOf, isSameType, recordIdentity } from "./fit.js";
import { areViews, groupSightings } from "./groups.js";
import { wrapperOf, bare, findIdField } from "./ids.js";
import { borrowedKeyOf, ownKeyOf, textFieldNamed, titleOf } from "./keys.js";
import { hasVerb, isRead, mayRead, tellingSlots, type Method } from "./methods.js";
import { kindredNouns, hitNames, loginNames, nounOfType } from "./nouns.js";
import type { SessionRole } from "./sessions.js";
import {
  holdsToken,
  isListedByOwnId,
  isCarrier,
  recordsWithin,
  sightingsOf,
  type Sighting,
} from "./sightings.js";
import { findRun, isSameName, singular, wordsOf } from "./words.js";

/** A collection that the user has declared. */
export interface Declaration {
  readonly schema: Schema;
  readonly name?: string;
  readonly id?: string;
}

/** An entity that has a table, with where the contract shows it. */
export interface FoundTable {
  readonly entity: Entity;
  readonly sightings: readonly Sighting[];
  readonly declaration?: Declaration;
}

interface Contract {
  readonly methods: readonly Method[];
  readonly roles: ReadonlyMap<Method, SessionRole>;
  readonly groups: readonly Sighting[][];
  /** Every record type, with the words of a field that holds it. */
  readonly records: ReadonlyMap<Schema, readonly string[]>;
}

const listingWords = /^(by|pages?|paged|paginated|recent|latest|last|top|history)$/;

const isCreated = ({ noun }: Sighting, methods: readonly Method[]): boolean =>
  methods.some((method) => hasVerb(method, "create", "add") && findRun(method.intent.words, noun));

/** Whether a list's arguments only ask about something else, as in `getForecast: string -> …`. */
function isLookUp({ method, schema }: Sighting): boolean {
  const slots = tellingSlots(method);
  const isExplained = slots.some(
    (slot) =>
      slot.words.length > 0 ||
      partsOf(schema).some(
        (part) =>
          /^(id|slug|date)$/.test(part.own.at(-1) ?? "") && canConvert(slot.schema, part.schema),
      ),
  );
  const isListing =
    hasVerb(method, "search") || method.intent.words.some((word) => listingWords.test(word));
  return slots.length > 0 && !isExplained && !isListing && method.intent.by.length === 0;
}

/** Whether records are only ever reached through a record that lists them. */
function isChild(group: readonly Sighting[], { groups, records }: Contract): boolean {
  const identities = group.map(({ schema }) => recordIdentity(schema));
  const holders = [...records.keys()]
    .filter((record) =>
      partsOf(record).some(({ schema }) =>
        identities.includes(recordIdentity(itemOf(schema) ?? record)),
      ),
    )
    .filter((record) => !identities.includes(recordIdentity(record)))
    .map((record) => {
      const noun =
        groups.flat().find(({ schema }) => schema === record)?.noun ??
        nounOfType(recordOf(record)?.name ?? "");
      return { noun, key: ownKeyOf(record, noun) };
    })
    .filter(({ key }) => key);
  const pointsBack = ({ schema }: Sighting): boolean =>
    partsOf(schema).some(({ own }) => holders.some(({ noun }) => findRun(own, noun.slice(-1))));
  const isScoped = ({ method, isListed, isMain }: Sighting): boolean => {
    const [first] = tellingSlots(method);
    const takesHolder = holders.some(
      ({ key }) => first && key && canConvert(first.schema, key.schema),
    );
    const isFiltered =
      hasVerb(method, "search") ||
      !!method.endpoint.http?.resource ||
      (first?.isNamed && !first.isParent);
    return !isMain || !isRead(method) || (isListed && takesHolder && !isFiltered);
  };
  const isListedAlone = group.some(({ method, isMain }) => isMain && isRead(method));
  const isInWrapper = group.some(
    ({ method, isListed, isMain }) => isRead(method) && isListed && !isMain,
  );
  return (
    holders.length > 0 &&
    group.every(isScoped) &&
    !(isListedAlone && group.some(pointsBack)) &&
    !isInWrapper
  );
}

/** Whether a group shows whoever is signed in. */
function isUser(group: readonly Sighting[], { roles, groups }: Contract): boolean {
  const hasRival = groups.some((other) => other !== group && other[0]?.noun.join() === "user");
  if (hasRival && group.every(({ schema }) => holdsToken(schema))) return false;
  return group.some(
    ({ method, schema, isListed }) =>
      roles.has(method) && !isListed && !!textFieldNamed(schema, loginNames.slice(0, -1)),
  );
}

function needsTable(group: readonly Sighting[], contract: Contract): boolean {
  const { methods, roles } = contract;
  if (isUser(group, contract)) return true;
  if (group.every(({ name }) => hitNames.test(wordsOf(name).join(" ")))) return false;
  if (isChild(group, contract)) return false;
  return group.some((sighting) => {
    const { method, key, isListed, isMain, schema } = sighting;
    const hasId = key?.own.at(-1) === "id" || !!findIdField(recordOf(schema)?.fields ?? {}, []);
    if (roles.has(method)) return false;
    const isEchoed = method.endpoint.args.some((arg) => isSameType(arg, schema));
    const isReceipt =
      partsOf(schema).length === 1 || /^(Create|Add|New)\w*(Response|Result)$/.test(sighting.name);
    if (!mayRead(method))
      return (
        !!key &&
        !isReceipt &&
        isMain &&
        hasVerb(method, "create", "add", "start") &&
        !(isEchoed && group.some((each) => isRead(each.method)))
      );
    if (isListed && key) return true;
    if (isListed) return isMain && (!isLookUp(sighting) || isCreated(sighting, methods));
    const isAsked = tellingSlots(method).length > 0 && !isEchoed;
    return (
      !!key && (hasId || !!method.endpoint.http?.resource ? isAsked : isCreated(sighting, methods))
    );
  });
}

/** The words that a contract uses for a type in place of its name: `getContacts` for `Person`s. */
function aliasesOf(
  group: readonly Sighting[],
  noun: readonly string[],
  { methods, records }: Contract,
): string[][] {
  const isNamed = methods.some(({ intent }) => findRun(intent.words, noun.slice(-1)));
  const subjects = group
    .filter(({ method, isMain }) => isMain && isRead(method))
    .filter(({ method }) => !isNamed || method.endpoint.http)
    .map(({ method }) => method.intent.subject.slice(-1));
  const isTaken = (word: string): boolean =>
    [...records.keys()].some((record) =>
      [wordsOf(recordOf(record)?.name ?? ""), ...partsOf(record).map(({ own }) => own)].some(
        (words) => findRun(words, [word]),
      ),
    );
  const kindred = (kindredNouns.find((words) => words.includes(noun.at(-1) ?? "")) ?? [])
    .filter((word) => !isTaken(word))
    .filter(
      (word) =>
        !methods.some(
          (method) =>
            isRead(method) &&
            method.intent.subject.includes(word) &&
            !group.some((each) => each.method === method),
        ),
    );
  return [
    ...subjects.filter(([word]) => word !== undefined && !/^(me|current|result)$/.test(word)),
    ...kindred.map((word) => [word]),
  ];
}

function createEntity(
  schema: Schema,
  name: string,
  id: string | undefined,
  nouns: readonly (readonly string[])[],
  views: readonly Schema[],
): Entity {
  const [noun = []] = nouns;
  const stored = partsOf(schema).find(({ path }) => path[0] === id);
  const key = stored ?? ownKeyOf(schema, noun) ?? borrowedKeyOf(schema);
  return {
    name,
    nouns,
    home: { kind: "table", id, shownAs: schema },
    schema,
    views: [...new Set([schema, ...views])],
    fields: fieldsOf(schema),
    key: key ? [key] : [],
    title: titleOf(schema, noun, stored),
  };
}

function declaredEntity(
  { schema, name, id }: Declaration,
  fallback?: string,
): [string, string | undefined] {
  const record = recordOf(schema);
  if (!record)
    throw new TypeError("A collection holds records. Give defineCollection the schema of one.");
  const chosen = name ?? record.name ?? fallback;
  if (!chosen || chosen.startsWith("$")) {
    throw new TypeError(
      `The collection of { ${Object.keys(record.fields).join(", ")} } needs a name that does not ` +
        'start with "$": defineCollection(schema, { name }).',
    );
  }
  return [chosen, id ?? findIdField(record.fields, wordsOf(chosen))];
}

/** The types inside other records that show an entity too, as a `FriendRef` shows a `Friend`. */
function embeddedViews(entity: Entity, records: ReadonlyMap<Schema, readonly string[]>): Schema[] {
  const [key] = entity.key;
  const look = { schema: entity.schema, noun: entity.nouns[0] ?? [], key };
  return [...records].flatMap(([schema, words]) => {
    const name = recordOf(schema)?.name;
    const noun = name ? nounOfType(name) : words.map(singular);
    const hasKey = (part: Field): boolean =>
      counterpartOf(part, entity.schema)?.path.join() === key?.path.join();
    const isKin =
      isSameName(noun, look.noun) ||
      partsOf(schema).some(
        (part) => key && wrapperOf(part.schema) && isSameType(part.schema, key.schema),
      );
    const own = key && isKin ? partsOf(schema).find(hasKey) : undefined;
    return own && areViews({ schema, noun, key: own }, look) ? [schema] : [];
  });
}

function widestOf(group: readonly Sighting[]): Sighting {
  const read = group.filter(({ method, isMain }) => isMain && isRead(method));
  const size = ({ schema }: Sighting): number => fieldsOf(schema).length;
  return (read.length > 0 ? read : group).reduce((best, next) =>
    size(next) > size(best) ? next : best,
  );
}

/** Finds the record types that are collections, and joins them to the declared ones. */
export function findTables(
  methods: readonly Method[],
  roles: ReadonlyMap<Method, SessionRole>,
  declared: readonly Declaration[],
): FoundTable[] {
  const declarationOf = (schema: Schema): Declaration | undefined =>
    declared.find((each) => recordIdentity(each.schema) === recordIdentity(schema));
  const holders = methods
    .flatMap((method) => (isRead(method) ? [] : method.slots))
    .flatMap(({ holder }) => holder ?? []);
  const items = methods
    .flatMap(({ form }) => itemOf(form.payload) ?? [])
    .filter((item) => !isCarrier(item));
  const settable = new Set([...holders, ...items].map(recordIdentity));
  const groups = groupSightings(
    methods.flatMap((method) => sightingsOf(method, settable)),
    (left, right) =>
      !!declarationOf(left) &&
      !!declarationOf(right) &&
      declarationOf(left) !== declarationOf(right),
  );
  const records = recordsWithin(
    methods.flatMap(({ endpoint }) => [endpoint.result, ...endpoint.args]),
  );
  const contract = { methods, roles, groups, records };
  const takenNames = new Set(declared.map(({ name, schema }) => name ?? recordOf(schema)?.name));

  const found = groups.flatMap((group): FoundTable[] => {
    const declaration = group.map(({ schema }) => declarationOf(schema)).find(Boolean);
    if (!declaration && !needsTable(group, contract)) return [];
    const widest = widestOf(group);
    const namedId = group
      .map(({ method, isMain }) => (isMain ? method.endpoint.http?.resource?.id : undefined))
      .find(Boolean);
    let { name } = widest;
    while (!declaration && takenNames.has(name)) name = `${widest.method.endpoint.apiName}.${name}`;
    takenNames.add(name);
    const schema = bare(declaration?.schema ?? widest.schema);
    const isGrouped = !declaration && isListedByOwnId(group);
    const ownId =
      declaration || isGrouped
        ? undefined
        : findIdField(recordOf(schema)?.fields ?? {}, widest.noun);
    const [chosen, id] = declaredEntity({ id: namedId ?? ownId, ...declaration, schema }, name);
    const noun = group
      .map((each) => each.noun)
      .reduce((best, next) => (next.length < best.length ? next : best));
    const nouns = [noun, wordsOf(widest.name), ...aliasesOf(group, noun, contract)];
    const views = group.map((each) => each.schema);
    const entity = createEntity(schema, declaration ? chosen : name, id, nouns, views);
    return [
      {
        entity: isGrouped ? { ...entity, key: [], title: undefined } : entity,
        sightings: group,
        declaration,
      },
    ];
  });
  const unseen = declared
    .filter((declaration) => !found.some((each) => each.declaration === declaration))
    .map((declaration): FoundTable => {
      const [name, id] = declaredEntity(declaration);
      return {
        entity: createEntity(declaration.schema, name, id, [nounOfType(name)], []),
        sightings: [],
        declaration,
      };
    });

  const all = [...found, ...unseen];
  const claimed = new Set(all.flatMap(({ entity }) => entity.views.map(recordIdentity)));
  for (const schema of records.keys())
    if (claimed.has(recordIdentity(schema))) records.delete(schema);
  return all.map(({ entity, ...rest }) => {
    const others = all
      .filter((other) => other.entity !== entity)
      .map((other) => other.entity.nouns[0] ?? []);
    // An `OrderItem` that is no view of `Order` keeps its whole name.
    const isShort =
      !isSameName(entity.nouns[0] ?? [], wordsOf(entity.name)) &&
      others.some((noun) => isSameName(noun, entity.nouns[0] ?? []));
    const nouns = isShort ? entity.nouns.slice(1) : entity.nouns;
    const views = [...entity.views, ...embeddedViews(entity, records)];
    return {
      ...rest,
      entity: { ...entity, nouns: nouns.length > 0 ? nouns : entity.nouns, views },
    };
  });
}
