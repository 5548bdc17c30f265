import { once } from "node:events";
import { resolve } from "node:path";

/** Watches the files of a contract. */
export interface Watcher {
  close(): Promise<void>;
}

const passedOver = /[\\/](node_modules|bin|obj|fable_modules|paket-files|\.git)$/;

/**
 * Calls `run` now, and again after each change to an input or to a file that the last run named.
 * Runs never overlap. `run` must report its own errors.
 */
export async function watchInputs(
  inputs: readonly string[],
  run: () => Promise<readonly string[]>,
): Promise<Watcher> {
  const { watch } = await import("chokidar");
  const named = new Set(inputs.map((input) => resolve(input)));
  const watcher = watch([...named], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      !named.has(path) && (stats?.isFile() ? !/\.fs(proj)?$/i.test(path) : passedOver.test(path)),
    // Editors save in several steps, and a half-written file would only give a passing error.
    awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 },
  });
  await once(watcher, "ready");

  let latest = Promise.resolve();
  let isQueued = false;
  const schedule = (): void => {
    if (isQueued) return;
    isQueued = true;
    latest = latest.then(async () => {
      isQueued = false;
      const added = (await run()).filter((file) => !named.has(file));
      for (const file of added) named.add(file);
      if (!watcher.closed) watcher.add(added);
    });
  };
  watcher.on("add", schedule).on("change", schedule).on("unlink", schedule);
  schedule();
  await latest;
  return { close: () => watcher.close().then(() => latest) };
}
