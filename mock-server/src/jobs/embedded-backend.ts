import { fromBase64, toBase64 } from "@aesop/sdk/internal";
import type { Change, Row, Store } from "../store/store.js";
import {
  leaseMilliseconds,
  type BlobInfo,
  type Delivery,
  type JobBackend,
  type Lease,
  type StoredMessage,
} from "./backend.js";

interface QueuedMessage {
  readonly body: string;
  readonly count: number;
  readonly visibleAt: number;
}

type StoredInfo = Omit<BlobInfo, "name" | "modified"> & { readonly modified: number };

/** A blob is kept as one row of base64, so it has to fit in memory several times. */
const maxBlobBytes = 64 * 2 ** 20;

const queueTable = (queue: string): string => `$queue:${queue}`;
const infoTable = (container: string): string => `$blobs:${container}`;
const contentTable = (container: string): string => `$contents:${container}`;
const leaseTable = "$leases";

const read = <T>(row: Row): T => JSON.parse(row.data) as T;
const plainRow = (key: string, value: unknown): Row => ({
  key,
  data: JSON.stringify(value),
  cells: {},
});
const messageRow = (key: string, message: QueuedMessage): Row => ({
  ...plainRow(key, message),
  cells: { visibleAt: message.visibleAt },
});

/** A random id. `crypto.randomUUID` is missing from pages that are served without TLS. */
function randomId(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
}

/** Queues, blobs and locks as rows of the mock's own store. */
export class EmbeddedBackend implements JobBackend {
  readonly #open: () => Promise<Store>;
  readonly #now: () => number;

  constructor(open: () => Promise<Store>, now: () => number) {
    this.#open = open;
    this.#now = now;
  }

  async send(queue: string, body: string, delay: number): Promise<string> {
    const row = messageRow(randomId(), { body, count: 0, visibleAt: this.#now() + delay });
    await this.#write({ type: "put", table: queueTable(queue), row });
    return row.key;
  }

  async receive(queue: string, limit: number, visibilityTimeout: number): Promise<Delivery[]> {
    const table = queueTable(queue);
    const deliveries: Delivery[] = [];
    let lostRaces = 0;
    for (const row of await this.#front(queue, limit)) {
      const message = read<QueuedMessage>(row);
      if (message.visibleAt > this.#now()) break;
      const taken = { ...message, count: message.count + 1 };
      let current = row;
      const hide = async (milliseconds: number): Promise<boolean> => {
        const next = messageRow(row.key, { ...taken, visibleAt: this.#now() + milliseconds });
        const isHeld = await this.#write({ type: "put", table, row: next, expected: current.data });
        if (isHeld) current = next;
        return isHeld;
      };
      const remove = (): Promise<boolean> =>
        this.#write({ type: "delete", table, key: row.key, expected: current.data });
      if (await hide(visibilityTimeout))
        deliveries.push({ id: row.key, body: taken.body, count: taken.count, hide, remove });
      else lostRaces++;
    }
    return deliveries.length === 0 && lostRaces > 0
      ? this.receive(queue, limit, visibilityTimeout)
      : deliveries;
  }

  async peek(queue: string): Promise<StoredMessage[]> {
    const rows = await (await this.#open()).find(queueTable(queue));
    return rows.map((row) => ({ id: row.key, body: read<QueuedMessage>(row).body }));
  }

  async discard(queue: string, id: string): Promise<void> {
    await this.#write({ type: "delete", table: queueTable(queue), key: id });
  }

  async nextVisible(queue: string): Promise<number | undefined> {
    const [row] = await this.#front(queue, 1);
    return row && read<QueuedMessage>(row).visibleAt;
  }

  async putBlob(
    container: string,
    name: string,
    content: Blob,
    onlyIfNew?: boolean,
  ): Promise<void> {
    const { type, size } = content;
    if (size > maxBlobBytes)
      throw new RangeError(`${container}/${name} is larger than the limit of 64 MiB.`);
    const info: StoredInfo = { type, size, modified: this.#now(), version: randomId() };
    const text = toBase64(new Uint8Array(await content.arrayBuffer()));
    await this.#write(
      {
        type: "put",
        table: infoTable(container),
        row: plainRow(name, info),
        expected: onlyIfNew ? null : undefined,
      },
      { type: "put", table: contentTable(container), row: plainRow(name, { ...info, text }) },
    );
  }

  async getBlob(
    container: string,
    name: string,
  ): Promise<{ file: File; version: string } | undefined> {
    const row = await (await this.#open()).get(contentTable(container), name);
    if (!row) return undefined;
    const { text, type, modified, version } = read<StoredInfo & { text: string }>(row);
    return {
      file: new File([fromBase64(text) as BlobPart], name, { type, lastModified: modified }),
      version,
    };
  }

  async listBlobs(container: string): Promise<BlobInfo[]> {
    const rows = await (await this.#open()).find(infoTable(container));
    return rows.map((row) => {
      const info = read<StoredInfo>(row);
      return { ...info, name: row.key, modified: new Date(info.modified) };
    });
  }

  async deleteBlob(container: string, name: string): Promise<boolean> {
    const existed = await (await this.#open()).get(infoTable(container), name);
    await this.#write(
      ...[infoTable, contentTable].map((table): Change => ({
        type: "delete",
        table: table(container),
        key: name,
      })),
    );
    return existed !== undefined;
  }

  async lease(name: string): Promise<Lease | undefined> {
    // By the real clock, since a lease guards against a process that has died.
    const row = await (await this.#open()).get(leaseTable, name);
    if (row && read<{ until: number }>(row).until > Date.now()) return undefined;
    const owner = randomId();
    let expected = row?.data ?? null;
    const renew = async (): Promise<boolean> => {
      const next = plainRow(name, { owner, until: Date.now() + leaseMilliseconds });
      const isHeld = await this.#write({ type: "put", table: leaseTable, row: next, expected });
      if (isHeld) expected = next.data;
      return isHeld;
    };
    const release = async (): Promise<void> =>
      void (await this.#write({ type: "delete", table: leaseTable, key: name, expected }));
    return (await renew()) ? { renew, release } : undefined;
  }

  async #write(...changes: Change[]): Promise<boolean> {
    return (await this.#open()).write(changes);
  }

  /** The messages that show first. */
  async #front(queue: string, limit: number): Promise<Row[]> {
    const table = queueTable(queue);
    const rows = await (await this.#open()).find(table, { orderBy: "visibleAt", limit });
    // Rows from a snapshot have no cells yet, and so sort to the front.
    const unsorted = rows.filter(({ cells }) => cells.visibleAt === undefined);
    if (unsorted.length === 0) return rows;
    await this.#write(
      ...unsorted.map((row): Change => ({
        type: "put",
        table,
        row: messageRow(row.key, read(row)),
        expected: row.data,
      })),
    );
    return this.#front(queue, limit);
  }
}
