/** The text of a file, and the encoding that it was found to have. */
export interface DecodedFile {
  readonly text: string;
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
}

function encodingOf(bytes: Uint8Array): DecodedFile["encoding"] {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0xef && second === 0xbb) return "utf-8";
  // Files start with a Latin character, so a zero byte beside it is UTF-16 without its mark.
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  // One damaged byte must not garble every accent, and Windows-1252 is seldom valid UTF-8 by chance.
  const beyondAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  const valid = beyondAscii.replaceAll("\uFFFD", "").length;
  return valid * 2 >= beyondAscii.length ? "utf-8" : "windows-1252";
}

/** The text of a file in a known encoding, without a byte-order mark, and with every line ending `\n`. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replace(/\r\r?\n|\r/g, "\n");
}

/** Like `decodeAs`, in the encoding that the file is found to have. */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  const encoding = encodingOf(bytes);
  return { text: decodeAs(bytes, encoding), encoding };
}
