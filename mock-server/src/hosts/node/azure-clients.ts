import type { ContainerClient } from "@azure/storage-blob";
import type { QueueClient } from "@azure/storage-queue";

/** Clients for queues and containers, each of which is created at its first use. */
export interface AzureClients {
  queue(name: string): Promise<QueueClient>;
  container(name: string): Promise<ContainerClient>;
}

/** Runs a request, and gives `undefined` for the error codes that are expected. */
export async function unless<T>(
  expected: readonly string[],
  request: () => Promise<T>,
): Promise<T | undefined> {
  const [outcome] = await Promise.allSettled([request()]);
  if (outcome.status === "fulfilled") return outcome.value;
  const { code, statusCode, details } = outcome.reason as {
    code?: string;
    statusCode?: number;
    details?: { errorCode?: string };
  };
  const name = code ?? details?.errorCode ?? "no answer";
  if (expected.includes(name)) return undefined;
  // The client's own error holds the request, and with it a signature or a key.
  throw new Error(
    `Azure Storage failed: ${name}${statusCode ? ` (${statusCode})` : ""}. Check the connection string and the service.`,
  );
}

/** Runs a request, with an error that holds no secret. */
export function attempt<T>(request: () => Promise<T>): Promise<T> {
  return unless([], request) as Promise<T>;
}

async function loadServices(connectionString: string): Promise<{
  [Kind in keyof AzureClients]: (name: string) => Awaited<ReturnType<AzureClients[Kind]>>;
}> {
  const [blob, queue] = await Promise.all([
    import("@azure/storage-blob"),
    import("@azure/storage-queue"),
  ]).catch((cause: unknown) => {
    throw new Error(
      "Jobs on Azure Storage need @azure/storage-blob and @azure/storage-queue. Install both.",
      { cause },
    );
  });
  try {
    const options = { retryOptions: { maxTries: 3, retryDelayInMs: 500 } };
    const blobs = blob.BlobServiceClient.fromConnectionString(connectionString, options);
    const queues = queue.QueueServiceClient.fromConnectionString(connectionString, options);
    return {
      container: (name) => blobs.getContainerClient(name),
      queue: (name) => queues.getQueueClient(name),
    };
  } catch {
    throw new Error(
      'The Azure Storage connection string is not valid. Copy it anew, or use "UseDevelopmentStorage=true".',
    );
  }
}

/** Prepares clients. Nothing is loaded or sent until one is asked for. */
export function connect(connectionString: string): AzureClients {
  let services: ReturnType<typeof loadServices> | undefined;
  const created = new Set<string>();
  async function clientOf(
    kind: keyof AzureClients,
    name: string,
  ): Promise<QueueClient | ContainerClient> {
    const client = (await (services ??= loadServices(connectionString)))[kind](name);
    if (!created.has(`${kind} ${name}`)) await attempt<unknown>(() => client.createIfNotExists());
    created.add(`${kind} ${name}`);
    return client;
  }
  return {
    queue: (name) => clientOf("queue", name) as Promise<QueueClient>,
    container: (name) => clientOf("container", name) as Promise<ContainerClient>,
  };
}
