import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { generatorOf } from "../fake/generator.js";
import { partContext } from "../fake/name-context.js";
import { Random } from "../fake/random.js";
import {
  createScope,
  createSeededFaker,
  type FakeSettings,
  type NameContext,
} from "../fake/scope.js";
import { rootOf, type Entity } from "../model/entities/entity.js";
import { isTreeLink } from "../model/entities/key-kinds.js";
import type { Links } from "../model/links/links.js";
import { project, type Fill } from "../schema/convert.js";
import type { Field, StoredRecord } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import { deleted, textOf, valueAt, valuesAt } from "../schema/values.js";
import { identityOf, keyInLink, keyText, type Key } from "./keys.js";
import { recompute, wasFake } from "./links/recompute.js";
import { relinkStored, relinkValue, type LinkValue, type Relinker } from "./links/relink.js";

/** What decides the fake data. */
export interface SeedSettings extends FakeSettings {
  readonly seed: number;
  readonly count: number;
}

/** The stored records that have been loaded, for code that cannot wait for the store. */
export interface LoadedRecords {
  /** Some records of an entity, for fake data to point at. */
  sample(entity: Entity): readonly StoredRecord[];
  record(entity: Entity, key: Key): StoredRecord | undefined;
}

/** One faker for all values. It can be shared, since each value is made without an `await`. */
export const seededFakerOf = memoize((settings: SeedSettings) => createSeededFaker(settings));

/** The path from a table's records to those of an entity in their lists. */
function pathTo({ storage }: Entity): Field["path"] {
  return storage.kind === "list" ? [...pathTo(storage.parent), ...storage.field.path] : [];
}

/** Makes fake data that agrees with the stored records. */
export class Fakes {
  constructor(
    readonly links: Links,
    readonly settings: SeedSettings,
    readonly loaded: LoadedRecords,
  ) {}

  /** A fake value. The same labels give the same one while the stored data stays as it is. */
  value(schema: Schema, name: NameContext, ...labels: (string | number)[]): unknown {
    const seed = hash(this.settings.seed, ...labels);
    return this.connect(
      schema,
      generatorOf(schema, name)(createScope(seededFakerOf(this.settings), seed)),
      name.words,
      seed,
    );
  }

  /** Points the links in a fake value at stored records. Where there are none, it stays as it is. */
  connect(schema: Schema, value: unknown, words: readonly string[], seed: number): unknown {
    const linked = relinkValue(this.#picker(seed), schema, value, words);
    return recompute(this.links, schema, linked === deleted ? value : linked, wasFake, false);
  }

  /** The same for the fields of a record that is not stored, and so is not replaced by a stored one. */
  connectParts(schema: Schema, value: unknown, seed: number): unknown {
    const [entity] = this.links.shownBy(schema);
    if (!entity) return value;
    const linked = relinkStored(this.#picker(seed), { ...entity, schema }, value as StoredRecord);
    return recompute(this.links, schema, linked === deleted ? value : linked, wasFake);
  }

  /** The same for some fields of an entity's new record. `prefer` may narrow the choice for a link. */
  connectRecord(
    entity: Entity,
    entry: StoredRecord,
    fakeFields: readonly string[],
    seed: number,
    holders: LinkValue["holders"] = [],
    prefer?: Prefer,
  ): StoredRecord {
    const picker = this.#picker(seed, prefer);
    // A link that cannot be left out stays fake if its table is empty.
    return fakeFields.reduce((record, name) => {
      const next = relinkStored(picker, entity, record, ({ path }) => path[0] === name, holders);
      return next === deleted ? record : next;
    }, entry);
  }

  /** Shows a stored record as another type. Fields that the store lacks are fake, and stable. */
  show(entity: Entity, entry: StoredRecord, schema: Schema): unknown {
    return project(entry, entity.schema, schema, (...missing) =>
      this.fill(
        entity.name,
        entity.key.length > 0 ? identityOf(this.links, entity, entry) : textOf(entry),
      )(...missing),
    );
  }

  /** Makes up the missing parts of a value that some labels identify. */
  fill(...labels: (string | number)[]): Fill {
    return ({ schema, nameWords }, holder, source) => {
      const target = holder ? undefined : this.links.embeddedAs(schema);
      const named =
        target && source ? this.loaded.record(target, [valueAt(source, ["key"])]) : undefined;
      if (target && named) return this.show(target, named, schema);

      return this.value(schema, partContext({ nameWords }, holder), ...labels, nameWords.join());
    };
  }

  /** A relinker that brings each link's copies up to date, and leaves unknown ones alone. */
  lookUp(otherwise?: Relinker["resolve"]): Relinker {
    return {
      links: this.links,
      show: (target, entry, schema) => this.show(target, entry, schema),
      resolve: (linkValue) =>
        this.loaded.record(linkValue.target, linkValue.key) ?? otherwise?.(linkValue),
    };
  }

  /** The record that a nested link inherits: the one around it, or the one that that links to alike. */
  #inherited({ target, link, holders }: LinkValue): StoredRecord | undefined {
    const { links } = this;
    const isPlain = link && !link.isMany && !isTreeLink(link);
    for (const { schema, value } of isPlain ? holders.slice(0, -1).toReversed() : []) {
      if (links.shownBy(schema).includes(target) && !link?.isEmbedded) return value as StoredRecord;
      const alike = links
        .of(schema)
        .find(
          (each) =>
            each.target === target && each.field.nameWords.join() === link?.field.nameWords.join(),
        );
      const held = alike && valueAt(value, alike.field.path);
      if (alike && held != null)
        return this.loaded.record(
          target,
          keyInLink(links, target, alike.field.schema, held, alike.isEmbedded),
        );
    }
    return undefined;
  }

  #picker(seed: number, prefer?: Prefer): Relinker {
    const random = new Random(seed + 1);
    const used = new Map<unknown, Set<string>>();
    const resolve = (linkValue: LinkValue): StoredRecord | typeof deleted => {
      const { target, holders, link } = linkValue;
      const inherited = this.#inherited(linkValue);
      if (inherited) return inherited;
      const root = holders.find(({ schema }) =>
        this.links.shownBy(schema).includes(rootOf(target)),
      );
      const siblings =
        target.storage.kind === "list" && root
          ? (valuesAt(root.value, pathTo(target)) as StoredRecord[])
          : undefined;
      const candidates = siblings ?? prefer?.(linkValue) ?? this.loaded.sample(target);

      // A list names no record twice, and a record's other links avoid it where they can.
      const scope = link?.isMany ? link : target;
      const taken = used.get(scope) ?? new Set<string>();
      used.set(scope, taken);
      const start = random.between(0, candidates.length - 1);
      const near = Array.from(
        { length: Math.min(candidates.length, 16) },
        (_, step) => candidates[(start + step) % candidates.length] as StoredRecord,
      );
      const fresh = near.find((entry) => !taken.has(identityOf(this.links, target, entry)));
      const chosen = fresh ?? (link && !link.isMany ? near[0] : undefined);
      if (chosen) taken.add(identityOf(this.links, target, chosen));
      return chosen ?? deleted;
    };
    return {
      links: this.links,
      isFake: true,
      resolve,
      show: (target, entry, schema) => this.show(target, entry, schema),
    };
  }
}

/** Narrows the records that a fake link may be to; `undefined` allows any. */
export type Prefer = (linkValue: LinkValue) => readonly StoredRecord[] | undefined;

/** Records that are all in memory. */
export function recordsInMemory(
  links: Links,
  entriesOf: (table: Entity) => readonly StoredRecord[],
): LoadedRecords {
  const sample = memoize((entity: Entity) => {
    const roots = entriesOf(rootOf(entity));
    return entity.storage.kind === "list"
      ? (valuesAt(roots, pathTo(entity)).filter(Boolean) as StoredRecord[])
      : roots;
  });
  const index = memoize(
    (entity: Entity) =>
      new Map(
        sample(entity)
          .toReversed()
          .map((entry) => [identityOf(links, entity, entry), entry]),
      ),
  );
  return { sample, record: (entity, key) => index(entity).get(keyText(links, entity, key)) };
}
