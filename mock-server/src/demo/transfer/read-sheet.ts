import { decodeFile } from "@aesop/sdk/internal";
import Papa from "papaparse";
import { settleDates, simplify } from "./cells.js";
import { requiredColumns, type Column } from "./columns.js";
import { meaningOf } from "./headers.js";
import { layoutOf } from "./layout.js";
import { unprotect } from "./spreadsheet-text.js";

/** A file of which nothing can be imported. Its message says why, and what to do. */
export class FileProblem extends Error {}

/** A row that is not blank, and the line on which it starts. */
export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether it has more cells than the header. */
  readonly isTooLong?: boolean;
}

/** A people file, cut into cells. */
export interface Sheet {
  /** The columns that the file has, in the order of each row's cells. */
  readonly columns: readonly Column[];
  readonly rows: readonly SheetRow[];
  readonly notices: string[];
}

const maxRows = 50_000;
/** How far down the header may be. */
const headerLines = 30;
const delimiters = [",", ";", "\t", "|"];

function missingIn(headers: readonly string[]): Column[] {
  const { columns } = layoutOf(headers);
  return requiredColumns.filter((column) => !columns.includes(column));
}

/** The line and delimiter that give the most of the required columns. Titles may come before it. */
function findHeader(text: string): { line: number; offset: number; delimiter: string } {
  let missing = requiredColumns;
  let offset = 0;
  for (const [index, line] of text.split("\n", headerLines).entries()) {
    for (const delimiter of delimiters) {
      const [cells = []] = Papa.parse<string[]>(line.slice(0, 10_000), { delimiter }).data;
      const lacking = missingIn(cells);
      if (lacking.length === 0) return { line: index + 1, offset, delimiter };
      if (lacking.length < missing.length) missing = lacking;
    }
    offset += line.length + 1;
  }
  const names = missing.map(({ header }) => `"${header}"`).join(", ");
  throw new FileProblem(
    `No header in the first ${headerLines} lines has ${names}. Add a line that names the columns.`,
  );
}

function cutRows(text: string, delimiter: string, firstLine: number): SheetRow[] {
  const rows: SheetRow[] = [];
  let line = firstLine;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      // After a stray quote nobody can tell where the later rows start.
      if (errors.length > 0) {
        throw new FileProblem(
          `Line ${line} has a quotation mark that is not closed. Close it, or double it inside a quoted cell.`,
        );
      }
      const cells = data.map(unprotect);
      if (cells.some(Boolean)) rows.push({ line, cells });
      if (rows.length > maxRows + 1)
        throw new FileProblem("The file has more than 50,000 rows. Split it.");
      line += data.join("").split("\n").length;
    },
  });
  return rows;
}

/** Reads a CSV file in any common encoding and dialect. Throws a `FileProblem`. */
export function readSheet(bytes: Uint8Array): Sheet {
  const { text, encoding } = decodeFile(bytes);
  if (text.includes("\0"))
    throw new FileProblem("This is not a text file. In your spreadsheet, save it as CSV UTF-8.");
  if (text.trim() === "") throw new FileProblem("The file is empty.");

  const { line, offset, delimiter } = findHeader(text);
  const [header, ...given] = cutRows(text.slice(offset), delimiter, line);
  const names = header?.cells ?? [];
  const simple = names.map(simplify);
  const repeated = names.find(
    (name, index) => meaningOf(name) && simple.indexOf(simplify(name)) < index,
  );
  if (repeated)
    throw new FileProblem(`Line ${line} has two columns for "${repeated}". Remove one.`);

  const { columns, cellsOf, ignored: unknown } = layoutOf(names);
  const table = given.map(({ cells }) => cellsOf(cells));
  const born = columns.findIndex(({ field }) => field === "born");
  const dates = born < 0 ? [] : settleDates(table.map((cells) => cells[born] ?? ""));
  const rows = given.map(({ line, cells }, index): SheetRow => ({
    line,
    cells: (table[index] ?? []).map((cell, column) =>
      column === born ? (dates[index] ?? cell) : cell,
    ),
    isTooLong: cells.slice(names.length).some(Boolean),
  }));

  const notices: string[] = [];
  const ignored = unknown.filter((name) => given.some(({ cells }) => cells[names.indexOf(name)]));
  if (ignored.length > 0)
    notices.push(`These columns were left out: ${ignored.join(", ").slice(0, 500)}.`);
  if (encoding === "windows-1252") {
    notices.push("The file was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.");
  }
  return { columns, rows, notices };
}
