import { encodeStored, plainKey } from "@aesop/sdk/internal";
import { rootOf, soleKey, type Entity } from "../model/entities/entity.js";
import type { Model } from "../model/model.js";
import { nameOf, type StoredRecord } from "../schema/fields.js";
import { valueAt, type Typed } from "../schema/values.js";
import { toFilter, toRowQuery, type Query } from "../store/collection.js";
import { fromRow, keyOf, toRow } from "../store/table.js";
import type { Transaction } from "../store/transaction.js";
import { readValue, valuesTable } from "../store/value.js";
import { Fakes, type LoadedRecords } from "./fakes.js";
import { initialValue } from "./initial-value.js";
import { identityOf, keyFieldsOf, keyText, type Key } from "./keys.js";
import { tableOf } from "./layout.js";
import { sampleSize, type Seeds } from "./seed/seeds.js";

/** A record, and where it is kept. */
export interface FoundRecord {
  readonly entity: Entity;
  readonly entry: StoredRecord;
  /** The key of the row that holds it. */
  readonly row: string;
  /** For a child, the record whose list holds it, and its place there. */
  readonly parent?: FoundRecord;
  readonly index?: number;
}

/** The records of an entity inside a record that holds them, however deep. */
export function recordsInside(from: FoundRecord, entity: Entity): FoundRecord[] {
  const { storage } = entity;
  if (entity === from.entity || storage.kind !== "list") return [from];
  return recordsInside(from, storage.parent).flatMap((parent) => {
    const items = (valueAt(parent.entry, storage.field.path) ?? []) as StoredRecord[];
    return items.map((entry, index) => ({ entity, entry, row: from.row, parent, index }));
  });
}

/** A record, or the record of some entity that holds it. */
export function ancestorOf(from: FoundRecord, entity: Entity): FoundRecord {
  return from.entity === entity || !from.parent ? from : ancestorOf(from.parent, entity);
}

/** The stored records as one transaction sees them. */
export class Records {
  readonly model: Model;

  constructor(
    readonly transaction: Transaction,
    readonly seeds: Seeds,
  ) {
    this.model = seeds.model;
  }

  /** The records of a table that a query finds. */
  async find(entity: Entity, query: Query<StoredRecord> = {}): Promise<FoundRecord[]> {
    const table = tableOf(this.model, entity);
    const rows = await this.transaction.find(table.name, toRowQuery(table, query));
    return rows.map((row) => ({ entity, entry: fromRow(table, row), row: row.key }));
  }

  count(entity: Entity, query: Query<StoredRecord> = {}): Promise<number> {
    const table = tableOf(this.model, entity);
    return this.transaction.count(table.name, toFilter(table, query));
  }

  /** The record of a table, or the value, that is stored under a key. */
  async get(entity: Entity, key: string): Promise<FoundRecord | undefined> {
    const { storage } = entity;
    const table = storage.kind === "table" ? tableOf(this.model, entity) : undefined;
    const row = await this.transaction.get(table?.name ?? valuesTable, key);
    if (!row || storage.kind !== "value")
      return row && table && { entity, entry: fromRow(table, row), row: key };
    const value = readValue(row, storage.getter.form.payload, this.seeds);
    return { entity, entry: storage.isBoxed ? { value } : (value as StoredRecord), row: key };
  }

  /** Stores a record of a table, or a value, as it is; or removes it. */
  set(entity: Entity, key: string, entry: StoredRecord | undefined): Promise<void> {
    const { storage } = entity;
    if (storage.kind !== "value") {
      const table = tableOf(this.model, entity);
      return this.transaction.set(table.name, key, entry ? toRow(table, entry, key) : null);
    }
    const data =
      entry && encodeStored(storage.getter.form.payload, storage.isBoxed ? entry.value : entry);
    return this.transaction.set(
      valuesTable,
      key,
      data === undefined ? null : { key, data, cells: {} },
    );
  }

  /** Every stored record of an entity. */
  async all(entity: Entity): Promise<FoundRecord[]> {
    const root = rootOf(entity);
    if (root.storage.kind === "table")
      return (await this.find(root)).flatMap((each) => recordsInside(each, entity));
    const rows = (await this.transaction.find(valuesTable)).filter(
      ({ key }) => key === root.name || key.startsWith(`${root.name} [`),
    );
    const values = await Promise.all(rows.map(({ key }) => this.get(root, key)));
    return values.flatMap((each) => (each ? recordsInside(each, entity) : []));
  }

  /** The record that has a key. */
  async byKey(entity: Entity, key: Key): Promise<FoundRecord | undefined> {
    const { links } = this.model;
    const table = entity.storage.kind === "table" ? tableOf(this.model, entity) : undefined;
    if (key.length === 0 || key.some((part) => part == null)) return undefined;
    if (table?.id !== undefined) return this.get(entity, keyOf(table, key[0]));
    const names = keyFieldsOf(links, entity).map(nameOf);
    const isIndexed = table && names.every((name) => table.columns.has(name));
    const where = Object.fromEntries(names.map((name, index) => [name, key[index]]));
    const wanted = keyText(links, entity, key);
    const candidates = await (isIndexed ? this.find(entity, { where }) : this.all(entity));
    return candidates.find(({ entry }) => identityOf(links, entity, entry) === wanted);
  }

  /** A getter's value for some arguments. It is fake until it is first written. */
  async value(entity: Entity, keys: readonly unknown[]): Promise<FoundRecord> {
    const row =
      keys.length === 0 ? entity.name : `${entity.name} ${JSON.stringify(plainKey(keys))}`;
    const stored = await this.get(entity, row);
    return (
      stored ?? {
        entity,
        row,
        entry: await this.withFakes((fakes) => initialValue(fakes, entity, keys, row)),
      }
    );
  }

  /** Runs synchronous work that makes fake data. If it asks for records, they are loaded and it runs again. */
  async withFakes<T>(work: (fakes: Fakes) => T): Promise<T> {
    const { links } = this.model;
    const samples = new Map<Entity, StoredRecord[]>();
    const found = new Map<string, StoredRecord | undefined>();
    const loads: (() => Promise<unknown>)[] = [];
    const known: LoadedRecords = {
      sample: (entity) => {
        if (!samples.has(entity))
          loads.push(async () => samples.set(entity, await this.#sample(entity)));
        return samples.get(entity) ?? (samples.set(entity, []).get(entity) as StoredRecord[]);
      },
      record: (entity, key) => {
        const name = `${entity.name} ${keyText(links, entity, key)}`;
        if (!found.has(name))
          loads.push(async () => found.set(name, (await this.byKey(entity, key))?.entry));
        return found.get(name) ?? void found.set(name, undefined);
      },
    };
    for (;;) {
      const result = work(new Fakes(links, this.seeds.settings, known));
      if (loads.length === 0) return result;
      for (const load of loads.splice(0)) await load();
    }
  }

  async #sample(entity: Entity): Promise<StoredRecord[]> {
    const roots = await this.find(rootOf(entity), { limit: sampleSize });
    return roots.flatMap((root) => recordsInside(root, entity)).map(({ entry }) => entry);
  }
}

/** What a caller passes to get the records after this one. */
export function cursorOf({ entity, entry, row }: FoundRecord): Typed {
  const key = soleKey(entity);
  return key
    ? { value: valueAt(entry, key.path), schema: key.schema }
    : { value: Number(row), schema: undefined };
}
