import type { Job } from "./job.js";
import type { Ledger, LedgerEntry } from "./ledger.js";

/** Yields every job, and then each change: this process's at once, and others' at the next poll. */
export async function* watchJobs(
  ledger: Ledger,
  pollInterval: number,
  signal?: AbortSignal,
): AsyncGenerator<Job> {
  const revisions = new Map<string, number>();
  const pending: LedgerEntry[] = [];
  let isPollDue = true;
  let wake = (): void => undefined;
  const listener = (entry: LedgerEntry): void => {
    pending.push(entry);
    wake();
  };
  const poller = setInterval(() => {
    isPollDue = true;
    wake();
  }, pollInterval);
  ledger.listeners.add(listener);
  const stop = (): void => {
    clearInterval(poller);
    ledger.listeners.delete(listener);
    signal?.removeEventListener("abort", stop);
    wake();
  };
  signal?.addEventListener("abort", stop);

  try {
    while (!signal?.aborted) {
      if (pending.length === 0 && !isPollDue)
        await new Promise<void>((resolve) => (wake = resolve));
      if (isPollDue && !signal?.aborted) {
        isPollDue = false;
        const stored = await ledger.list();
        for (const entry of stored) pending.push(entry);
      }
      for (const { job, revision } of pending.splice(0)) {
        if (revision <= (revisions.get(job.id) ?? -1)) continue;
        revisions.set(job.id, revision);
        yield job;
      }
    }
  } finally {
    stop();
  }
}
