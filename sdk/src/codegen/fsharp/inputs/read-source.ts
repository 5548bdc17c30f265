import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { decodeFile } from "../../../wire/text-files.js";
import { diagnosticAt, Problem, type Report, type Source } from "../../diagnostics.js";
import { maxFileBytes } from "../../limits.js";

/** Reads a source or project file. Throws a `Problem` if it cannot. */
export function readSource(path: string, report: Report): Source {
  const bytes = readBytes(path);
  const { text, encoding } = decodeFile(bytes);
  if (text.includes("\0")) {
    const message = "This is not text in UTF-8, UTF-16 or Windows-1252.";
    throw new Problem({ file: path, message, fix: "Save the file as UTF-8." });
  }
  if (encoding === "windows-1252") {
    const message = "This file is not UTF-8, so it was read as Windows-1252.";
    report.notice({ file: path, message, fix: "If letters come out wrong, save it as UTF-8." });
  }
  const source = { path, text };
  if (encoding === "utf-8" && !isUtf8(bytes)) {
    const offset = text.indexOf("\uFFFD");
    const lines = text.slice(0, offset).split("\n");
    const place = { source, offset, line: lines.length, column: lines.at(-1)?.length ?? 0 };
    const message = "This file has a byte that is not UTF-8, which was read as U+FFFD.";
    report.notice(
      diagnosticAt(place, message, "Type that letter again, and save the file as UTF-8."),
    );
  }
  return source;
}

function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size <= maxFileBytes) return readFileSync(path);
  } catch (error) {
    const message = `This file cannot be read (${(error as Error).message}).`;
    throw new Problem({ file: path, message, fix: "Check its path and permissions." });
  }
  const message = `This file is larger than the limit of ${maxFileBytes / 2 ** 20} MiB.`;
  throw new Problem({ file: path, message, fix: "Split it, or leave it out of the inputs." });
}
