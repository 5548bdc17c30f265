import type { DequeuedMessageItem, QueueClient } from "@azure/storage-queue";
import {
  leaseMilliseconds,
  type BlobInfo,
  type Delivery,
  type JobBackend,
  type Lease,
  type StoredMessage,
} from "../../jobs/backend.js";
import { leasesContainer } from "../../jobs/names.js";
import { attempt, connect, unless, type AzureClients } from "./azure-clients.js";

/** The most messages that one request can get. */
const batchSize = 32;

const seconds = (milliseconds: number): number => Math.ceil(milliseconds / 1000);
// A listing gives an ETag without the quotes that a download has.
const versionOf = (etag = ""): string => etag.replaceAll('"', "");

function toDelivery(queue: QueueClient, message: DequeuedMessageItem): Delivery {
  const { messageId: id, messageText: body, dequeueCount: count } = message;
  let receipt = message.popReceipt;
  const lost = ["MessageNotFound", "PopReceiptMismatch"];
  return {
    id,
    body,
    count,
    async hide(milliseconds) {
      const updated = await unless(lost, () =>
        queue.updateMessage(id, receipt, undefined, seconds(milliseconds)),
      );
      receipt = updated?.popReceipt ?? receipt;
      return updated !== undefined;
    },
    remove: async () => (await unless(lost, () => queue.deleteMessage(id, receipt))) !== undefined,
  };
}

class AzureBackend implements JobBackend {
  readonly #clients: AzureClients;

  constructor(clients: AzureClients) {
    this.#clients = clients;
  }

  async send(name: string, body: string, delay: number): Promise<string> {
    const queue = await this.#clients.queue(name);
    // By default a message would vanish after seven days.
    const options = { visibilityTimeout: seconds(delay), messageTimeToLive: -1 };
    return (await attempt(() => queue.sendMessage(body, options))).messageId;
  }

  async receive(name: string, limit: number, visibilityTimeout: number): Promise<Delivery[]> {
    const queue = await this.#clients.queue(name);
    const options = { numberOfMessages: limit, visibilityTimeout: seconds(visibilityTimeout) };
    const { receivedMessageItems } = await attempt(() => queue.receiveMessages(options));
    return receivedMessageItems.map((message) => toDelivery(queue, message));
  }

  async peek(name: string): Promise<StoredMessage[]> {
    const queue = await this.#clients.queue(name);
    const { peekedMessageItems } = await attempt(() =>
      queue.peekMessages({ numberOfMessages: batchSize }),
    );
    return peekedMessageItems.map(({ messageId, messageText }) => ({
      id: messageId,
      body: messageText,
    }));
  }

  /** Azure removes only a message that one holds, so those before it are taken and let go again. */
  async discard(name: string, id: string): Promise<void> {
    const others: Delivery[] = [];
    for (let isFound = false; !isFound;) {
      const batch = await this.receive(name, batchSize, 60_000);
      if (batch.length === 0) break;
      others.push(...batch.filter((delivery) => delivery.id !== id));
      isFound = (await batch.find((delivery) => delivery.id === id)?.remove()) !== undefined;
    }
    for (const delivery of others) await delivery.hide(0);
  }

  async putBlob(
    container: string,
    name: string,
    content: Blob,
    onlyIfNew?: boolean,
  ): Promise<void> {
    const blob = (await this.#clients.container(container)).getBlockBlobClient(name);
    const bytes = await content.arrayBuffer();
    const options = {
      blobHTTPHeaders: { blobContentType: content.type || undefined },
      conditions: onlyIfNew ? { ifNoneMatch: "*" } : undefined,
    };
    await unless(onlyIfNew ? ["BlobAlreadyExists", "ConditionNotMet", "LeaseIdMissing"] : [], () =>
      blob.uploadData(bytes, options),
    );
  }

  async getBlob(
    container: string,
    name: string,
  ): Promise<{ file: File; version: string } | undefined> {
    const blob = (await this.#clients.container(container)).getBlobClient(name);
    return unless(["BlobNotFound"], async () => {
      const {
        readableStreamBody = [],
        contentType: type,
        lastModified,
        etag,
      } = await blob.download();
      const chunks: BlobPart[] = [];
      for await (const chunk of readableStreamBody) chunks.push(chunk as BlobPart);
      return {
        file: new File(chunks, name, { type, lastModified: lastModified?.getTime() }),
        version: versionOf(etag),
      };
    });
  }

  async listBlobs(container: string): Promise<BlobInfo[]> {
    const client = await this.#clients.container(container);
    return attempt(async () => {
      const blobs: BlobInfo[] = [];
      for await (const { name, properties } of client.listBlobsFlat()) {
        const {
          contentType: type = "",
          contentLength: size = 0,
          lastModified: modified,
          etag,
        } = properties;
        blobs.push({ name, type, size, modified, version: versionOf(etag) });
      }
      return blobs;
    });
  }

  async deleteBlob(container: string, name: string): Promise<boolean> {
    const blob = (await this.#clients.container(container)).getBlobClient(name);
    return (await attempt(() => blob.deleteIfExists())).succeeded;
  }

  async lease(name: string): Promise<Lease | undefined> {
    await this.putBlob(leasesContainer, name, new Blob(), true);
    const client = (await this.#clients.container(leasesContainer))
      .getBlobClient(name)
      .getBlobLeaseClient();
    if (
      !(await unless(["LeaseAlreadyPresent"], () =>
        client.acquireLease(seconds(leaseMilliseconds)),
      ))
    )
      return undefined;
    const lost = ["LeaseIdMismatchWithLeaseOperation", "LeaseNotPresentWithLeaseOperation"];
    return {
      renew: async () => (await unless(lost, () => client.renewLease())) !== undefined,
      release: async () => void (await unless(lost, () => client.releaseLease())),
    };
  }
}

/** Azure Storage as a backend for jobs, if `AzureWebJobsStorage` or the argument holds a connection string. */
export function azureBackend(
  connectionString = process.env.AzureWebJobsStorage,
): JobBackend | undefined {
  return connectionString ? new AzureBackend(connect(connectionString)) : undefined;
}
