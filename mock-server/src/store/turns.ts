/** Runs tasks one after another. */
export type TakeTurn = <T>(task: () => Promise<T>) => Promise<T>;

/** Makes a queue of tasks, so that writers in one process do not keep undoing each other's reads. */
export function createTurns(): TakeTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
