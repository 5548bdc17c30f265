/** Waits, but rejects as soon as the signal aborts. */
export async function wait(signal: AbortSignal, milliseconds: number): Promise<void> {
  await new Promise<void>((resolve) => {
    const stop = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      resolve();
    };
    const timer = setTimeout(stop, milliseconds);
    if (signal.aborted) stop();
    else signal.addEventListener("abort", stop);
  });
  if (signal.aborted) throw signal.reason;
}
