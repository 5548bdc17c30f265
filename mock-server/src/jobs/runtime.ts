import { createTurns, type TakeTurn } from "../store/turns.js";
import { leaseMilliseconds, type JobBackend, type Lease } from "./backend.js";
import type { Ledger } from "./ledger.js";
import type { TriggerContext } from "./triggers.js";

/** What the parts of the job system share. */
export interface Runtime {
  readonly backend: JobBackend;
  readonly ledger: Ledger;
  readonly now: () => number;
  readonly context: Omit<TriggerContext, "signal">;
}

/** An error's message, short enough to store. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, 2000);
}

/** Runs work while renewing a hold on it. The work's signal aborts if the hold is lost. */
export async function whileHolding(
  renew: () => Promise<boolean>,
  duration: number,
  stopping: AbortSignal,
  work: (signal: AbortSignal, takeTurn: TakeTurn) => unknown,
): Promise<void> {
  const lost = new AbortController();
  const takeTurn = createTurns();
  const timer = setInterval(() => {
    // A renewal that merely fails is tried again on the next beat.
    takeTurn(renew).then(
      (isHeld) => isHeld || lost.abort(new Error("Another worker has taken this over.")),
      () => undefined,
    );
  }, duration / 3);
  try {
    await work(AbortSignal.any([stopping, lost.signal]), takeTurn);
  } finally {
    clearInterval(timer);
    await takeTurn(() => Promise.resolve());
  }
}

/** Runs work under a lease, and then gives that back. */
export async function underLease(
  lease: Lease,
  stopping: AbortSignal,
  work: (signal: AbortSignal) => unknown,
): Promise<void> {
  try {
    await whileHolding(() => lease.renew(), leaseMilliseconds, stopping, work);
  } finally {
    await lease.release();
  }
}
