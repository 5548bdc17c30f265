import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import type { Entity } from "../model/entities/entity.js";
import type { Entry } from "../schema/fields.js";
import { counterpartOf } from "../schema/compatibility.js";
import type { Links } from "../model/links/links.js";
import { textOf, valueAt } from "../schema/values.js";
import type { Spot } from "../plan/operation.js";
import { keySpotOf } from "../plan/arguments/relations.js";
import { convertScalar } from "../schema/convert.js";

/** The values that identify a record. */
export type Key = readonly unknown[];

const spotsIn = memoize((links: Links) =>
  memoize((entity: Entity): readonly Spot[] =>
    entity.key.map((field) => {
      const link = links
        .within(entity)
        .find((each) => each.field.path.join() === field.path.join());
      return link ? keySpotOf(link) : field;
    }),
  ),
);

/** Where an entity's records keep the values of their key. */
export function keySpotsOf(links: Links, entity: Entity): readonly Spot[] {
  return spotsIn(links)(entity);
}

/** The key of a stored record. */
export function keyOfEntry(links: Links, entity: Entity, entry: Entry): Key {
  return keySpotsOf(links, entity).map(({ path }) => valueAt(entry, path));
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
  const spots = keySpotsOf(links, target);
  if (!isEmbedded) return spots.map((spot) => convertScalar(value, schema, spot.schema));
  return partsIn(target)(schema).map(({ path }, index) =>
    valueAt(value, [...path, ...(spots[index]?.path.slice(target.key[index]?.path.length) ?? [])]),
  );
}

/** A text that is the same for equal keys of an entity. */
export function keyText(links: Links, entity: Entity, key: Key): string {
  return keySpotsOf(links, entity)
    .map(({ schema }, index) => textOf(key[index], schema))
    .join("\u0000");
}

/** The key of a stored record, as text. */
export function identityOf(links: Links, entity: Entity, entry: Entry): string {
  return keyText(links, entity, keyOfEntry(links, entity, entry));
}

/** Whether an id is one that clients send when they mean "none yet". */
export function isPlaceholder(id: unknown): boolean {
  return id == null || /^(-\d+|[0-]*)$/.test(textOf(id));
}
