import type { JobState, JobSummary } from "@aesop/sdk/demo";
import { useMutation } from "@tanstack/react-query";
import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useCanEdit } from "../../api/account";
import { api } from "../../api/queries";
import { BusyButton } from "../../ui/busy-button";
import { formatMoment } from "../../ui/format";
import { Problem } from "../../ui/problem";

const badges: Record<JobState, string> = {
  Queued: "",
  Running: "badge-info",
  Retrying: "badge-warning",
  Done: "badge-success",
  Poisoned: "badge-error",
};

/** One job's state, and a new start for a poisoned one. */
export function JobRow({ job }: { job: JobSummary }): ReactNode {
  const { id, title, state, attempts, progress, error, updatedAt } = job;
  const retry = useMutation(api.jobs.retry.mutationOptions());
  return (
    <li className="flex items-center gap-x-3 gap-y-2 px-4 py-3 max-sm:flex-wrap max-sm:justify-between">
      <span className={`badge badge-soft badge-sm w-20 shrink-0 ${badges[state]}`}>{state}</span>
      <div className="min-w-0 grow max-sm:order-last max-sm:w-full">
        <p className="truncate text-sm font-medium">{title}</p>
        <p className="text-muted text-xs wrap-anywhere">
          {[formatMoment(updatedAt), attempts > 1 && `${attempts} tries`, error]
            .filter(Boolean)
            .join(" · ")}
        </p>
        <Problem error={retry.error} />
      </div>
      {state === "Running" && (
        <progress
          className="progress progress-primary w-20 shrink-0"
          aria-label={title}
          value={progress ?? undefined}
        />
      )}
      {useCanEdit() && state === "Poisoned" && (
        <BusyButton
          className="btn btn-sm"
          aria-label={`Retry ${title}`}
          icon={RotateCcw}
          isBusy={retry.isPending}
          onClick={() => retry.mutate(id)}
        >
          Retry
        </BusyButton>
      )}
    </li>
  );
}
