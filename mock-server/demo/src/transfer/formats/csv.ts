import Papa from "papaparse";
import { protect, unprotect } from "../spreadsheet-text.js";
import {
  checkRowCount,
  FileProblem,
  gridOf,
  headerLines,
  likeliestHeader,
  type Grid,
  type Row,
} from "./grid.js";

const delimiters = [",", ";", "\t", "|"];
/** Without it, Excel reads UTF-8 as the computer's own code page. */
const byteOrderMark = "\uFEFF";

function cutRows(text: string, delimiter: string, firstLine: number): Row[] {
  const rows: Row[] = [];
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
      checkRowCount(rows.length - 1);
      line += data.join("").split("\n").length;
    },
  });
  return rows;
}

/** Reads CSV in any common dialect. Titles may come before its header. Throws a `FileProblem`. */
export function readCsv(text: string): Grid {
  const lines = text.split("\n", headerLines);
  const { line, delimiter } = likeliestHeader(
    lines.flatMap((content, index) =>
      delimiters.map((each) => {
        const [cells = []] = Papa.parse<string[]>(content.slice(0, 10_000), {
          delimiter: each,
        }).data;
        return { line: index + 1, cells, delimiter: each };
      }),
    ),
  );
  const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return gridOf(cutRows(text.slice(offset), delimiter, line));
}

/** A CSV file that a spreadsheet opens as it is, and in which it runs nothing. */
export function writeCsv(name: string, rows: readonly (readonly string[])[]): File {
  // Every cell is quoted, so that none can be split by a spreadsheet that expects semicolons.
  const csv = Papa.unparse(
    rows.map((cells) => cells.map(protect)),
    { quotes: true },
  );
  return new File([byteOrderMark, csv, "\r\n"], name, { type: "text/csv;charset=utf-8" });
}
