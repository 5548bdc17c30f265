import { encodingNames, readText, type Encoding } from "@aesop/sdk/demo";
import { readCsv } from "./csv.js";
import { FileProblem, type Grid } from "./grid.js";

/** A file's cells, and the encoding that its text was read in. A workbook has none. */
export interface ContactFile extends Grid {
  readonly encoding?: Encoding;
}

const isZip = ([first, second, third]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && third === 3;

/** Reads CSV, .xlsx or vCard, whatever the file's name. The larger parsers are loaded when needed. */
export async function readContactFile(file: Blob, given?: Encoding): Promise<ContactFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isZip(bytes)) return (await import("./workbook.js")).readWorkbook(bytes);

  const { text, encoding } = readText(bytes, given);
  if (text.includes("\0")) {
    const cure = given
      ? "Choose another encoding."
      : "In your spreadsheet, save it as CSV UTF-8, or as .xlsx with no password.";
    throw new FileProblem(`This is not a text file. ${cure}`);
  }
  if (text.trim() === "") throw new FileProblem("The file is empty.");
  const isVCard = /^\s*BEGIN:VCARD/i.test(text);
  const grid = isVCard ? (await import("./vcards.js")).readVCards(text) : readCsv(text);
  const notices =
    given || encoding.startsWith("utf")
      ? []
      : [
          `The file was read as ${encodingNames[encoding]}. If letters look wrong, choose another encoding, or save it as UTF-8.`,
        ];
  return { ...grid, encoding, notices };
}
