import type { ReactNode } from "react";

/** The outline of a list that is on its way. */
export function ListSkeleton({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div className="surface divide-base-300 divide-y">
      {Array.from({ length: rows }, (_, index) => (
        <div key={index} className="flex items-center gap-3 px-4 py-3">
          <div className="skeleton size-9 rounded-full" />
          <div className="flex grow flex-col gap-2">
            <div className="skeleton h-3 w-1/3" />
            <div className="skeleton h-3 w-1/2" />
          </div>
        </div>
      ))}
    </div>
  );
}

/** The outline of a page whose title is not known yet. */
export function PageSkeleton(): ReactNode {
  return (
    <div className="flex flex-col gap-6">
      <h1 className="skeleton h-8 w-48">
        <span className="sr-only">Loading</span>
      </h1>
      <ListSkeleton />
    </div>
  );
}
