import { soleKey, type Entity } from "../../model/entities/entity.js";
import type { InverseField } from "../../model/links/computed-fields.js";
import type { Link, Links } from "../../model/links/links.js";
import { convertScalar } from "../../schema/convert.js";
import { exact, type Exact } from "../../schema/decimals.js";
import { itemOf, type Field, type StoredRecord } from "../../schema/fields.js";
import { itemsOf, valueAt } from "../../schema/values.js";
import type { Fakes } from "../fakes.js";
import { keyInLink, keyText, type Key } from "../keys.js";

/** The type of one key or copy in a link's field. */
export function itemTypeOf({ field, isMany }: Link): Field["schema"] {
  return (isMany && itemOf(field.schema)) || field.schema;
}

/** The key of the record that one item of a link's field stands for. */
export function keyOfItem(links: Links, link: Link, item: unknown): Key {
  return keyInLink(links, link.target, itemTypeOf(link), item, link.isEmbedded);
}

/** The keys that a record's link holds, by their text. */
export function keysIn(
  links: Links,
  link: Link,
  entry: StoredRecord | undefined,
): Map<string, Key> {
  const items = itemsOf(valueAt(entry, link.field.path)).filter((item) => item != null);
  return new Map(
    items
      .map((item) => keyOfItem(links, link, item))
      .map((key) => [keyText(links, link.target, key), key]),
  );
}

/** What a link's field holds to stand for a record: its key, or a copy. */
export function itemFor(fakes: Fakes, link: Link, target: Entity, entry: StoredRecord): unknown {
  const key = soleKey(target);
  if (link.isEmbedded || !key) return fakes.show(target, entry, itemTypeOf(link));
  return convertScalar(valueAt(entry, key.path), key.schema, itemTypeOf(link));
}

/** What one record adds to a count or a sum in the record that it links to. */
export function contributionOf({ summed }: InverseField, entry: StoredRecord): Exact {
  return exact(summed ? valueAt(entry, summed.path) : 1);
}
