import { unzipSync } from "fflate";
import type { CellValue, Sheet } from "hucre";
import { readXlsx } from "hucre/xlsx";
import { unprotect } from "../spreadsheet-text.js";
import { FileProblem, gridOf, headerLines, likeliestHeader, type Grid, type Row } from "./grid.js";

const maxUnpackedBytes = 100e6;

/** The reader holds each part to the size that the archive declares for it, unless that is zero. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let total = 0;
  unzipSync(bytes, {
    filter({ size, originalSize }) {
      // Deflate packs about a thousand bytes into one at best.
      total += originalSize || size * 1032;
      return false;
    },
  });
  if (total > maxUnpackedBytes)
    throw new FileProblem("The workbook unpacks to more than 100 MB. Save its sheet as CSV UTF-8.");
}

async function sheetsIn(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    checkUnpackedSize(bytes);
    const { sheets } = await readXlsx(bytes, {
      readStyles: true,
      sheets: ({ hidden, veryHidden }) => !hidden && !veryHidden,
    });
    return sheets;
  } catch (cause) {
    if (cause instanceof FileProblem) throw cause;
    const message =
      "This is no .xlsx workbook that can be read. In your spreadsheet, save it as CSV UTF-8.";
    throw new FileProblem(message, { cause });
  }
}

function textOf(value: CellValue, format = ""): string {
  if (value instanceof Date) {
    const [day = "", time = ""] = (value.toJSON() ?? "").slice(0, 19).split("T");
    // A time of day is a fraction of the calendar's first day.
    const isTime = /[hs]/i.test(format) && !/[dy]/i.test(format);
    return isTime ? time : `${day} ${time.replace("00:00:00", "")}`.trim();
  }
  // Postal codes and phones are often numbers whose first zero is only in their format.
  const digits = /^0[0#][0#\s"\\-]*$/.test(format) ? format.replace(/[^0#]/g, "").length : 0;
  const text = String(value ?? "").replace(/\r\n?/g, "\n");
  return unprotect(typeof value === "number" ? text.padStart(digits, "0") : text);
}

function rowsOf({ rows, cells: details }: Sheet): Row[] {
  return rows.flatMap((values, row) => {
    const end = values.findLastIndex((value) => value !== null) + 1;
    const cells = values
      .slice(0, end)
      .map((value, column) => textOf(value, details?.get(`${row},${column}`)?.style?.numFmt));
    return cells.some(Boolean) ? { line: row + 1, cells } : [];
  });
}

/** Reads the first sheet of an .xlsx file that has people. Throws a `FileProblem`. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid> {
  const sheets = (await sheetsIn(bytes))
    .map((sheet) => ({ name: sheet.name, rows: rowsOf(sheet) }))
    .filter(({ rows }) => rows.length > 0);
  const { sheet, index } = likeliestHeader(
    sheets.flatMap((each) =>
      each.rows.slice(0, headerLines).map((row, at) => ({ ...row, sheet: each, index: at })),
    ),
  );
  const notices = sheets.length > 1 ? [`Only the sheet "${sheet.name}" was read.`] : [];
  return { ...gridOf(sheet.rows.slice(index)), notices };
}
