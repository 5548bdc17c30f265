import type { Query, QueryClient, QueryKey } from "@tanstack/react-query";
import type { ClientFunction } from "../client/create-client.js";
import { mayPass } from "../client/errors.js";
import { wait } from "../client/wait.js";
import { hasPendingChanges } from "./optimistic.js";

const pauseAfterFailure = 3000;

// A refetch would wipe an optimistic change, and its mutation refreshes the query anyway.
const predicate = (query: Query): boolean => !hasPendingChanges(query);

/** Refreshes the queries that `keysFor` names for each event. Returns the function that stops it. */
export function refreshOnEvents<Args extends unknown[], Event>(
  queryClient: QueryClient,
  stream: ClientFunction<Args, AsyncIterable<Event>>,
  keysFor: (event: Event) => readonly QueryKey[],
  ...args: Args
): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const stale = new Map<string, QueryKey>();
  let isRefreshing = false;

  // One round at a time, or a burst of events would cancel each refetch before it ends.
  async function refresh(): Promise<void> {
    isRefreshing = true;
    while (stale.size > 0 && !signal.aborted) {
      const keys = [...stale.values()];
      stale.clear();
      await Promise.all(
        keys.map((queryKey) => queryClient.invalidateQueries({ queryKey, predicate })),
      );
    }
    isRefreshing = false;
  }

  async function follow(): Promise<void> {
    for (;;) {
      try {
        for await (const event of await stream.with({ signal })(...args)) {
          for (const key of keysFor(event)) stale.set(JSON.stringify(key), key);
          if (!isRefreshing) void refresh();
        }
        return;
      } catch (error) {
        if (!mayPass(error)) throw error;
        await wait(signal, pauseAfterFailure);
      }
    }
  }

  follow().catch((error: unknown) => {
    if (!signal.aborted) console.error(error);
  });
  return () => controller.abort();
}
