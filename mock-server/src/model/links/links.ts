import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { idWords, nounOfType, personRoles } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import {
  canConvert,
  counterpartOf,
  isSameType,
  recordIdentity,
} from "../../schema/compatibility.js";
import {
  innerSchemas,
  isNumber,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type FieldRef,
} from "../../schema/fields.js";
import { canBeId, kindOf, unwrap, wrapperOf } from "../../schema/ids.js";
import { memoizeByWords } from "../../schema/memoize.js";
import { rootOf, soleKey, type Entity } from "../entities/entity.js";
import { ownKeyOf } from "../entities/keys.js";
import { recordsWithin } from "../entities/type-usages.js";

/** A field that points at records, or holds copies of them. */
export interface Link {
  readonly field: Field;
  readonly target: Entity;
  readonly isEmbedded: boolean;
  readonly isMany: boolean;
}

/** A field that repeats a field of the record that another field links to. */
export interface Copy {
  readonly field: Field;
  readonly via: Link;
  readonly source: Field;
  /** A second field that is joined to it, as a last name is to a first. */
  readonly suffix?: Field;
  /** A name follows its record. A price is taken once, and then stays. */
  readonly follows: boolean;
}

const ordinals = /^(one|two|three|a|b|\d+)$/;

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
    // A child can be pointed at if just one list holds its type, in a record that is always stored.
    this.#targets = entities.filter(
      (entity) =>
        rootOf(entity).storage.kind === "table" &&
        entity.key.length > 0 &&
        (entity.storage.kind === "table" ||
          (this.shownBy(entity.schema).length === 1 &&
            soleKey(entity)?.path.length === 1 &&
            soleKey(entity)?.nameWords.at(-1) === "id")),
    );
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
    const isParent =
      owner &&
      /^parent,(\w+,)?(id|ids|guid|key)$/.test(words.join()) &&
      owner.key.some((key) => isSameType(key.schema, schema));
    return (
      this.#referenced(schema, words) ??
      (isParent && this.#targets.includes(owner) ? owner : undefined)
    );
  }

  readonly #referenced = memoizeByWords((schema: Schema, words): Entity | undefined => {
    const fitting = this.#targets.filter((entity) => {
      const key = soleKey(entity);
      return (
        key &&
        (isSameType(schema, key.schema) || (isString(schema) && canConvert(schema, key.schema)))
      );
    });
    const wrapper = wrapperOf(schema);
    const typed = fitting.filter(
      ({ key }) =>
        /^(?!Id$)./.test(wrapper ?? "") && key.some((part) => wrapperOf(part.schema) === wrapper),
    );
    const byName = (names: readonly string[], among: readonly Entity[]): Entity | undefined =>
      among
        .map((entity) => ({ entity, length: nameLength(entity, schema, names) }))
        .filter(({ length }) => length > 0)
        .sort((left, right) => right.length - left.length)[0]?.entity;
    const isTyped = typed.some(
      (entity) =>
        nameLength(entity, schema, wordsOf(wrapper ?? "")) > 0 ||
        /(Id|No|Key|Code|Path|Slug)$/.test(wrapper ?? ""),
    );
    if (isTyped) return byName(wordsOf(wrapper ?? ""), typed) ?? typed[0];
    return byName(words, fitting) ?? this.#byRole(schema, words, fitting);
  });

  #byRole(
    schema: Schema,
    words: readonly string[],
    fitting: readonly Entity[],
  ): Entity | undefined {
    const hasIdWord = idWords.has(words.at(-1) ?? "");
    const role = singular(words.at(hasIdWord ? -2 : -1) ?? "");
    const isId = hasIdWord || kindOf(schema) === "guid" || (role === "by" && !isString(schema));
    return isId && personRoles.has(role)
      ? fitting.find((entity) => entity === this.#caller)
      : undefined;
  }

  /** The links among the parts of a record or a tuple. */
  readonly of = memoize((record: Schema): readonly Link[] => {
    const owners = this.shownBy(record);
    const ownId = ownKeyOf(record, nounOfType(recordOf(record)?.name ?? ""));
    const isOwnKey = (part: Field): boolean =>
      (part === ownId &&
        endsInId(part.nameWords) &&
        owners.every(({ storage, key }) => storage.kind !== "list" || key.length > 0)) ||
      owners.some((owner) => {
        const key = soleKey(owner);
        return key && key.path.join() === counterpartOf(part, owner.schema)?.path.join();
      });
    return partsOf(record).flatMap((field): Link[] => {
      const item = itemOf(field.schema);
      const embedded = this.embeddedAs(item ?? field.schema);
      const isHome =
        embedded?.storage.kind === "list" && owners.includes(embedded.storage.parent) && !!item;
      const target = embedded ?? this.referenceTo(item ?? field.schema, field.nameWords, owners[0]);
      // A cart's item may go by the `Sku` of a product.
      const isBorrowed =
        !!target &&
        !owners.includes(target) &&
        owners.length > 0 &&
        !endsInId(field.nameWords) &&
        field.nameWords.join() === soleKey(target)?.nameWords.join();
      if (!target || isHome || (!embedded && !item && isOwnKey(field) && !isBorrowed)) return [];
      return [{ field, target, isEmbedded: !!embedded, isMany: !!item }];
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
      const isInCopy = found.some((outer) =>
        outer.field.path.every((step, index) => field.path[index] === step),
      );
      if (link && !isInCopy) found.push({ ...link, field });
    }
    return found;
  });

  /** The copied fields of a record or a tuple, such as `CustomerName` beside `CustomerId`. */
  readonly copiesOf = memoize((record: Schema): readonly Copy[] => {
    const links = this.of(record);
    const free = partsOf(record).filter((part) => !links.some(({ field }) => field === part));
    const singles = links.filter(({ isMany }) => !isMany);
    return free.flatMap((field) =>
      singles.flatMap((via) => copyThrough(field, via, record) ?? []).slice(0, 1),
    );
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

/** How many words of a name, such as `billingCustomerId`, name an entity's key; 0 if none do. */
function nameLength(entity: Entity, schema: Schema, name: readonly string[]): number {
  const key = soleKey(entity);
  const words = name.filter((word, index) => index === 0 || !ordinals.test(word));
  const last = words.at(-1) ?? "";
  const keyWord = key?.nameWords.at(-1) ?? "";
  const isKeyWord =
    isSameName([last], [keyWord]) || (idWords.has(last) && last !== "key" && last !== "ref");
  if (
    key &&
    key.nameWords.length > 1 &&
    isSameName(words.slice(-key.nameWords.length), key.nameWords) &&
    keyWord === "id"
  ) {
    return key.nameWords.length - 1;
  }
  if (key && /^(sku|isbn|ean|iban|vin)$/.test(keyWord) && isSameName(words, key.nameWords))
    return 0.5;
  const subject = isKeyWord ? words.slice(0, -1) : words;
  // With no `Id` in the name, a plain number or text is more likely a count or a label.
  const isOnlyNoun = !isKeyWord && kindOf(schema) !== "guid";
  if (
    isOnlyNoun &&
    (!key || !isSameType(schema, key.schema) || (isString(schema) && keyWord === "id"))
  )
    return 0;
  const lengths = entity.nouns.map((noun) => {
    const run = findRun(subject.slice(isOnlyNoun ? 0 : -noun.length - 1), noun);
    const isAtEnd =
      run?.at(-1) === subject.at(-1) && (!isOnlyNoun || run?.length === subject.length);
    const isPluralCount = isOnlyNoun && isNumber(schema) && singular(last) !== last;
    if (run && isAtEnd && !isPluralCount) return run.length;
    return isKeyWord && isSameName(subject, noun.slice(-1)) ? 0.5 : 0;
  });
  return Math.max(...lengths);
}

function copyThrough(field: Field, via: Link, record: Schema): Copy | undefined {
  const { target } = via;
  const keyWord = soleKey(target)?.nameWords.at(-1) ?? "";
  const isKeyWord = (word = ""): boolean => idWords.has(word) || word === keyWord;
  const prefix = isKeyWord(via.field.nameWords.at(-1))
    ? via.field.nameWords.slice(0, -1)
    : via.field.nameWords;
  const candidates = partsOf(target.schema).filter(({ schema }) =>
    isSameType(schema, field.schema),
  );
  const named = (words: readonly string[]): Field | undefined =>
    candidates.find(
      ({ nameWords }) =>
        isSameName(nameWords, words) || isSameName(nameWords, [...prefix, ...words]),
    );

  if (prefix.length > 0 && isSameName(field.nameWords.slice(0, prefix.length), prefix)) {
    const rest = field.nameWords.slice(prefix.length);
    const isTitle = /^(name|title|)$/.test(rest.join()) && isString(field.schema);
    const [first, last] = [named(["first", "name"]), named(["last", "name"]) ?? named(["surname"])];
    const whole = named(rest) ?? named(["display", "name"]) ?? named(["full", "name"]);
    if (/^(full,)?name$/.test(rest.join()) && !whole && first && last)
      return { field, via, source: first, suffix: last, follows: true };
    const source =
      named(rest) ??
      (isTitle
        ? (named(["display", "name"]) ?? named(["full", "name"]) ?? target.title)
        : undefined);
    return (
      source && {
        field,
        via,
        source,
        follows: !isNumber(field.schema) || !/price|cost/.test(rest.join()),
      }
    );
  }
  const isLine = partsOf(record).some(({ nameWords }) =>
    /^(quantity|qty|count)$/.test(nameWords.join()),
  );
  const price =
    isLine && /^(unit,)?price$/.test(field.nameWords.join())
      ? (named(field.nameWords) ?? named(["price"]))
      : undefined;
  const title =
    isLine && /^(name|title)$/.test(field.nameWords.join()) ? named(field.nameWords) : undefined;
  if (title) return { field, via, source: title, follows: true };
  return price && { field, via, source: price, follows: false };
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
