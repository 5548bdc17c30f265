import type { Schema } from "@aesop/sdk";
import { singular } from "../../language/inflection.js";
import { kindredNouns, nounOfType } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { counterpartOf, isSameType, recordIdentity } from "../../schema/compatibility.js";
import { fieldsOf, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { findIdField, unwrap, wrapperOf } from "../../schema/ids.js";
import { isRead, type Method } from "../methods/methods.js";
import type { PathCollection } from "../methods/paths.js";
import type { SessionRole } from "../methods/sessions.js";
import type { Entity } from "./entity.js";
import { areViews, groupUsages } from "./groups.js";
import { borrowedKeyOf, ownKeyOf, titleOf } from "./keys.js";
import { needsTable, type Contract } from "./needs-table.js";
import {
  isCarrier,
  isListedByOwnId,
  recordsWithin,
  usagesIn,
  usagesOf,
  type TypeUsage,
} from "./type-usages.js";

/** A collection that the user has declared. */
export interface Declaration {
  readonly schema: Schema;
  readonly name?: string;
  readonly id?: string;
  readonly keywords?: (entry: Record<string, unknown>) => string;
}

/** An entity that has a table, with where the contract shows it. */
export interface FoundTable {
  readonly entity: Entity;
  readonly usages: readonly TypeUsage[];
  readonly declaration?: Declaration;
}

/** The words that a contract uses for a type in place of its name: `getContacts` for `Person`s. */
function aliasesOf(
  group: readonly TypeUsage[],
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
      [
        wordsOf(recordOf(record)?.name ?? ""),
        ...partsOf(record).map(({ nameWords }) => nameWords),
      ].some((words) => findRun(words, [word])),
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
    storage: { kind: "table", id, shownAs: schema },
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

function widestOf(group: readonly TypeUsage[]): TypeUsage {
  const read = group.filter(({ method, isMain }) => isMain && isRead(method));
  const size = ({ schema }: TypeUsage): number => fieldsOf(schema).length;
  return (read.length > 0 ? read : group).reduce((best, next) =>
    size(next) > size(best) ? next : best,
  );
}

/** Finds the record types that are collections, and joins them to the declared ones. */
export function findTables(
  methods: readonly Method[],
  roles: ReadonlyMap<Method, SessionRole>,
  declared: readonly Declaration[],
  collections: readonly PathCollection[],
): FoundTable[] {
  const declarationOf = (schema: Schema): Declaration | undefined =>
    declared.find((each) => recordIdentity(each.schema) === recordIdentity(schema));
  const holders = methods
    .flatMap((method) => (isRead(method) ? [] : method.args))
    .flatMap(({ holder }) => holder ?? []);
  const items = methods
    .flatMap(({ form }) => itemOf(form.payload) ?? [])
    .filter((item) => !isCarrier(item));
  const settable = new Set([...holders, ...items].map(recordIdentity));
  const known = collections.map(usagesIn);
  const settled = new Set(known.flat().map(({ method }) => method));
  const groups = groupUsages(
    methods.flatMap((method) => (settled.has(method) ? [] : usagesOf(method, settable))),
    known,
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
    const isOfPath = group.some(({ method }) => settled.has(method));
    if (!declaration && !isOfPath && !needsTable(group, contract)) return [];
    const widest = widestOf(group);
    const namedId = group
      .map(({ method, isMain }) => (isMain ? method.endpoint.http?.resource?.id : undefined))
      .find(Boolean);
    let { name } = widest;
    while (!declaration && takenNames.has(name)) name = `${widest.method.endpoint.apiName}.${name}`;
    takenNames.add(name);
    const schema = unwrap(declaration?.schema ?? widest.schema);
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
        usages: group,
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
        usages: [],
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
