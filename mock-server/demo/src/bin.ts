import type { MockStore, StoredValue } from "@aesop/mock-server";
import { fs, type Schema } from "@aesop/sdk";
import { refuse } from "@aesop/sdk/server";
import * as z from "zod/mini";

const keptFor = 60 * 60 * 1000;
const keptRecords = 100;

interface Deleted<T> {
  at: Date;
  record: T;
}

/** The latest deleted records of one type, so that a delete can be undone. */
export class Bin<T extends { id: string | number }> {
  readonly #name: string;
  readonly #schema: Schema<T>;
  readonly #contents: Schema<Deleted<T>[]>;

  constructor(name: string, schema: Schema<T>) {
    this.#name = `bin of ${name}`;
    this.#schema = schema;
    this.#contents = z.array(fs.record<Deleted<T>>("", { at: fs.dateTime, record: schema }));
  }

  /** Moves a record out of its collection. Gives `false` if there is no such record. */
  async take(store: MockStore, id: T["id"], at: Date): Promise<boolean> {
    const record = await store.collection(this.#schema).delete(id);
    if (record)
      await this.#in(store).update((all) => [{ at, record }, ...all].slice(0, keptRecords));
    return record !== undefined;
  }

  /** Puts a record back as it was. `check` may refuse that, and the record then stays here. */
  async restore(store: MockStore, id: T["id"], check?: (record: T) => unknown): Promise<T> {
    const record = (await this.list(store)).find((each) => each.id === id);
    if (!record) throw refuse(404, "This can no longer be brought back.");
    await check?.(record);
    const restored = await store.collection(this.#schema).insert(record);
    await this.#in(store).update((all) => all.filter((each) => each.record.id !== id));
    return restored;
  }

  async list(store: MockStore): Promise<T[]> {
    return (await this.#in(store).get()).map(({ record }) => record);
  }

  /** Forgets what was deleted more than an hour ago. */
  async empty(store: MockStore, now: Date): Promise<void> {
    await this.#in(store).update((all) => all.filter(({ at }) => +now - +at < keptFor));
  }

  #in(store: MockStore): StoredValue<Deleted<T>[]> {
    return store.value(this.#name, this.#contents, []);
  }
}
