import {
  matchQuery,
  type MutationFunctionContext,
  type QueryKey,
  type UseMutationOptions,
} from "@tanstack/react-query";
import { hasPendingChanges, OptimisticChanges } from "./optimistic.js";
import type { MutationSettings } from "./types.js";

const refreshes = new WeakMap<MutationFunctionContext["client"], Promise<void>>();

/** The options of a mutation that refreshes the queries under `staleKeys` when it succeeds. */
export function mutationOptions(
  mutationKey: QueryKey,
  call: (variables: unknown) => Promise<unknown>,
  staleKeys: readonly QueryKey[],
  { optimistic, onSettled, ...settings }: MutationSettings<unknown, unknown, unknown> = {},
): UseMutationOptions<unknown, Error, unknown> {
  return {
    mutationKey,
    ...settings,

    // All of this is in the function itself, where no callback of the caller's can replace it.
    async mutationFn(variables, { client }) {
      const changes = new OptimisticChanges(client);
      let succeeded = false;
      try {
        optimistic?.(changes.cache, variables);
        const result = await call(variables);
        succeeded = true;
        return result;
      } finally {
        const settled = changes.settle(succeeded);
        const keys = succeeded ? staleKeys : [];
        const refresh = client.invalidateQueries({
          // A query with pending changes is refreshed by the last mutation that changed it.
          predicate: (query) =>
            settled.has(query) ||
            (!hasPendingChanges(query) && keys.some((queryKey) => matchQuery({ queryKey }, query))),
        });
        if (succeeded) refreshes.set(client, refresh);
      }
    },

    // The mutation stays pending until the fresh data is there, so a spinner never ends early.
    async onSettled(data, error, variables, onMutateResult, context) {
      if (!error) await refreshes.get(context.client);
      await onSettled?.(data, error, variables, onMutateResult, context);
    },
  };
}
