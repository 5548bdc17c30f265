import type { Api, Schema } from "@aesop/sdk";
import { isPasswordName, loginNames, userNouns } from "../language/nouns.js";
import { recordIdentity } from "../schema/compatibility.js";
import { isString, partsOf, type Field } from "../schema/fields.js";
import type { Entity } from "./entities/entity.js";
import { withHiddenFields } from "./entities/hidden-fields.js";
import { compositeKeyOf, textFieldNamed } from "./entities/keys.js";
import { childrenOf, valueOf } from "./entities/nested.js";
import { findTables, type Declaration, type FoundTable } from "./entities/tables.js";
import type { TypeUsage } from "./entities/type-usages.js";
import { findInverseFields, type InverseField } from "./links/computed-fields.js";
import { Links } from "./links/links.js";
import { methodsOf, type Method } from "./methods/methods.js";
import { pathCollectionsOf, type PathCollection } from "./methods/paths.js";
import { findSessionRoles, type SessionRole } from "./methods/sessions.js";

/** The people who sign in. */
interface Users {
  readonly entity: Entity;
  /** The fields that someone may sign in by, the likeliest first. */
  readonly logins: readonly Field[];
  /** Fields that would hold a password, and hold a mask instead. */
  readonly passwords: readonly Field[];
}

/** What an app is about, as far as its contract shows. */
export interface Model {
  readonly methods: readonly Method[];
  /** Tables, values, and the children in their lists. */
  readonly entities: readonly Entity[];
  readonly tables: ReadonlyMap<Entity, Pick<FoundTable, "declaration" | "usages">>;
  readonly links: Links;
  readonly inverseFields: readonly InverseField[];
  readonly sessionRoles: ReadonlyMap<Method, SessionRole>;
  /** The collection that a route belongs to by its path. */
  readonly collections: ReadonlyMap<Method, PathCollection>;
  readonly users?: Users;
}

/** The position of the table whose records sign in; -1 if there is none. */
function usersPosition(
  found: readonly FoundTable[],
  roles: ReadonlyMap<Method, SessionRole>,
): number {
  const isShown = ({ method, isListed }: TypeUsage): boolean => roles.has(method) && !isListed;
  const rank = ({ entity, usages }: FoundTable): number => {
    const noun = entity.nouns[0]?.at(-1) ?? "";
    const needed =
      noun === "account" ? loginNames.slice(0, loginNames.indexOf("name")) : loginNames;
    const isPerson =
      userNouns.includes(noun) &&
      (noun === "user" || entity.nouns[0]?.length === 1) &&
      textFieldNamed(entity.schema, needed);
    const usual = isPerson ? userNouns.indexOf(noun) : Infinity;
    return usages.some(isShown) && textFieldNamed(entity.schema, loginNames)
      ? Math.min(usual, 50) - 100
      : usual;
  };
  const ranks = found.map(rank);
  const best = Math.min(...ranks);
  return best === Infinity ? -1 : ranks.indexOf(best);
}

function describeUsers(entity: Entity): Users {
  return {
    entity,
    logins: loginNames.flatMap((name) => textFieldNamed(entity.schema, [name]) ?? []),
    passwords: partsOf(entity.schema).filter(
      ({ nameWords, schema }) => isString(schema) && isPasswordName(nameWords),
    ),
  };
}

function withNested(tables: readonly Entity[], methods: readonly Method[]): Entity[] {
  const byView = new Map(
    tables.flatMap((table) => table.views.map((view) => [recordIdentity(view), table])),
  );
  const tableOf = (schema: Schema): Entity | undefined => byView.get(recordIdentity(schema));
  const roots = [...tables, ...methods.flatMap((method) => valueOf(method, tableOf) ?? [])];
  return [...roots, ...roots.flatMap((root) => childrenOf(root, tables, tableOf))];
}

/** An entity that no one field identifies is given the fields that do so together. */
function giveCompositeKey(entity: Entity, links: Links): void {
  if (entity.key.length > 0 || entity.storage.kind === "value") return;
  const isReference = (part: Field): boolean =>
    links.of(entity.schema).some(({ field }) => field === part) ||
    (entity.storage.kind === "table" &&
      part.nameWords.join() === [...(entity.nouns[0] ?? []), "id"].join());
  const key = compositeKeyOf(entity.schema, isReference, entity.storage.kind === "list");
  Object.assign(entity, { key });
}

/** Works out a contract's entities and how they hang together. */
export function buildModel(apis: readonly Api[], declared: readonly Declaration[]): Model {
  const methods = methodsOf(apis);
  const sessionRoles = findSessionRoles(methods);
  const collections = pathCollectionsOf(methods);
  const found = findTables(methods, sessionRoles, declared, collections);
  const position = usersPosition(found, sessionRoles);
  const plain = found.map(({ entity }) => entity);

  const tables = withHiddenFields(found, methods, new Links(plain, plain[position]));
  const entities = withNested(
    tables,
    methods.filter((method) => !sessionRoles.has(method)),
  );
  const user = tables[position];
  const links = new Links(entities, user);
  for (const entity of entities) giveCompositeKey(entity, links);
  return {
    methods,
    entities,
    tables: new Map(tables.map((table, index) => [table, found[index] as FoundTable])),
    links,
    inverseFields: findInverseFields(tables, links),
    sessionRoles,
    collections: new Map(
      collections.flatMap((each) =>
        [each.list ?? [], each.create, each.members].flat().map((method) => [method, each]),
      ),
    ),
    users: user && describeUsers(user),
  };
}
