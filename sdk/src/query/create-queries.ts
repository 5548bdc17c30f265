import { skipToken } from "@tanstack/react-query";
import type { QueryFunctionContext, QueryKey, SkipToken } from "@tanstack/react-query";
import { contractKey, type ClientFunction } from "../client/create-client.js";
import type { Api, Endpoints, Placement } from "../contract/api.js";
import type { Endpoint, Invalidation } from "../contract/endpoint.js";
import { plainKey } from "../wire/plain-key.js";
import { mutationOptions } from "./mutation.js";
import { failedIn, retry } from "./retry.js";
import { structuralSharing } from "./sharing.js";
import type { EndpointQueries, MutationSettings, Paging, Queries } from "./types.js";

/** Settings of `createQueries`. */
export interface QueriesOptions {
  /** Goes in front of every key. Use it to keep two servers with one contract apart. */
  readonly keyPrefix?: QueryKey;
}

function keyOf(target: Invalidation, ownApi: string): QueryKey {
  if (typeof target === "string") return [ownApi, target];
  return "apiName" in target ? [target.apiName, target.name] : [target.name];
}

function bindEndpoint(
  { apiName, name, args: schemas, invalidates, read }: Endpoint & Placement,
  call: ClientFunction<unknown[], unknown>,
  prefix: QueryKey,
): Record<keyof EndpointQueries<[], unknown>, unknown> {
  const key = [...prefix, apiName, name];
  const keyFor = (type: string, args: unknown[]): QueryKey => [
    ...key,
    type,
    // As text, because TanStack Query would take `{ a }` as a filter that also matches `{ a, b }`.
    JSON.stringify(plainKey(schemas.map((_, index) => args[index]))),
  ];
  // The query does its own retrying, which shows in its state; the client must not add to it.
  const fetch = (args: unknown[], context: QueryFunctionContext): Promise<unknown> =>
    call
      .with({ signal: context.signal, retries: 0 })(...args)
      .then(
        (result) => result ?? null,
        (error) => failedIn(context, error),
      );
  const stale = invalidates?.map((target) => keyOf(target, apiName)) ?? (read ? [] : [[apiName]]);

  // A key of its own, so that it neither shows nor stops the query of some real arguments.
  const skipped = { queryKey: [...key, "skipped"], queryFn: skipToken, retry };

  return {
    key,
    anyQueryKey: [...key, "query"],
    queryKey: (...args: unknown[]) => keyFor("query", args),
    queryOptions: (...args: unknown[]) =>
      args.includes(skipToken)
        ? skipped
        : {
            queryKey: keyFor("query", args),
            queryFn: (context: QueryFunctionContext) => fetch(args, context),
            retry,
            structuralSharing,
          },
    infiniteQueryOptions: (
      args: ((page: unknown) => unknown[]) | SkipToken,
      paging: Paging<unknown, unknown>,
    ) =>
      args === skipToken
        ? { ...paging, ...skipped }
        : {
            ...paging,
            queryKey: keyFor("infinite", args(paging.initialPageParam)),
            queryFn: (context: QueryFunctionContext) => fetch(args(context.pageParam), context),
            retry,
            structuralSharing,
          },
    mutationOptions: (settings?: MutationSettings<unknown, unknown, unknown>) =>
      mutationOptions(
        key,
        (variables) => (schemas.length > 1 ? call(...(variables as unknown[])) : call(variables)),
        stale.map((staleKey) => [...prefix, ...staleKey]),
        settings,
      ),
  };
}

/** Makes TanStack Query options and keys for every function of a client. */
export function createQueries<E extends Endpoints>(
  client: { readonly [contractKey]: Api<E> },
  { keyPrefix = [] }: QueriesOptions = {},
): Queries<E> {
  const api = client[contractKey] as Api | undefined;
  if (!api) throw new TypeError("createQueries takes a client: createQueries(createClient(api)).");
  const functions = client as unknown as Record<string, ClientFunction<unknown[], unknown>>;
  const bindings = Object.values(api.procedures).map((endpoint) => [
    endpoint.name,
    bindEndpoint(
      endpoint,
      functions[endpoint.name] as ClientFunction<unknown[], unknown>,
      keyPrefix,
    ),
  ]);
  return Object.fromEntries(bindings) as Queries<E>;
}
