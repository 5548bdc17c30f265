import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { Problem, type Report, type Source } from "../diagnostics.js";
import { maxFileBytes } from "../limits.js";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Source starts with an ASCII character, so a zero byte beside it is UTF-16 without its mark.
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Decodes a file, drops its byte-order mark and makes every line end `\n`. */
export function decode(bytes: Uint8Array): { text: string; encoding: string } {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return { text: text.replace(/\r+\n|\r/g, "\n"), encoding };
}

/** Reads a source or project file. Throws a `Problem` if it cannot. */
export function readSource(path: string, report: Report): Source {
  const { text, encoding } = decode(readBytes(path));
  if (text.includes("\0")) {
    const message = "This is not text in UTF-8, UTF-16 or Windows-1252.";
    throw new Problem({ file: path, message, fix: "Save the file as UTF-8." });
  }
  if (encoding === "windows-1252") {
    const message = "This file is not UTF-8, so it was read as Windows-1252.";
    report.notice({ file: path, message, fix: "If letters come out wrong, save it as UTF-8." });
  }
  return { path, text };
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
