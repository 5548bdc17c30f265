// The one walk over a value's references and copies. Seeding, fake answers, writes, renames and
// deletes differ only in which record they say that each link is to.
import type { Schema } from "@aesop/sdk";
import { brokenRules, shapeOf } from "@aesop/sdk/internal";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { keyInMap } from "../../model/entities/keys.js";
import type { Link, Links } from "../../model/links/links.js";
import { convertScalar } from "../../schema/convert.js";
import { itemOf, partsOf, type Field, type StoredRecord } from "../../schema/fields.js";
import { isOptional, unwrap } from "../../schema/ids.js";
import {
  absent,
  deleted,
  isBlank,
  isEqual,
  rewriteParts,
  textOf,
  valueAt,
  withValueAt,
} from "../../schema/values.js";
import { keyInLink, type Key } from "../keys.js";
import { asCopy } from "./copies.js";

/** A link as it stands in a value. */
export interface LinkValue {
  readonly target: Entity;
  readonly key: Key;
  readonly schema: Schema;
  readonly value: unknown;
  readonly isEmbedded: boolean;
  /** The field that holds it, if it is held directly. */
  readonly link?: Link;
  /** The records around it, the outermost first. */
  readonly holders: readonly { readonly schema: Schema; readonly value: unknown }[];
}

/** Says which record each link is to. */
export interface Relinker {
  readonly links: Links;
  /** The record; `deleted` if there is none any more; `undefined` to leave the link as it is. */
  resolve(linkValue: LinkValue): StoredRecord | typeof deleted | undefined;
  /** Shows a record as a copy of some type. */
  show(target: Entity, entry: StoredRecord, schema: Schema): unknown;
  /** Whether the value is fake, so that a price is copied again too. */
  readonly isFake?: boolean;
}

type Holders = LinkValue["holders"];

function follow(
  relinker: Relinker,
  linkValue: Omit<LinkValue, "key">,
  found: (entry: StoredRecord) => void,
): unknown {
  const { links } = relinker;
  const { target, schema, value, isEmbedded, holders } = linkValue;
  const key = keyInLink(links, target, schema, value, isEmbedded);
  const entry = relinker.resolve({ ...linkValue, key });
  if (entry === undefined || entry === deleted) return entry ?? value;
  found(entry);
  if (isEmbedded) {
    const enclosing = holders.flatMap((holder) =>
      links.shownBy(holder.schema).filter(({ storage }) => storage.kind === "table"),
    );
    const copy = asCopy(links, schema, relinker.show(target, entry, schema), [
      ...enclosing,
      target,
    ]);
    return isEqual(copy, value) ? value : copy;
  }
  const field = soleKey(target) as Field;
  const own = valueAt(entry, field.path);
  if (textOf(own, field.schema) === textOf(key[0], field.schema)) return value;
  const pointing = convertScalar(own, field.schema, schema);
  // A field whose rules refuse the key only has the name of a reference.
  return pointing != null && brokenRules(schema, pointing).length > 0 ? value : pointing;
}

const orAbsent = (schema: Schema, value: unknown): unknown =>
  value === deleted && isOptional(schema) ? absent(schema) : value;

function copiedFrom(target: StoredRecord, source: Field, suffix?: Field): unknown {
  const value = valueAt(target, source.path);
  return suffix ? [value, valueAt(target, suffix.path)].filter(Boolean).join(" ") : value;
}

function relinkRecord(
  relinker: Relinker,
  schema: Schema,
  value: unknown,
  outer: Holders,
  only?: (part: Field) => boolean,
): unknown {
  const { links } = relinker;
  const own = links.of(schema);
  const targets = new Map<Link, StoredRecord>();
  // Single references first, so that what is nested can follow them.
  const rank = (part: Field): number =>
    own.some(({ field, isMany }) => field === part && !isMany) ? 0 : 1;
  let record = value;
  for (const part of partsOf(schema).toSorted((left, right) => rank(left) - rank(right))) {
    const [before, link] = [valueAt(record, part.path), own.find(({ field }) => field === part)];
    if (before == null || only?.(part) === false) continue;
    const holders = [...outer, { schema, value: record }];
    const along = (inner: Schema, item: unknown): unknown =>
      link && item != null
        ? follow(relinker, { ...link, schema: inner, value: item, link, holders }, (entry) =>
            targets.set(link, entry),
          )
        : item;
    const after = link
      ? link.isMany
        ? rewriteParts(part.schema, before, along)
        : along(part.schema, before)
      : inside(relinker, part.schema, before, part.nameWords, holders);
    if (orAbsent(part.schema, after) === deleted) return deleted;
    if (after !== before) record = withValueAt(record, part.path, orAbsent(part.schema, after));
  }

  for (const { field, via, source, suffix, follows } of links.copiesOf(schema)) {
    const [target, current] = [targets.get(via), valueAt(record, field.path)];
    const isCleared =
      valueAt(record, via.field.path) == null &&
      isOptional(field.schema) &&
      (!!relinker.isFake || valueAt(value, via.field.path) != null);
    const copy = isCleared
      ? absent(field.schema)
      : target &&
        (copiedFrom(target, source, suffix) ??
          (isOptional(field.schema) ? absent(field.schema) : current));
    const isDue =
      isCleared || (target && (follows || relinker.isFake === true || isBlank(current)));
    if (isDue && !isEqual(copy, current)) record = withValueAt(record, field.path, copy);
  }
  return record;
}

/** Relinks what is inside a value that is no link itself. */
function inside(
  relinker: Relinker,
  schema: Schema,
  value: unknown,
  words: readonly string[],
  holders: Holders,
): unknown {
  const { links } = relinker;
  const shape = shapeOf(unwrap(schema));
  if (shape.kind === "record" || shape.kind === "tuple") {
    return links.reach(schema).size === 0 ? value : relinkRecord(relinker, schema, value, holders);
  }
  const isHome = (part: Schema): boolean => {
    const storage = links.embeddedAs(part)?.storage;
    return (
      storage?.kind === "list" &&
      !!itemOf(schema) &&
      holders.slice(-1).some((holder) => links.shownBy(holder.schema).includes(storage.parent))
    );
  };
  const next = rewriteParts(schema, value, (part, inner, name = words) =>
    isHome(part)
      ? inside(relinker, part, inner, name, holders)
      : relinkValue(relinker, part, inner, name, holders),
  );
  const keyField = shape.kind === "map" ? keyInMap(shape) : undefined;
  if (keyField === undefined || next === value) return next;
  return new Map(
    [...(next as Map<unknown, StoredRecord>).values()].map((entry) => [entry[keyField], entry]),
  );
}

/** Relinks any value, which may itself be a reference or a copy. It may be `deleted` afterwards. */
export function relinkValue(
  relinker: Relinker,
  schema: Schema,
  value: unknown,
  words: readonly string[],
  holders: Holders = [],
): unknown {
  if (value == null) return value;
  const embedded = relinker.links.embeddedAs(schema);
  const target = embedded ?? relinker.links.referenceTo(schema, words);
  const next = target
    ? follow(relinker, { target, schema, value, isEmbedded: !!embedded, holders }, () => undefined)
    : inside(relinker, schema, value, words, holders);
  return orAbsent(schema, next);
}

/** Relinks the fields of an entity's own record, or just some of them. */
export function relinkStored(
  relinker: Relinker,
  entity: Entity,
  entry: StoredRecord,
  only?: (part: Field) => boolean,
  holders: Holders = [],
): StoredRecord | typeof deleted {
  if (relinker.links.reach(entity.schema).size === 0) return entry;
  return relinkRecord(relinker, entity.schema, entry, holders, only) as
    StoredRecord | typeof deleted;
}
