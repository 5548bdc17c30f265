import type { Schema } from "@aesop/sdk";
import { nounOfType, nounSynonyms } from "../../language/nouns.js";
import { vagueSubjects } from "../../language/tables.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { recordIdentity } from "../../schema/compatibility.js";
import { fieldsOf, itemOf, partsOf, recordOf } from "../../schema/fields.js";
import { findIdField, unwrap } from "../../schema/ids.js";
import { isRead, type Method } from "../methods/methods.js";
import type { PathCollection } from "../methods/paths.js";
import type { SessionRole } from "../methods/sessions.js";
import { RuleSet } from "../rules.js";
import type { Entity } from "./entity.js";
import { embeddedViews, groupUsages } from "./groups.js";
import { borrowedKeyOf, ownKeyOf, titleOf } from "./keys.js";
import { needsTable, type Contract } from "./needs-table.js";
import {
  isCarrier,
  isListedByOwnId,
  recordsWithin,
  usagesOf,
  usagesOfCollection,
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

/** Other nouns by which a contract's methods call a group's records. */
const aliasRules = new RuleSet<[readonly TypeUsage[], noun: readonly string[], Contract], string[]>(
  "tableAlias",
  {
    // The subject of a route, or of any read if no method uses the noun: `getContacts` for `Person`s.
    readSubject: (group, noun, { methods }) => {
      const isNamed = methods.some(({ intent }) => findRun(intent.words, noun.slice(-1)));
      return group
        .filter(
          ({ method, isMain }) => isMain && isRead(method) && (!isNamed || method.endpoint.http),
        )
        .flatMap(({ method }) => method.intent.subject.slice(-1))
        .filter((word) => !vagueSubjects.has(word));
    },
    // A synonym that no type, field or other read uses: `deletePhoto` for `Image`s.
    synonym: (group, noun, { methods, records }) => {
      const isInType = (word: string): boolean =>
        [...records.keys()].some(
          (record) =>
            findRun(wordsOf(recordOf(record)?.name ?? ""), [word]) ??
            partsOf(record).some(({ nameWords }) => findRun(nameWords, [word])),
        );
      const isInOtherRead = (word: string): boolean =>
        methods
          .filter((method) => isRead(method) && method.intent.subject.includes(word))
          .some((method) => group.every((usage) => usage.method !== method));
      const synonyms = nounSynonyms.find((words) => words.includes(noun.at(-1) ?? "")) ?? [];
      return synonyms.filter((word) => !isInType(word) && !isInOtherRead(word));
    },
  },
);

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

/** The name and the id field under which a collection is stored. */
function storageNamesOf(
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

/** The usage whose type is stored: the one with most fields, from a read if there is one. */
function widestOf(group: readonly TypeUsage[]): TypeUsage {
  const read = group.filter(({ method, isMain }) => isMain && isRead(method));
  const size = ({ schema }: TypeUsage): number => fieldsOf(schema).length;
  return (read.length > 0 ? read : group).reduce((best, next) =>
    size(next) > size(best) ? next : best,
  );
}

/** The table for a group. Its name is added to `takenNames`. */
function tableFor(
  usages: readonly TypeUsage[],
  declaration: Declaration | undefined,
  takenNames: Set<string | undefined>,
  contract: Contract,
): FoundTable {
  const widest = widestOf(usages);
  let { name } = widest;
  while (!declaration && takenNames.has(name)) name = `${widest.method.endpoint.apiName}.${name}`;
  takenNames.add(name);

  const schema = unwrap(declaration?.schema ?? widest.schema);
  const isKeyless = !declaration && isListedByOwnId(usages);
  const resourceId = usages
    .map(({ method, isMain }) => (isMain ? method.endpoint.http?.resource?.id : undefined))
    .find(Boolean);
  const foundId =
    declaration || isKeyless ? undefined : findIdField(recordOf(schema)?.fields ?? {}, widest.noun);
  const [storedName, id] = storageNamesOf(
    { id: resourceId ?? foundId, ...declaration, schema },
    name,
  );

  const noun = usages
    .map((each) => each.noun)
    .reduce((best, next) => (next.length < best.length ? next : best));
  const aliases = aliasRules.all(usages, noun, contract).flatMap(({ result }) => result);
  const nouns = [noun, wordsOf(widest.name), ...aliases.map((alias) => [alias])];
  const views = usages.map((each) => each.schema);
  const entity = createEntity(schema, declaration ? storedName : name, id, nouns, views);
  return {
    entity: isKeyless ? { ...entity, key: [], title: undefined } : entity,
    usages,
    declaration,
  };
}

/** The table for a declared collection that no method answers with. */
function unusedTable(declaration: Declaration): FoundTable {
  const [name, id] = storageNamesOf(declaration);
  const entity = createEntity(declaration.schema, name, id, [nounOfType(name)], []);
  return { entity, usages: [], declaration };
}

/** An entity's nouns, less a shortened one that another table has: an `OrderItem` is no "order". */
function distinctNouns(entity: Entity, tables: readonly Entity[]): Entity["nouns"] {
  const [noun = [], ...rest] = entity.nouns;
  const isTaken =
    !isSameName(noun, wordsOf(entity.name)) &&
    tables.some((other) => other !== entity && isSameName(other.nouns[0] ?? [], noun));
  return isTaken && rest.length > 0 ? rest : entity.nouns;
}

/** The identities of the record types that a write takes or a method lists. */
function settableTypes(methods: readonly Method[]): Set<unknown> {
  const holders = methods
    .flatMap((method) => (isRead(method) ? [] : method.args))
    .flatMap(({ holder }) => holder ?? []);
  const items = methods
    .flatMap(({ form }) => itemOf(form.payload) ?? [])
    .filter((item) => !isCarrier(item));
  return new Set([...holders, ...items].map(recordIdentity));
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
  const settable = settableTypes(methods);
  const pathGroups = collections.map(usagesOfCollection);
  const pathMethods = new Set(pathGroups.flat().map(({ method }) => method));
  const groups = groupUsages(
    methods.flatMap((method) => (pathMethods.has(method) ? [] : usagesOf(method, settable))),
    pathGroups,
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

  const found = groups.flatMap((group) => {
    const declaration = group.map(({ schema }) => declarationOf(schema)).find(Boolean);
    const isOfPath = group.some(({ method }) => pathMethods.has(method));
    if (!declaration && !isOfPath && !needsTable(group, contract)) return [];
    return [tableFor(group, declaration, takenNames, contract)];
  });
  const unused = declared.filter((each) => !found.some(({ declaration }) => declaration === each));
  const tables = [...found, ...unused.map(unusedTable)];

  const entities = tables.map(({ entity }) => entity);
  const claimed = new Set(entities.flatMap(({ views }) => views.map(recordIdentity)));
  const unclaimed = new Map([...records].filter(([type]) => !claimed.has(recordIdentity(type))));
  return tables.map(({ entity, ...rest }) => {
    const views = [...entity.views, ...embeddedViews(entity, unclaimed)];
    return { ...rest, entity: { ...entity, nouns: distinctNouns(entity, entities), views } };
  });
}
