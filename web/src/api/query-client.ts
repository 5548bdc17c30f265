import { HttpError } from "@aesop/sdk";
import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { api } from "./queries";

/** Makes the app's cache. A 401 from any call takes the user to the sign-in page. */
export function createQueryClient(retry = 1): QueryClient {
  function onError(error: Error): void {
    if (error instanceof HttpError && error.status === 401) {
      client.setQueryData(api.session.current.queryKey(), null);
    }
  }
  const client = new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError }),
    // By default nothing runs while the browser is offline, but the backend may be on this computer.
    defaultOptions: {
      queries: { retry, networkMode: "always" },
      mutations: { networkMode: "always" },
    },
  });
  return client;
}
