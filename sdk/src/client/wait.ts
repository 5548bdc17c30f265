/** Waits, but rejects as soon as the signal aborts. Without a time it waits for the signal alone. */
export function wait(signal: AbortSignal, milliseconds?: number): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      if (signal.aborted) reject(signal.reason as Error);
      else resolve();
    };
    const timer = milliseconds === undefined ? undefined : setTimeout(stop, milliseconds);
    signal.addEventListener("abort", stop);
  });
}
