import type { ImportChoices, ImportField } from "@aesop/sdk/demo";
import type { Column } from "./columns.js";
import { settleDates } from "./dates.js";
import { headerLines, type Grid, type Row } from "./formats/grid.js";
import { layoutOf, type Layout } from "./layout.js";

/** A file's rows in Directory's own columns. */
export interface Sheet {
  /** What each of the file's columns is taken for. */
  readonly fields: readonly ImportField[];
  /** The columns that the file has, in the order of each row's cells. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly blanksClear: boolean;
  readonly splitsNames: Layout["splitsNames"];
  readonly notices: readonly string[];
  /** A date of which its column does not show whether the day comes first. */
  readonly ambiguousDate?: string;
  /** Why nothing can be imported with the columns taken as they are. */
  readonly problem?: string;
}

const tooLong =
  "The row has more cells than the header. Put quotation marks around a cell that holds the separator.";

function problemOf({ missing, repeated }: Layout, { line }: Row): string | undefined {
  if (repeated) return `Line ${line} has two columns for "${repeated}". Leave one out.`;
  if (missing.length === 0) return undefined;
  const names = missing.map(({ header }) => `"${header}"`).join(", ");
  return `No header in the first ${headerLines} lines has ${names}. Say what each column holds, or add a line that names them.`;
}

/** Takes a file's cells for what their headers, or the user, say they are. */
export function sheetOf(grid: Grid, choices: ImportChoices): Sheet {
  const headers = grid.header.cells;
  const layout = layoutOf(headers, choices);
  const { fields, columns } = layout;
  const table = grid.rows.map(({ cells }) => layout.cellsOf(cells));
  const born = columns.findIndex(({ field }) => field === "born");
  const { dates, ambiguous } = settleDates(
    table.map((cells) => cells[born] ?? ""),
    choices.dates,
  );
  const rows = grid.rows.map(({ line, cells, damage }, index): Row => ({
    line,
    cells: (table[index] ?? []).map((cell, column) =>
      column === born ? (dates[index] ?? cell) : cell,
    ),
    damage: damage ?? (cells.slice(headers.length).some(Boolean) ? tooLong : undefined),
  }));

  const ignored = layout.unknown
    .filter((index) => grid.rows.some(({ cells }) => cells[index]))
    .map((index) => headers[index] || `column ${index + 1}`);
  const leftOut = `These columns were left out: ${ignored.join(", ").slice(0, 500)}.`;
  return {
    fields,
    columns,
    rows,
    splitsNames: layout.splitsNames,
    blanksClear: choices.blanks === "clear",
    notices: [...(ignored.length > 0 ? [leftOut] : []), ...(grid.notices ?? [])],
    ambiguousDate: ambiguous,
    problem: problemOf(layout, grid.header),
  };
}
