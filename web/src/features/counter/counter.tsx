import { useMutation, useSuspenseQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { counter } from "../../api/queries";

/** The shared counter. A click shows at once, and is taken back if the server refuses it. */
export function Counter(): ReactNode {
  const { data: count } = useSuspenseQuery(counter.count.queryOptions());
  const increment = useMutation(
    counter.increment.mutationOptions({
      optimistic: (cache) => cache.update(counter.count.queryKey(), (current) => current + 1),
    }),
  );
  return (
    <div className="flex items-center gap-3">
      <button className="btn btn-primary" onClick={() => increment.mutate()}>
        Count is {count}
      </button>
      {increment.error && <p role="alert">{increment.error.message}</p>}
    </div>
  );
}
