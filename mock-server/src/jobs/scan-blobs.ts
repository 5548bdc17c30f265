import { hash } from "../schema/hash.js";
import type { BlobInfo } from "./backend.js";
import { enqueue } from "./deliver.js";
import { receiptsContainer } from "./names.js";
import { encodeMessage, type Queue } from "./queue.js";
import { underLease, type Runtime } from "./runtime.js";
import type { BlobMessage } from "./triggers.js";

const receiptName = ({ name, version }: BlobInfo): string =>
  [hash(name), hash(version)].map((part) => part.toString(36)).join("-");

/**
 * Queues a message for each version of a blob that has no receipt. The receipt is written last,
 * so a crash can repeat an event but never lose one, whoever wrote the blob.
 */
export async function scanBlobs(
  runtime: Runtime,
  container: string,
  queue: Queue,
  stopping: AbortSignal,
): Promise<void> {
  const { backend } = runtime;
  const receipts = receiptsContainer(container);

  async function compare(): Promise<{ unseen: BlobInfo[]; spent: Set<string> }> {
    const spent = new Set((await backend.listBlobs(receipts)).map(({ name }) => name));
    const unseen = (await backend.listBlobs(container)).filter(
      (blob) => !spent.delete(receiptName(blob)),
    );
    return { unseen, spent };
  }

  const glance = await compare();
  if (glance.unseen.length + glance.spent.size === 0) return;
  const lease = await backend.lease(`blobs-${container}`);
  if (!lease) return;
  await underLease(lease, stopping, async () => {
    const { unseen, spent } = await compare();
    for (const blob of unseen) {
      const message: BlobMessage = {
        Type: "BlobTrigger",
        FunctionId: queue.name,
        BlobType: "BlockBlob",
        ContainerName: container,
        BlobName: blob.name,
        ETag: blob.version,
      };
      await enqueue(runtime, queue, encodeMessage(queue, message));
      await backend.putBlob(receipts, receiptName(blob), new Blob());
    }
    for (const name of spent) await backend.deleteBlob(receipts, name);
  });
}
