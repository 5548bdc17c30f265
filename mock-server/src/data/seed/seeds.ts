import type { Schema } from "@aesop/sdk";
import { memoize, once } from "@aesop/sdk/internal";
import { generatorOf } from "../../fake/generator.js";
import { nameContext } from "../../fake/name-context.js";
import { createScope, type NameContext } from "../../fake/scope.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import type { Model } from "../../model/model.js";
import { convertScalar } from "../../schema/convert.js";
import { asNumber, exact } from "../../schema/decimals.js";
import { partsOf, type StoredRecord } from "../../schema/fields.js";
import { hash } from "../../schema/hash.js";
import { kindOf } from "../../schema/ids.js";
import { valueAt, withValueAt } from "../../schema/values.js";
import type { Contents, PendingRecord, Seeder } from "../../store/seeder.js";
import type { Table } from "../../store/table.js";
import type { CollectionDefinition } from "../define-collection.js";
import { Fakes, recordsInMemory, seededFakerOf, type SeedSettings } from "../fakes.js";
import { identityOf } from "../keys.js";
import { layoutOf } from "../layout.js";
import { passwordMask } from "../passwords.js";
import { connectTables } from "./connect-tables.js";
import { createDrafter, type Drafter } from "./drafts.js";
import { embeddedRecords, inherit } from "./inherit.js";

type ContentsByTable = ReadonlyMap<Entity, Contents>;

/** How many records of each table fake data chooses among. */
export const sampleSize = 50;

/** The records that a mock starts with. */
export class Seeds implements Seeder {
  #samples?: ReadonlyMap<Entity, StoredRecord[]>;

  constructor(
    readonly model: Model,
    readonly settings: SeedSettings,
  ) {}

  get isRepeatable(): boolean {
    const declared = [...this.model.tables.values()].map(({ declaration }) => declaration ?? {});
    const rules = declared.map(({ rules }: Partial<CollectionDefinition>) => rules);
    return [this.settings.meanings, ...rules].every((each = {}) =>
      Object.values(each).every((rule) => typeof rule !== "function"),
    );
  }

  readonly #askedByGuid = once(() => {
    const { methods, collections, links } = this.model;
    const asked = methods.flatMap((method) =>
      method.args.flatMap(({ path, schema, words, isParent }) => {
        if (path[1] !== "params" || kindOf(schema) !== "guid") return [];
        const item = isParent ? undefined : collections.get(method)?.item;
        return item ? links.shownBy(item) : (links.referenceTo(schema, words) ?? []);
      }),
    );
    return new Set(asked);
  });

  readonly drafterOf = memoize((entity: Entity): Drafter => {
    const definition = this.model.tables.get(entity)?.declaration;
    const user = [...this.model.tables.keys()].find((other) =>
      this.model.links.of(other.schema).some(({ target }) => target === entity),
    );
    return createDrafter(entity, definition ?? {}, this.settings, {
      user,

      isAskedByGuid: this.#askedByGuid().has(entity),
    });
  });

  /** Fake data that agrees with the first records, for code that cannot wait for the store. */
  readonly fakes = once(() => {
    const sampleOf = (entity: Entity): StoredRecord[] => {
      if (!this.#samples)
        this.complete(
          new Map(
            [...layoutOf(this.model).values()].map((table) => [
              table,
              { records: [], former: [], isNew: true },
            ]),
          ),
        );
      return this.#samples?.get(entity) ?? [];
    };
    return new Fakes(this.model.links, this.settings, recordsInMemory(this.model.links, sampleOf));
  });

  idAt(table: Table, position: number): unknown {
    const [entity] = [...layoutOf(this.model)].find(([, each]) => each === table) ?? [];
    return entity ? this.drafterOf(entity).idAt(position) : position;
  }

  missingField(schema: Schema, field: string, owner = "", label = ""): unknown {
    // A stored record stays in the lists that it was in when the mock gives it a flag of its own.
    if (field.startsWith("is_") && kindOf(schema) === "boolean") return false;
    const seed = hash(this.settings.seed, label, field);
    const name = nameContext(field, owner);
    return (
      this.#seededKey(schema, name.words, seed) ?? this.unlinkedFake(schema, name, label, field)
    );
  }

  /** A fake value that points at no stored record. */
  unlinkedFake(schema: Schema, name: NameContext, ...labels: (string | number)[]): unknown {
    return generatorOf(
      schema,
      name,
    )(createScope(seededFakerOf(this.settings), hash(this.settings.seed, ...labels)));
  }

  complete(contents: ReadonlyMap<Table, Contents>): void {
    const { model, settings } = this;
    const contentsByTable: ContentsByTable = new Map(
      [...layoutOf(model)].map(([entity, table]) => [entity, contents.get(table) as Contents]),
    );
    const fakes = new Fakes(
      model.links,
      settings,
      recordsInMemory(model.links, () => []),
    );
    for (const [entity, own] of contentsByTable) {
      const embedded = own.isNew ? embeddedRecords(fakes, entity, contentsByTable) : [];
      inherit(fakes, entity, own, [...own.former, ...embedded]);
    }
    for (const [entity, own] of contentsByTable) {
      if (own.isNew && own.records.length === 0) own.records = this.#draftsOf(entity);
    }
    connectTables(model, settings, contentsByTable);
    if ([...contentsByTable.values()].some(({ isNew }) => !isNew)) return;
    this.#samples = new Map(
      [...contentsByTable].map(([entity, { records }]) => [
        entity,
        records.slice(0, sampleSize).map(({ entry }) => entry),
      ]),
    );
  }

  /** The id of one of the first records, if a field of this type and name points at them. */
  #seededKey(schema: Schema, words: readonly string[], seed: number): unknown {
    const target = this.model.links.referenceTo(schema, words);
    const key =
      target?.storage.kind === "table" && target.storage.id !== undefined
        ? soleKey(target)
        : undefined;
    const drafter = target && key && this.drafterOf(target);
    return key && drafter?.count
      ? convertScalar(drafter.idAt((seed % drafter.count) + 1), key.schema, schema)
      : undefined;
  }

  /** A fake record whose links may still be fake. A rule that asks for a reference gets a real one. */
  draftAt(entity: Entity, position: number, given?: StoredRecord, attempt = 0): PendingRecord {
    const drafter = this.drafterOf(entity);
    const { rules } = (this.model.tables.get(entity)?.declaration ??
      {}) as Partial<CollectionDefinition>;
    const references = (rules ? this.model.links.of(entity.schema) : []).flatMap(
      ({ field }): [string, unknown][] => {
        const id = this.#seededKey(
          field.schema,
          field.nameWords,
          hash(this.settings.seed, entity.name, position, field.nameWords.join()),
        );
        return id === undefined ? [] : [[String(field.path[0]), id]];
      },
    );
    const masks = (entity === this.model.users?.entity ? this.model.users.passwords : []).map(
      ({ path }): [string, unknown] => [String(path[0]), passwordMask],
    );
    const suggested = Object.fromEntries([...references, ...masks]);
    const draft = drafter.draftAt(position, given, suggested, attempt);
    const fixed = [
      ...drafter.declaredAt(position),
      ...Object.keys(suggested),
      ...Object.keys({ ...given }).filter((name) => given?.[name] !== undefined),
    ];
    const fakeFields = partsOf(entity.schema)
      .map(({ path }) => String(path[0]))
      .filter((name) => !fixed.includes(name));
    return { entry: draft, fakeFields };
  }

  /** A table's first records. No two have one key, unless the user's own rows do. */
  #draftsOf(entity: Entity): PendingRecord[] {
    const key = soleKey(entity);
    const isNatural = key && entity.storage.kind === "table" && entity.storage.id === undefined;
    const taken = new Set<string>();
    return Array.from({ length: this.drafterOf(entity).count }, (_, index) => {
      let draft = this.draftAt(entity, index + 1);
      const isTaken = (): boolean => taken.has(identityOf(this.model.links, entity, draft.entry));
      if (!isNatural || !draft.fakeFields.includes(String(key.path[0]))) return draft;
      for (let attempt = 1; attempt < 8 && isTaken(); attempt++)
        draft = this.draftAt(entity, index + 1, undefined, attempt);
      const value = valueAt(draft.entry, key.path);
      const apart =
        typeof value === "string"
          ? `${value}-${index + 1}`
          : asNumber(key.schema, exact(1000 + index));
      if (isTaken()) draft.entry = withValueAt(draft.entry, key.path, apart);
      taken.add(identityOf(this.model.links, entity, draft.entry));
      return draft;
    });
  }
}
