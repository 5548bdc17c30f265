// Phones still write vCard 2.1, which the parser does not know. Two spellings set it apart.
import { readText } from "@aesop/sdk/demo";

function decodeQuotedPrintable(value: string, charset: string | undefined): string {
  const text = value.replace(/(=[\da-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split("="), (hex) => parseInt(hex, 16));
    if (!charset) return readText(bytes).text;
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(charset);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  });
  return text.replace(/\r\n?|\n/g, "\\n");
}

/** Whether a line's text is written in the manner of `M=C3=BCller`. */
export const isQuotedPrintable = (line: string): boolean =>
  /QUOTED-PRINTABLE/i.test(line.slice(0, Math.max(0, line.indexOf(":"))));

/** A whole line as later versions spell it: `TEL;CELL:` becomes `TEL;TYPE=CELL:`, and its text is decoded. */
export function modernised(line: string): string {
  const [, head, value = ""] = /^([^:"]*):(.*)$/s.exec(line) ?? [];
  if (head === undefined) return line;
  const [name, ...given] = head.split(";");
  const parameters = given
    .filter((each) => !/^(ENCODING=|CHARSET=|QUOTED-PRINTABLE$)/i.test(each))
    .map((each) => (each.includes("=") ? each : `TYPE=${each}`));
  const charset = /;CHARSET=([\w-]+)/i.exec(head)?.[1];
  const text = isQuotedPrintable(line) ? decodeQuotedPrintable(value, charset) : value;
  return `${[name, ...parameters].join(";")}:${text}`;
}
