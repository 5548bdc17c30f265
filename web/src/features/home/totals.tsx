import { useSuspenseQuery } from "@tanstack/react-query";
import { Folder, ListChecks, Timer, Users } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { api } from "../../api/queries";
import { formatNumber } from "../../ui/format";

const grid = "grid grid-cols-2 gap-3 md:grid-cols-4";
const figures = [
  { field: "people", label: "People", to: "/people", Icon: Users },
  { field: "openTodos", label: "Open todos", to: "/todos", Icon: ListChecks },
  { field: "files", label: "Files", to: "/files", Icon: Folder },
  { field: "activeJobs", label: "Active jobs", to: "/jobs", Icon: Timer },
] as const;

/** How much there is of everything. */
export function Totals(): ReactNode {
  const { data: totals } = useSuspenseQuery(api.totals.current.queryOptions());
  return (
    <div className={grid}>
      {figures.map(({ field, label, to, Icon }) => (
        <Link
          key={field}
          to={to}
          className="surface hover:border-primary flex h-24 flex-col justify-between p-4"
        >
          <span className="text-muted flex items-center justify-between text-sm">
            {label} <Icon className="text-primary" />
          </span>
          <span className="text-3xl font-bold tabular-nums">{formatNumber(totals[field])}</span>
        </Link>
      ))}
    </div>
  );
}

/** The outline of the totals. */
export function TotalsSkeleton(): ReactNode {
  return (
    <div className={grid}>
      {figures.map(({ field }) => (
        <div key={field} className="skeleton h-24" />
      ))}
    </div>
  );
}
