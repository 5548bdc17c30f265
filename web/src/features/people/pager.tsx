import type { PeopleQuery } from "@aesop/sdk/demo";
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { formatNumber } from "../../ui/format";
import { toSearch, usePeopleQuery } from "./use-people-query";

/** Where a page lies in the list, and links to its neighbours. */
export function Pager({ shown, total }: { shown: PeopleQuery; total: number }): ReactNode {
  // The links go by the address, so that a second click counts before the first page has come.
  const query = usePeopleQuery();
  const { page, pageSize } = query;
  const lastPage = Math.ceil(total / pageSize);
  const steps = [
    { to: 1, label: "First page", Icon: ChevronFirst },
    { to: Math.max(1, page - 1), label: "Previous page", Icon: ChevronLeft },
    { to: Math.min(lastPage, page + 1), label: "Next page", Icon: ChevronRight },
    { to: lastPage, label: "Last page", Icon: ChevronLast },
  ];
  const [first, last] = [(shown.page - 1) * pageSize + 1, Math.min(total, shown.page * pageSize)];
  return (
    <nav
      aria-label="Paging"
      className="border-base-300 flex items-center justify-between gap-2 border-t px-4 py-3"
    >
      <p aria-live="polite" className="text-muted text-sm">
        {formatNumber(first)}–{formatNumber(last)} of {formatNumber(total)}
      </p>
      <div className="join">
        {steps.map(({ to, label, Icon }) => (
          <Link
            key={label}
            to={toSearch({ ...query, page: to })}
            aria-label={label}
            aria-disabled={to === page}
            className={`btn btn-sm btn-square join-item ${to === page ? "btn-disabled" : ""}`}
          >
            <Icon />
          </Link>
        ))}
      </div>
    </nav>
  );
}
