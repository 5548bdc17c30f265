import * as z from "zod/mini";

/** What each encoding that Directory reads is called. */
export const encodingNames = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16, big-endian",
  "windows-1252": "Windows-1252",
  macintosh: "Mac Roman",
  "windows-1250": "Windows-1250",
  "windows-1251": "Windows-1251",
} as const;

/** An encoding that Directory reads. */
export type Encoding = keyof typeof encodingNames;
export const Encoding = z.enum(Object.keys(encodingNames) as Encoding[]);

/** The Unicode encoding that a file has, or else Windows-1252. */
function encodingOf(bytes: Uint8Array): Encoding {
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
function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replace(/\r\r?\n|\r/g, "\n");
}

/** What a wrong code page makes of accents: a symbol beside a letter, or a capital after a small one. */
const oddity =
  /[\x80-\x9f]|\p{Ll}(?![A-Z])\p{Lu}|\p{L}[ƒˆ˜‚†‡‰¸¯˝˛ˇ˘˙˚·§¶¬√∂∑∏∫≈≠≤≥ﬁﬂ]|[ƒˆ˜‚†‡‰¸¯˝˛ˇ˘˙˚ﬁﬂ]\p{L}|[ŽŸ](?!\p{Ll})/gu;
const oddities = (text: string): number => text.slice(0, 1e6).match(oddity)?.length ?? 0;

/** The text of a user's file, in the encoding that is given or else in the likeliest. */
export function readText(
  bytes: Uint8Array,
  given?: Encoding,
): { text: string; encoding: Encoding } {
  const encoding = given ?? encodingOf(bytes);
  const found = { text: decodeAs(bytes, encoding), encoding };
  if (given || encoding !== "windows-1252") return found;
  const text = decodeAs(bytes, "macintosh");
  return oddities(text) < oddities(found.text) ? { text, encoding: "macintosh" } : found;
}
