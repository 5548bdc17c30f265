import type { ImportReport } from "@aesop/sdk/demo";
import type { ReactNode } from "react";
import { formatNumber } from "../../ui/format";
import { Problem } from "../../ui/problem";

const badges: Record<ImportReport["state"], string> = {
  waiting: "",
  running: "badge-info",
  done: "badge-success",
  failed: "badge-error",
};

function Refusals({
  report: { refused, refusals },
  isOpen,
}: {
  report: ImportReport;
  isOpen: boolean;
}): ReactNode {
  return (
    <details open={isOpen}>
      <summary className="cursor-pointer text-sm font-medium">
        {refused > refusals.length
          ? `The first ${formatNumber(refusals.length)} refused rows`
          : "Refused rows"}
      </summary>
      <div tabIndex={0} className="mt-2 max-h-80 overflow-auto">
        <table className="table-sm table">
          <thead className="text-muted">
            <tr>
              <th className="w-16">Line</th>
              <th>Reason</th>
            </tr>
          </thead>
          <tbody>
            {refusals.map(({ line, reason }) => (
              <tr key={line}>
                <td className="tabular-nums">{line}</td>
                <td className="wrap-anywhere">{reason}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}

/** How far one import has come, and which rows it refused. */
export function Report({
  report,
  isLatest,
}: {
  report: ImportReport;
  isLatest: boolean;
}): ReactNode {
  const { fileName, state, problem, rows, added, updated, unchanged, refused, notices } = report;
  const counts = Object.entries({ added, updated, unchanged, refused }).map(
    ([outcome, count]) => `${formatNumber(count)} ${outcome}`,
  );
  const handled = added + updated + unchanged + refused;
  const isPartial = state === "done" && refused > 0;
  return (
    <article aria-label={fileName} className="surface flex flex-col gap-2 p-4">
      <div className="flex items-center justify-between gap-3">
        <h3 className="truncate font-medium">{fileName}</h3>
        <span
          aria-live="polite"
          className={`badge badge-soft badge-sm capitalize ${isPartial ? "badge-warning" : badges[state]}`}
        >
          {isPartial ? (refused === rows ? "refused" : "partly refused") : state}
        </span>
      </div>
      {(state === "waiting" || state === "running") && (
        <progress
          className="progress progress-primary"
          aria-label={`Importing ${fileName}`}
          value={rows > 0 ? handled / rows : undefined}
        />
      )}
      {(rows > 0 || state === "done") && <p className="text-sm">{counts.join(", ")}</p>}
      <Problem error={problem} />
      {notices.map((notice) => (
        <p key={notice} className="text-muted text-sm wrap-anywhere">
          {notice}
        </p>
      ))}
      {refused > 0 && <Refusals report={report} isOpen={isLatest} />}
    </article>
  );
}
