import {
  hashKey,
  matchQuery,
  type Mutation,
  type MutationFunctionContext,
  type QueryClient,
  type QueryKey,
  type UseMutationOptions,
} from "@tanstack/react-query";
import { hasPendingChanges, OptimisticChanges } from "./optimistic.js";
import type { MutationSettings } from "./types.js";

const refreshes = new WeakMap<QueryClient, Promise<void>>();
/** The changes that `onMutate` has made. One run of a mutation has one context, whatever its retries. */
const earlyChanges = new WeakMap<MutationFunctionContext, OptimisticChanges>();
const watched = new WeakSet<Mutation>();

/** Keeps or undoes some changes, and refreshes their queries and those under `staleKeys`. */
function settle(
  client: QueryClient,
  changes: OptimisticChanges,
  succeeded: boolean,
  staleKeys: readonly QueryKey[] = [],
): Promise<void> {
  const settled = changes.settle(succeeded);
  return client.invalidateQueries({
    // A query with pending changes is refreshed by the last mutation that changed it.
    predicate: (query) =>
      settled.has(query) ||
      (!hasPendingChanges(query) && staleKeys.some((queryKey) => matchQuery({ queryKey }, query))),
  });
}

/** Undoes the changes of `onMutate`, unless they are settled already. */
function undo(context: MutationFunctionContext): void {
  const changes = earlyChanges.get(context);
  if (changes && earlyChanges.delete(context)) void settle(context.client, changes, false);
}

/** Undoes a mutation's changes when it fails or is dropped, even if the caller has replaced `onError`. */
function undoAtEnd(context: MutationFunctionContext, variables: unknown): void {
  const cache = context.client.getMutationCache();
  const isIt = (each: Mutation): boolean =>
    !watched.has(each) &&
    each.state.status === "pending" &&
    Object.is(each.state.variables, variables) &&
    hashKey(each.options.mutationKey ?? []) === hashKey(context.mutationKey ?? []);
  const own = cache.getAll().find(isIt);
  if (!own) return;
  watched.add(own);
  const unsubscribe = cache.subscribe(({ type, mutation }) => {
    if (mutation !== own || (type !== "removed" && own.state.status === "pending")) return;
    unsubscribe();
    undo(context);
  });
}

/** The options of a mutation that refreshes the queries under `staleKeys` when it succeeds. */
export function mutationOptions(
  mutationKey: QueryKey,
  call: (variables: unknown) => Promise<unknown>,
  staleKeys: readonly QueryKey[],
  { optimistic, onSettled, ...settings }: MutationSettings<unknown, unknown, unknown> = {},
): UseMutationOptions<unknown, Error, unknown> {
  // `onMutate` runs at once and only once, while the function may wait its turn and be retried.
  const early: UseMutationOptions<unknown, Error, unknown> = {
    onMutate(variables, context) {
      const changes = new OptimisticChanges(context.client);
      earlyChanges.set(context, changes);
      undoAtEnd(context, variables);
      optimistic?.(changes.cache, variables);
      return settings.onMutate?.(variables, context);
    },
    onError(error, variables, onMutateResult, context) {
      undo(context);
      return settings.onError?.(error, variables, onMutateResult, context);
    },
  };
  return {
    mutationKey,
    ...settings,
    ...(optimistic && early),

    // The function needs none of the callbacks, since the caller may replace them.
    async mutationFn(variables, context) {
      const { client } = context;
      const made = earlyChanges.get(context);
      const changes = made ?? new OptimisticChanges(client);
      try {
        if (!made) optimistic?.(changes.cache, variables);
        const result = await call(variables);
        earlyChanges.delete(context);
        refreshes.set(client, settle(client, changes, true, staleKeys));
        return result;
      } catch (error) {
        if (!made) void settle(client, changes, false);
        throw error;
      }
    },

    // The mutation stays pending until the fresh data is there, so a spinner never ends early.
    async onSettled(data, error, variables, onMutateResult, context) {
      if (!error) await refreshes.get(context.client);
      await onSettled?.(data, error, variables, onMutateResult, context);
    },
  };
}
