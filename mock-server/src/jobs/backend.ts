/** A message in a queue. */
export interface StoredMessage {
  readonly id: string;
  /** As it is stored, which by WebJobs' convention is base64. */
  readonly body: string;
}

/** A message that one worker holds, and that others cannot see for a time. */
export interface Delivery extends StoredMessage {
  /** How often it has been delivered, this time included. */
  readonly count: number;
  /** Hides it for this long from now. `false` if another worker has it by now. */
  hide(milliseconds: number): Promise<boolean>;
  /** `false` if another worker has it by now. */
  remove(): Promise<boolean>;
}

/** What is known of a stored file without reading it. */
export interface BlobInfo {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly modified: Date;
  /** Changes with each write. */
  readonly version: string;
}

/** A lock that ends by itself unless it is renewed. */
export interface Lease {
  /** `false` if it has been lost. */
  renew(): Promise<boolean>;
  release(): Promise<void>;
}

/** How long a lease lasts. Azure allows no less. */
export const leaseMilliseconds = 15_000;

/** Where queues, blobs and locks live: in the mock's store, or in Azure Storage. */
export interface JobBackend {
  send(queue: string, body: string, delay: number): Promise<string>;
  receive(queue: string, limit: number, visibilityTimeout: number): Promise<Delivery[]>;
  /** Visible messages, from the front. There may be more. */
  peek(queue: string): Promise<StoredMessage[]>;
  /** Removes a visible message, if it is there. */
  discard(queue: string, id: string): Promise<void>;
  /** When the next message shows, if the backend follows the mock's clock. */
  nextVisible?(queue: string): Promise<number | undefined>;

  /** With `onlyIfNew`, a blob that exists is left as it is. */
  putBlob(container: string, name: string, content: Blob, onlyIfNew?: boolean): Promise<void>;
  getBlob(container: string, name: string): Promise<{ file: File; version: string } | undefined>;
  listBlobs(container: string): Promise<BlobInfo[]>;
  deleteBlob(container: string, name: string): Promise<boolean>;

  /** Takes a lock, unless someone holds it. */
  lease(name: string): Promise<Lease | undefined>;
}
