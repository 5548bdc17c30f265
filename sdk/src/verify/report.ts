import type { Check } from "./check.js";
import type { Report } from "./verify.js";

function detailsOf({ method, reason, differences, cures }: Check): string {
  const lines = differences.map(
    ({ path, message, count }) => `${path}: ${message}${count > 1 ? ` (${count} times)` : ""}`,
  );
  return [
    method,
    ...[reason ?? [], lines, cures.map((cure) => `Cure: ${cure}`)]
      .flat()
      .map((line) => `  ${line}`),
  ].join("\n");
}

function tableOf({ checks, leftOut }: Report): string {
  const rows = [
    ["Method", "Status", "Outcome"],
    ...checks.map(({ method, status, outcome }) => [method, String(status ?? "-"), outcome]),
    ...leftOut.map(({ method, reason }) => [method, "-", `left out: ${reason}`]),
  ];
  const width = Math.max(...rows.map(([method = ""]) => method.length)) + 2;
  return rows
    .map(([method = "", status = "", outcome]) => method.padEnd(width) + status.padEnd(8) + outcome)
    .join("\n");
}

/** A report for a terminal. */
export function asText(report: Report): string {
  const { checks, leftOut } = report;
  const count = (wanted: Check["outcome"]): string =>
    `${checks.filter(({ outcome }) => outcome === wanted).length} ${wanted}`;
  const totals = `${count("ok")}, ${count("differs")}, ${count("unchecked")}, ${leftOut.length} left out.`;
  const advice =
    checks.length === 0
      ? "Nothing was called. Name the methods that are safe to call with --call, or mark them read."
      : [];
  return [
    ...checks.filter(({ outcome, reason }) => outcome !== "ok" || reason).map(detailsOf),
    advice,
    `${tableOf(report)}\n${totals}`,
  ]
    .flat()
    .join("\n\n");
}
