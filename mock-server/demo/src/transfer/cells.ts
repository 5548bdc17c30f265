import { fold } from "../fold.js";

/** A cell that cannot be read. Its message says why, and what to write. */
export class CellProblem extends Error {}

/** Text without its case, accents, spaces and punctuation. */
export const simplify = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, "");

/** A cell as a message shows it. */
export const quoted = (text: string): string =>
  `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** One of some names, however it is spelled. */
export function readChoice<Name extends string>(text: string, names: readonly Name[]): Name {
  const found = names.find((name) => simplify(name) === simplify(text));
  if (found) return found;
  throw new CellProblem(`${quoted(text)} is not one of ${names.join(", ")}.`);
}

/** Yes or no. */
export function readBoolean(text: string): boolean {
  if (/^(yes|y|true|1|x|oui|vrai|ja|wahr|s[ií]|verdadero)$/i.test(text)) return true;
  if (/^(no|n|false|0|non|faux|nein|falsch|falso)$/i.test(text)) return false;
  throw new CellProblem(`${quoted(text)} is not yes or no.`);
}

/** A whole number, which a spreadsheet may have given decimals. */
export function readWholeNumber(text: string): number {
  const plain = text.normalize("NFKC");
  if (/^\d{1,9}([.,]00?)?$/.test(plain)) return parseInt(plain, 10);
  throw new CellProblem(`${quoted(text)} is not a whole number.`);
}

/** An address, also from `Ada <ada@example.com>`, a `mailto:` link, or a list of several. */
export function readEmail(text: string): string {
  const [first = ""] = (/<([^<>]*)>/.exec(text)?.[1] ?? text).split(/;|:::/);
  return first.trim().replace(/^mailto:([^?]*).*/i, "$1");
}

/** A phone number, without the marks that phones and people put in it. */
export function readPhone(text: string): string {
  if (/\dE\+\d/i.test(text))
    throw new CellProblem(
      "A spreadsheet has rounded this number. Format the column as text, and type it again.",
    );
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/^\s*t[eé]l\.?\s*:?/i, "")
    .replace(/\p{Pd}/gu, "-")
    .replace(/\s*(ext(ension)?|poste|dw|#)\.?\s*(?=\d)/i, " x")
    .replace(/[\s/]+/g, " ")
    .trim();
}
