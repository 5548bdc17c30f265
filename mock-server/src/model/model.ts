import type { Api, Schema } from "@aesop/sdk";
import { endsInId } from "../language/ids.js";
import { recordIdentity } from "../schema/compatibility.js";
import type { Field } from "../schema/fields.js";
import type { Entity } from "./entities/entity.js";
import { withHiddenFields } from "./entities/hidden-fields.js";
import { compositeKeyOf } from "./entities/keys.js";
import { childrenOf, storedValueOf } from "./entities/nested.js";
import { findTables, type Declaration, type FoundTable } from "./entities/tables.js";
import { findInverseFields, type InverseField } from "./links/computed-fields.js";
import { Links } from "./links/links.js";
import { methodsOf, type Method } from "./methods/methods.js";
import { pathCollectionsOf, type PathCollection } from "./methods/paths.js";
import { findSessionRoles, type SessionRole } from "./methods/sessions.js";
import { describeUsers, usersTable, type Users } from "./users.js";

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

function withNested(tables: readonly Entity[], methods: readonly Method[]): Entity[] {
  const byView = new Map(
    tables.flatMap((table) => table.views.map((view) => [recordIdentity(view), table])),
  );
  const tableOf = (schema: Schema): Entity | undefined => byView.get(recordIdentity(schema));
  const roots = [...tables, ...methods.flatMap((method) => storedValueOf(method, tableOf) ?? [])];
  return [...roots, ...roots.flatMap((root) => childrenOf(root, tables, tableOf))];
}

/** An entity that no one field identifies is given the fields that do so together. */
function giveCompositeKey(entity: Entity, links: Links): void {
  if (entity.key.length > 0 || entity.storage.kind === "value") return;
  const isReference = (part: Field): boolean =>
    links.of(entity.schema).some(({ field }) => field === part) ||
    (entity.storage.kind === "table" &&
      endsInId(part.nameWords) &&
      part.nameWords.slice(0, -1).join() === (entity.nouns[0] ?? []).join());
  const key = compositeKeyOf(entity.schema, isReference, entity.storage.kind === "list");
  Object.assign(entity, { key });
}

/** Works out a contract's entities and the links between them. */
export function buildModel(apis: readonly Api[], declared: readonly Declaration[]): Model {
  const methods = methodsOf(apis);
  const sessionRoles = findSessionRoles(methods);
  const collections = pathCollectionsOf(methods);
  const found = findTables(methods, sessionRoles, declared, collections);
  const userTable = usersTable.first(found, sessionRoles);
  const plain = found.map(({ entity }) => entity);

  const tables = withHiddenFields(found, methods, new Links(plain, userTable?.entity));
  const entities = withNested(
    tables,
    methods.filter((method) => !sessionRoles.has(method)),
  );
  const user = userTable && tables[found.indexOf(userTable)];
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
