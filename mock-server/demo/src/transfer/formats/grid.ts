import { layoutOf } from "../layout.js";

/** A file of which nothing can be imported. Its message says why, and what to do. */
export class FileProblem extends Error {}

/** A row that is not blank, and the line on which it starts. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Why it could not be cut into cells, if it could not. */
  readonly damage?: string;
}

/** A file of any format, cut into cells. */
export interface Grid {
  readonly header: Row;
  readonly rows: readonly Row[];
  readonly notices?: readonly string[];
}

/** How far down the header may be. */
export const headerLines = 30;
const maxColumns = 1000;

/** Refuses a file that has too many rows. */
export function checkRowCount(count: number): void {
  if (count > 50_000) throw new FileProblem("The file has more than 50,000 rows. Split it.");
}

/** The first candidate that has the required columns; or else the one with most known ones, or the widest. */
export function likeliestHeader<T extends Row>(candidates: readonly T[]): T {
  const scores = candidates.map(({ cells }) => {
    const { missing, columns } = layoutOf(cells.slice(0, maxColumns));
    if (missing.length === 0) return Infinity;
    return columns.length * maxColumns + Math.min(cells.filter(Boolean).length, maxColumns - 1);
  });
  const best = candidates[scores.indexOf(Math.max(...scores))];
  if (!best) throw new FileProblem("The file is empty.");
  return best;
}

/** The grid of some rows. If the first holds an email, it is a person, and the columns are numbered. */
export function gridOf([header, ...rows]: readonly Row[]): Grid {
  if (!header) throw new FileProblem("The file is empty.");
  if (header.cells.length > maxColumns)
    throw new FileProblem(`Line ${header.line} has more than 1,000 columns. Remove some.`);
  const isPerson =
    header.cells.some((cell) => /\w@\w/.test(cell)) && layoutOf(header.cells).missing.length > 0;
  checkRowCount(rows.length + Number(isPerson));
  if (!isPerson) return { header, rows };
  const cells = header.cells.map((_, index) => `Column ${index + 1}`);
  return { header: { line: header.line, cells }, rows: [header, ...rows] };
}
