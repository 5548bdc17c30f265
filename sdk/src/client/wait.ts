/** Why a signal was aborted. React Native's has no `reason`. */
export function reasonOf(signal: AbortSignal): Error {
  return (
    (signal.reason as Error | undefined) ??
    Object.assign(new Error("Aborted"), { name: "AbortError" })
  );
}

/** `signal.throwIfAborted()`, which not every runtime has. */
export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw reasonOf(signal);
}

/** Waits, but rejects as soon as the signal aborts. Without a time it waits for the signal alone. */
export function wait(signal: AbortSignal, milliseconds?: number): Promise<void> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const stop = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      if (signal.aborted) reject(reasonOf(signal));
      else resolve();
    };
    const timer = milliseconds === undefined ? undefined : setTimeout(stop, milliseconds);
    signal.addEventListener("abort", stop);
  });
}
