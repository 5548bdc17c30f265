import type { Finding, Verdict } from "./diff.js";

const shownUses = 5;

function usesOf({ subject, uses }: Finding): string[] {
  const places = uses
    .map(({ method, path }) => (path ? `${method}: ${path}` : method))
    .filter((place) => place !== subject);
  const more = places.length - shownUses;
  return more > 1 ? [...places.slice(0, shownUses), `and ${more} more`] : places;
}

function headline({ breaking: { length } }: Verdict): string {
  if (length === 0) return "No change breaks a frontend that was built on the old contract.";
  return `${length === 1 ? "1 change breaks" : `${length} changes break`} a frontend that was built on the old contract.`;
}

/** A verdict for a terminal. */
export function asText(verdict: Verdict): string {
  const block = (label: string) => (finding: Finding) =>
    [
      `${label}: ${finding.subject} ${finding.message}.`,
      ...usesOf(finding).map((use) => `  ${use}`),
    ].join("\n");
  return [
    ...verdict.breaking.map(block("breaks")),
    ...verdict.notes.map(block("note")),
    headline(verdict),
  ].join("\n\n");
}

/** Text that Markdown shows as it is, and in which GitHub sees no mention. */
const escaped = (text: string): string =>
  text
    .replace(
      /[\\`*_[\]<>|&~@#!]/g,
      (sign) => `&#${sign.charCodeAt(0)};${sign === "@" ? "&#8203;" : ""}`,
    )
    .replace(/\s+/g, " ");

function tableOf(findings: readonly Finding[]): string {
  const rows = findings.map(
    (finding) =>
      `| ${escaped(finding.subject)} | ${escaped(finding.message)} | ${usesOf(finding).map(escaped).join("<br>")} |`,
  );
  return ["| What | Change | Met in |", "| --- | --- | --- |", ...rows].join("\n");
}

/** A verdict for a pull request. */
export function asMarkdown(verdict: Verdict): string {
  const { breaking, notes } = verdict;
  const parts = [
    `### ${headline(verdict)}`,
    breaking.length > 0 ? tableOf(breaking) : [],
    notes.length > 0 ? ["These break nothing:", tableOf(notes)] : [],
  ];
  return parts.flat().join("\n\n");
}
