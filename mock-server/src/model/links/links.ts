import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { endsInId } from "../../language/ids.js";
import { isParentKeyName } from "../../language/links.js";
import { nounOfType } from "../../language/nouns.js";
import { counterpartOf, isSameType, recordIdentity } from "../../schema/compatibility.js";
import {
  innerSchemas,
  isWithin,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type FieldRef,
} from "../../schema/fields.js";
import { canBeId, unwrap } from "../../schema/ids.js";
import { memoizeByWords } from "../../schema/memoize.js";
import { rootOf, soleKey, type Entity } from "../entities/entity.js";
import { ownKeyOf } from "../entities/keys.js";
import { recordsWithin } from "../entities/type-usages.js";
import { RuleSet } from "../rules.js";
import { findCopySource, type CopySource } from "./copies.js";
import { findReferenced } from "./references.js";

/** A field that points at records, or holds copies of them. */
export interface Link {
  readonly field: Field;
  readonly target: Entity;
  readonly isEmbedded: boolean;
  readonly isMany: boolean;
}

/** A field that repeats a field of the record that another field links to. */
interface Copy extends CopySource {
  readonly field: Field;
  readonly via: Link;
}

/** Whether a field identifies the record that has it. `owners` are the entities of that record. */
function isOwnKey(field: Field, record: Schema, owners: readonly Entity[]): boolean {
  const isOwnId =
    endsInId(field.nameWords) &&
    owners.every(({ storage, key }) => storage.kind !== "list" || key.length > 0) &&
    field === ownKeyOf(record, nounOfType(recordOf(record)?.name ?? ""));
  const isKeyOf = (owner: Entity): boolean => {
    const key = soleKey(owner);
    return !!key && key.path.join() === counterpartOf(field, owner.schema)?.path.join();
  };
  return isOwnId || owners.some(isKeyOf);
}

const vetoes = new RuleSet<[Link, record: Schema, owners: readonly Entity[]], boolean>("linkVeto", {
  // A list in which children are stored is no link to them: the `Lines` of an `Order`.
  childList: ({ target: { storage }, isEmbedded, isMany }, _, owners) =>
    isEmbedded && isMany && storage.kind === "list" && owners.includes(storage.parent),
  // A record's key is no link: `TodoId` in a `Todo`. But another entity's natural key is both:
  // a `CartItem` goes by the `Sku` of a product.
  ownKey: ({ field, target, isEmbedded, isMany }, record, owners) => {
    const isBorrowed =
      owners.length > 0 &&
      !owners.includes(target) &&
      !endsInId(field.nameWords) &&
      field.nameWords.join() === soleKey(target)?.nameWords.join();
    return !isEmbedded && !isMany && !isBorrowed && isOwnKey(field, record, owners);
  },
});

/** How the record types of a contract point at its entities. */
export class Links {
  readonly #targets: readonly Entity[];
  readonly #byView = new Map<unknown, Entity[]>();
  readonly #caller?: Entity;

  constructor(entities: readonly Entity[], caller?: Entity) {
    this.#caller = caller;
    for (const entity of entities) {
      for (const identity of new Set([entity.schema, ...entity.views].map(recordIdentity))) {
        this.#byView.set(identity, [...(this.#byView.get(identity) ?? []), entity]);
      }
    }
    this.#targets = entities.filter((entity) => this.#canBeTarget(entity));
  }

  /** A table needs a key. A child needs an id, and to be in just one list, inside a table. */
  #canBeTarget(entity: Entity): boolean {
    if (entity.storage.kind === "table") return entity.key.length > 0;
    const key = soleKey(entity);
    const hasId = key?.path.length === 1 && endsInId(key.nameWords);
    const isInTable = rootOf(entity).storage.kind === "table";
    return hasId && isInTable && this.shownBy(entity.schema).length === 1;
  }

  /** The entities that a record type shows: a table's, or those of the lists that hold it. */
  shownBy(schema: Schema): readonly Entity[] {
    return this.#byView.get(recordIdentity(schema)) ?? [];
  }

  /** The entity of which a value of this type is a copy. */
  embeddedAs(schema: Schema): Entity | undefined {
    return this.shownBy(schema).find((entity) => this.#targets.includes(entity));
  }

  /** The entity whose key a value of this type and name holds. */
  referenceTo(schema: Schema, words: readonly string[], owner?: Entity): Entity | undefined {
    if (!canBeId(schema)) return undefined;
    const target = this.#referenced(schema, words);
    if (target || !owner) return target;
    // A parent that is no other entity is of the record's own kind: `ParentId` in a `Folder`.
    const isParent =
      isParentKeyName(words) && owner.key.some((key) => isSameType(key.schema, schema));
    return isParent && this.#targets.includes(owner) ? owner : undefined;
  }

  readonly #referenced = memoizeByWords((schema: Schema, words) =>
    findReferenced(schema, words, this.#targets, this.#caller),
  );

  /** The links among the parts of a record or a tuple. */
  readonly of = memoize((record: Schema): readonly Link[] => {
    const owners = this.shownBy(record);
    return partsOf(record).flatMap((field): Link[] => {
      const item = itemOf(field.schema);
      const embedded = this.embeddedAs(item ?? field.schema);
      const target = embedded ?? this.referenceTo(item ?? field.schema, field.nameWords, owners[0]);
      const link = target && { field, target, isEmbedded: !!embedded, isMany: !!item };
      return link && !vetoes.some(link, record, owners) ? [link] : [];
    });
  });

  /** The links among an entity's fields, nested ones too, each with its whole path. */
  readonly within = memoize((entity: Entity): readonly Link[] => {
    const found: Link[] = [];
    for (const field of entity.fields) {
      const holder = entity.fields.find(
        ({ path }) => path.join() === field.path.slice(0, -1).join(),
      );
      const link = this.of(holder?.schema ?? entity.schema).find(
        (each) => each.field.path[0] === field.path.at(-1),
      );
      const isInCopy = found.some((outer) => isWithin(field.path, outer.field.path));
      if (link && !isInCopy) found.push({ ...link, field });
    }
    return found;
  });

  readonly #byField = memoize(
    (entity: Entity) => new Map(this.within(entity).map((link) => [link.field, link])),
  );

  /** The link that a field of an entity makes, if it makes one. */
  at(entity: Entity, field: Field): Link | undefined {
    return this.#byField(entity).get(field);
  }

  /** The copied fields of a record or a tuple, such as `CustomerName` beside `CustomerId`. */
  readonly copiesOf = memoize((record: Schema): readonly Copy[] => {
    const links = this.of(record);
    const others = partsOf(record).filter((part) => !links.some(({ field }) => field === part));
    const copyVia = (via: Link, field: Field): Copy[] => {
      const source = via.isMany ? undefined : findCopySource(field, record, via.field, via.target);
      return source ? [{ field, via, ...source }] : [];
    };
    return others.flatMap((field) => links.flatMap((via) => copyVia(via, field)).slice(0, 1));
  });

  /** The tables of whose records a value of some type may be or hold a copy, however deep. */
  readonly copiesWithin = memoize(
    (schema: Schema): ReadonlySet<Entity> =>
      new Set(
        [...recordsWithin([schema]).keys()]
          .flatMap((record) => this.embeddedAs(record) ?? [])
          .filter(({ storage }) => storage.kind === "table"),
      ),
  );

  /** The entities that a value of some type may point at or hold, however deep. */
  readonly reach = memoize((schema: Schema): ReadonlySet<Entity> => {
    const found = new Set<Entity>();
    const seen = new Set<Schema>();
    const visit = (part: Schema, words: readonly string[], isTop: boolean): void => {
      const target = (isTop ? undefined : this.embeddedAs(part)) ?? this.referenceTo(part, words);
      if (target) found.add(target);
      if (seen.has(unwrap(part)) || target?.storage.kind === "table") return;
      seen.add(unwrap(part));
      const links = this.of(part);
      for (const link of links) found.add(link.target);
      for (const inner of innerSchemas(part)) {
        const isPlainPart = partsOf(part).length > 0 && canBeId(inner.schema);
        if (!isPlainPart) visit(inner.schema, inner.words ?? words, false);
      }
    };
    visit(schema, [], true);
    return found;
  });
}

/** Where a link keeps the key of its target. */
export function keyFieldIn({ field, target, isEmbedded }: Link): FieldRef {
  const schema = itemOf(field.schema) ?? field.schema;
  const key = soleKey(target);
  const part = isEmbedded && key ? (counterpartOf(key, schema) ?? key) : undefined;
  return part
    ? { path: [...field.path, ...part.path], schema: part.schema }
    : { path: field.path, schema };
}
