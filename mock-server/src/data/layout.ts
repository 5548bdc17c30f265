import { memoize } from "@aesop/sdk/internal";
import type { Entity } from "../model/entities/entity.js";
import type { Model } from "../model/model.js";
import { isSameType } from "../schema/compatibility.js";
import { recordOf } from "../schema/fields.js";
import { createTable, type Table } from "../store/table.js";

/** The table in the store for each of a model's entities that has one. */
export const layoutOf = memoize((model: Model): ReadonlyMap<Entity, Table> => {
  const tables = [...model.tables].map(([entity, { usages, declaration }]): [Entity, Table] => {
    const { name, schema, storage } = entity;
    const others = usages.filter(
      (each) => each.isMain && each.name !== name && recordOf(each.schema),
    );
    const formerly = [
      ...new Map(
        others.map((each) => [each.name, { name: each.name, schema: each.schema }]),
      ).values(),
    ];
    const formerValues = usages
      .filter(({ method, isMain }) => isMain && model.sessionRoles.get(method) === "me")
      .filter((each) => isSameType(each.method.form.payload, each.schema))
      .map(({ method }) => ({ name: method.label, schema: method.form.payload }));
    return [
      entity,
      createTable({
        name,
        schema,
        id: storage.kind === "table" ? storage.id : undefined,
        keywords: declaration?.keywords,
        formerly,
        formerValues,
      }),
    ];
  });
  return new Map(tables);
});

/** The table of an entity that has one. */
export function tableOf(model: Model, entity: Entity): Table {
  return layoutOf(model).get(entity) as Table;
}
