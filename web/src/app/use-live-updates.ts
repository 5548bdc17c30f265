import { totalsApi, usersApi } from "@aesop/sdk/demo";
import { refreshOnEvents } from "@aesop/sdk/query";
import { useQueryClient, type QueryKey } from "@tanstack/react-query";
import { useEffect, useSyncExternalStore } from "react";
import { clients } from "../api/clients";
import { api } from "../api/queries";

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}

function staleKeys({ apis }: { apis: string[] }): QueryKey[] {
  const ownAccount = apis.includes(usersApi.name) ? [api.session.current.key] : [];
  return [...apis.map((name) => [name]), [totalsApi.name], ...ownAccount];
}

/** Refreshes what others change. Hidden tabs let go, as a browser has six connections to a server. */
export function useLiveUpdates(): void {
  const queryClient = useQueryClient();
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  useEffect(() => {
    if (isVisible) return refreshOnEvents(queryClient, clients.live.changes, staleKeys);
  }, [queryClient, isVisible]);
}
