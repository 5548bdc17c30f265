import type { Query, QueryClient } from "@tanstack/react-query";
import type { OptimisticCache } from "./types.js";

interface Change {
  readonly apply: (current: unknown) => unknown;
  isConfirmed: boolean;
}

/** A query's data from the server, and the changes laid over it while mutations are under way. */
interface Overlay {
  readonly base: unknown;
  changes: Change[];
}

// Restoring a snapshot would also undo other mutations' changes, so those are kept and replayed.
const overlays = new WeakMap<Query, Overlay>();

/** Whether a query shows changes that the server has yet to confirm. */
export function hasPendingChanges(query: Query): boolean {
  return overlays.has(query);
}

/** The optimistic changes of one mutation. */
export class OptimisticChanges {
  readonly #client: QueryClient;
  readonly #made: [Query, Change][] = [];

  constructor(client: QueryClient) {
    this.#client = client;
  }

  /** What the user's `optimistic` function is given. */
  readonly cache: OptimisticCache = {
    update: (queryKey, apply) => {
      for (const query of this.#client.getQueryCache().findAll({ queryKey })) {
        if (query.state.data !== undefined) this.#change(query, apply as Change["apply"]);
      }
    },
  };

  /** Keeps or undoes the changes, and returns the queries that have none pending any more. */
  settle(succeeded: boolean): Set<Query> {
    const settled = new Set<Query>();
    for (const [query, change] of this.#made.splice(0)) {
      const overlay = overlays.get(query) as Overlay;
      change.isConfirmed = succeeded;
      if (!succeeded) {
        overlay.changes = overlay.changes.filter((other) => other !== change);
        const data = overlay.changes.reduce((current, { apply }) => apply(current), overlay.base);
        this.#client.setQueryData(query.queryKey, data);
      }
      if (overlay.changes.every(({ isConfirmed }) => isConfirmed)) {
        overlays.delete(query);
        settled.add(query);
      }
    }
    return settled;
  }

  #change(query: Query, apply: Change["apply"]): void {
    // An answer that is already on its way would overwrite the change.
    void query.cancel({ revert: true });
    const base = query.state.data;
    this.#client.setQueryData(query.queryKey, apply(base));

    const overlay = overlays.get(query) ?? { base, changes: [] };
    const change = { apply, isConfirmed: false };
    overlay.changes.push(change);
    overlays.set(query, overlay);
    this.#made.push([query, change]);
  }
}
