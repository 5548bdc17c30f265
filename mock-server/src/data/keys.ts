import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import type { Entity } from "../model/entities/entity.js";
import { keyFieldIn, type Links } from "../model/links/links.js";
import { counterpartOf } from "../schema/compatibility.js";
import { convertScalar } from "../schema/convert.js";
import type { FieldRef, StoredRecord } from "../schema/fields.js";
import { textOf, valueAt } from "../schema/values.js";

/** The values that identify a record. */
export type Key = readonly unknown[];

const keyFieldsIn = memoize((links: Links) =>
  memoize((entity: Entity): readonly FieldRef[] =>
    entity.key.map((field) => {
      const link = links
        .within(entity)
        .find((each) => each.field.path.join() === field.path.join());
      return link ? keyFieldIn(link) : field;
    }),
  ),
);

/** Where an entity's records keep the values of their key. */
export function keyFieldsOf(links: Links, entity: Entity): readonly FieldRef[] {
  return keyFieldsIn(links)(entity);
}

/** The key of a stored record. */
export function keyOfRecord(links: Links, entity: Entity, entry: StoredRecord): Key {
  return keyFieldsOf(links, entity).map(({ path }) => valueAt(entry, path));
}

const partsIn = memoize((entity: Entity) =>
  memoize((view: Schema) => entity.key.map((field) => counterpartOf(field, view) ?? field)),
);

/** The key of the record that a copy shows, or that a reference points at. */
export function keyInLink(
  links: Links,
  target: Entity,
  schema: Schema,
  value: unknown,
  isEmbedded: boolean,
): Key {
  const refs = keyFieldsOf(links, target);
  if (!isEmbedded) return refs.map((ref) => convertScalar(value, schema, ref.schema));
  return partsIn(target)(schema).map(({ path }, index) =>
    valueAt(value, [...path, ...(refs[index]?.path.slice(target.key[index]?.path.length) ?? [])]),
  );
}

/** A text that is the same for equal keys of an entity. */
export function keyText(links: Links, entity: Entity, key: Key): string {
  return keyFieldsOf(links, entity)
    .map(({ schema }, index) => textOf(key[index], schema))
    .join("\u0000");
}

/** The key of a stored record, as text. */
export function identityOf(links: Links, entity: Entity, entry: StoredRecord): string {
  return keyText(links, entity, keyOfRecord(links, entity, entry));
}

/** Whether an id is one that clients send when they mean "none yet". */
export function isPlaceholder(id: unknown): boolean {
  return id == null || /^(-\d+|[0-]*)$/.test(textOf(id));
}
