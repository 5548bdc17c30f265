import type { Delivery } from "./backend.js";
import type { Queue } from "./queue.js";
import { reasonOf, whileHolding, type Runtime } from "./runtime.js";
import type { JobContext, QueueTrigger } from "./triggers.js";

const longestBackoff = 600_000;

/** Puts a stored message in a queue, and notes its job. */
export async function enqueue(
  { backend, ledger }: Runtime,
  { name }: Queue,
  body: string,
  delay = 0,
): Promise<string> {
  const id = await backend.send(name, body, delay);
  await ledger.put(ledger.fresh(name, { id, body }, delay));
  return id;
}

/** Gives one message one try. Its state is written before it leaves the queue, so a crash only repeats a step. */
export async function deliver(
  runtime: Runtime,
  { queue, prepare }: QueueTrigger,
  delivery: Delivery,
  stopping: AbortSignal,
): Promise<void> {
  const { backend, ledger } = runtime;
  const { id, body, count: attempt } = delivery;
  let entry = (await ledger.get(id)) ?? ledger.fresh(queue.name, delivery);

  async function poison(error: string): Promise<void> {
    const poisonId = await backend.send(queue.poisonName, body, 0);
    await ledger.update(entry, { state: "poisoned", error, nextAttemptAt: null }, poisonId);
    await delivery.remove();
  }

  if (entry.job.state === "done" || entry.job.state === "poisoned")
    return void (await delivery.remove());
  if (attempt > queue.maxAttempts)
    return poison(entry.job.error ?? "Its worker ended during the last try.");
  let handle: (job: JobContext) => unknown;
  try {
    handle = prepare(body, backend);
  } catch (error) {
    return poison(reasonOf(error));
  }

  entry = await ledger.update(entry, {
    state: "running",
    attempts: attempt,
    progress: null,
    nextAttemptAt: null,
  });
  try {
    const renew = (): Promise<boolean> => delivery.hide(queue.visibilityTimeout);
    await whileHolding(renew, queue.visibilityTimeout, stopping, (signal, takeTurn) => {
      const setProgress = (share: number): Promise<void> =>
        takeTurn(async () => {
          if (signal.aborted || entry.job.state !== "running") return;
          entry = await ledger.update(entry, { progress: Math.min(1, Math.max(0, share)) || 0 });
        });
      return handle({ ...runtime.context, signal, id, attempt, setProgress });
    });
  } catch (error) {
    // If another worker has the message by now, what becomes of it is theirs to say.
    if (!(await delivery.hide(queue.visibilityTimeout))) return;
    if (attempt >= queue.maxAttempts) return poison(reasonOf(error));
    const pause = stopping.aborted
      ? 0
      : Math.min(queue.backoff * 2 ** Math.min(attempt - 1, 20), longestBackoff);
    entry = await ledger.update(entry, {
      state: "retrying",
      error: reasonOf(error),
      nextAttemptAt: new Date(runtime.now() + pause),
    });
    return void (await delivery.hide(pause));
  }
  entry = await ledger.update(entry, { state: "done", error: null });
  await delivery.remove();
}
