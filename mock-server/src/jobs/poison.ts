import type { StoredMessage } from "./backend.js";
import { enqueue } from "./deliver.js";
import type { Queue } from "./queue.js";
import type { Runtime } from "./runtime.js";

/** A poisoned message, by the id of its job if it has one. */
interface Poisoned extends StoredMessage {
  readonly poisonId: string;
}

/** The jobs that were poisoned here, and the messages that other programs put in the poison queue. */
export async function listPoisoned(
  { backend, ledger }: Runtime,
  { name, poisonName }: Queue,
): Promise<Poisoned[]> {
  // All blob triggers share one poison queue, where a stranger's message is none of ours.
  const waiting = poisonName === `${name}-poison` ? await backend.peek(poisonName) : [];
  const own = (await ledger.list()).flatMap(({ job, body, poisonId }) =>
    job.queue === name && poisonId !== null ? [{ id: job.id, body, poisonId }] : [],
  );
  const known = new Set(own.map(({ poisonId }) => poisonId));
  return [
    ...own,
    ...waiting
      .filter(({ id }) => !known.has(id))
      .map((message) => ({ ...message, poisonId: message.id })),
  ];
}

/** Sends a poisoned message again, and only then removes the old one. */
export async function requeue(
  runtime: Runtime,
  queues: Iterable<Queue>,
  id: string,
): Promise<string | undefined> {
  for (const queue of queues) {
    const found = (await listPoisoned(runtime, queue)).find((message) => message.id === id);
    if (!found) continue;
    const newId = await enqueue(runtime, queue, found.body);
    await runtime.backend.discard(queue.poisonName, found.poisonId);
    await runtime.ledger.delete(id);
    return newId;
  }
  return undefined;
}
