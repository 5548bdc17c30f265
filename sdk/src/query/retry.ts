import type { QueryFunctionContext } from "@tanstack/react-query";
import { mayPass } from "../client/errors.js";

// A query's `retry` is told only the error, so the error is how the app's own default is found.
const contexts = new WeakMap<Error, Pick<QueryFunctionContext, "client" | "queryKey">>();

/** Notes which query a failure belongs to, and throws it on. */
export function failedIn(
  context: Pick<QueryFunctionContext, "client" | "queryKey">,
  error: unknown,
): never {
  if (error instanceof Error) contexts.set(error, context);
  throw error;
}

/** Retries only failures that may pass, and those as often as the app's `QueryClient` says. */
export function retry(failures: number, error: Error): boolean {
  if (!mayPass(error)) return false;
  const context = contexts.get(error);
  const defaults = context?.client.defaultQueryOptions({ queryKey: context.queryKey });
  // TanStack Query's own default: three in a browser, none on a server.
  const policy = defaults?.retry ?? (typeof window === "undefined" ? 0 : 3);
  if (typeof policy === "function") return policy(failures, error);
  return typeof policy === "boolean" ? policy : failures < policy;
}
