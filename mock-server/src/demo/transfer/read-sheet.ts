import { decodeFile } from "@aesop/sdk/internal";
import Papa from "papaparse";
import { columnNamed, requiredColumns, type Column } from "./columns.js";
import { unprotect } from "./spreadsheet-text.js";

/** A file of which nothing can be imported. Its message says why, and what to do. */
export class FileProblem extends Error {}

/** A row that is not blank, and the line on which it starts. */
export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A people file, cut into cells. */
export interface Sheet {
  /** The column under each cell of the header, where it is a known one. */
  readonly columns: readonly (Column | undefined)[];
  readonly rows: readonly SheetRow[];
  readonly notices: string[];
}

const maxRows = 50_000;
/** How far down the header may be. */
const headerLines = 30;
const delimiters = [",", ";", "\t", "|"];

const countRequired = (cells: readonly string[]): number =>
  requiredColumns.filter((column) => cells.some((cell) => columnNamed(cell) === column)).length;

/** The line and delimiter that give the most of the required columns. Titles may come before it. */
function findHeader(text: string): { line: number; offset: number; delimiter: string } {
  let closest: string[] = [];
  let offset = 0;
  for (const [index, line] of text.split("\n", headerLines).entries()) {
    for (const delimiter of delimiters) {
      const [cells = []] = Papa.parse<string[]>(line.slice(0, 10_000), { delimiter }).data;
      if (countRequired(cells) === requiredColumns.length)
        return { line: index + 1, offset, delimiter };
      if (countRequired(cells) > countRequired(closest)) closest = cells;
    }
    offset += line.length + 1;
  }
  const missing = requiredColumns.filter((column) => !closest.map(columnNamed).includes(column));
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
  const [header, ...rows] = cutRows(text.slice(offset), delimiter, line);
  const names = header?.cells ?? [];
  const columns = names.map(columnNamed);
  const repeated = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (repeated)
    throw new FileProblem(`Line ${line} has two columns for "${repeated.header}". Remove one.`);

  const notices: string[] = [];
  const ignored = names.filter((name, index) => name && !columns[index]);
  if (ignored.length > 0)
    notices.push(`These columns were left out: ${ignored.join(", ").slice(0, 500)}.`);
  if (encoding === "windows-1252") {
    notices.push("The file was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.");
  }
  return { columns, rows, notices };
}
