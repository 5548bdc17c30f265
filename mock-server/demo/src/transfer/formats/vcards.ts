import { PhoneKind } from "@aesop/sdk/demo";
import ICAL from "ical.js";
import { phoneKindIn } from "../headers.js";
import { checkRowCount, type Grid, type Row } from "./grid.js";
import { isQuotedPrintable, modernised } from "./old-vcard.js";

type Value = string | Value[];
type Property = [
  name: string,
  parameters: Record<string, Value | undefined>,
  type: string,
  value: Value,
];

/** The lines of one card, unfolded. */
interface Card {
  readonly line: number;
  readonly lines: string[];
}

/** Photos and the like are never parsed. */
const wanted = /^([\w-]+\.)?(N|FN|EMAIL|BDAY|ADR|TEL|ORG|NOTE)[;:]/i;

function cardsIn(text: string): Card[] {
  const cards: Card[] = [];
  let [isQuoted, goesOn] = [false, false];
  for (const [index, line] of text.split("\n").entries()) {
    const lines = cards.at(-1)?.lines ?? [];
    const isFolded = goesOn || /^[ \t]/.test(line);
    if (!isFolded) isQuoted = isQuotedPrintable(line);
    const part = isFolded && !goesOn ? line.slice(1) : line;
    // Quoted-printable text has its own way to fold: an equals sign at the end of the line.
    goesOn = isQuoted && line.endsWith("=");
    if (/^BEGIN:VCARD\s*$/i.test(line)) checkRowCount(cards.push({ line: index + 1, lines: [] }));
    else lines.push((isFolded ? (lines.pop() ?? "") : "") + (goesOn ? part.slice(0, -1) : part));
  }
  return cards;
}

const textOf = (value: Value = ""): string =>
  Array.isArray(value)
    ? value.map(textOf).filter(Boolean).join(" ")
    : value.replaceAll("\\;", ";").trim();

const partOf = (property: Property | undefined, index: number): string =>
  textOf([property?.[3] ?? ""].flat()[index]);

const isPreferred = ([, { type, pref }]: Property): boolean =>
  pref !== undefined || /\bpref\b/i.test(textOf(type));

function birthdayIn(property: Property | undefined): string {
  const day = textOf(property?.[3]);
  // Apple writes a made-up year where none is known.
  return property?.[1]["x-apple-omit-year"]
    ? day.replace(/^\d{4}-?/, "--")
    : day.replace(/T.*/, "");
}

/** A card's cells, by their headers. */
function cellsOf(properties: readonly Property[]): Record<string, string> {
  const all = (name: string): Property[] => properties.filter((each) => each[0] === name);
  const one = (name: string): Property | undefined => all(name).find(isPreferred) ?? all(name)[0];
  const [name, address] = [one("n"), one("adr")];
  const phones = all("tel").filter(([, { type }]) => !/fax/i.test(textOf(type)));
  const numbers = (kind: PhoneKind): string =>
    phones
      .flatMap(([, { type }, , value]) => (phoneKindIn(textOf(type)) === kind ? textOf(value) : []))
      .join("\n");
  const hasNameParts = partOf(name, 0) !== "" && partOf(name, 1) !== "";
  return {
    "First name": hasNameParts ? partOf(name, 1) : "",
    "Last name": hasNameParts ? partOf(name, 0) : "",
    "Full name": textOf(one("fn")?.[3]) || textOf(name?.[3]),
    Email: textOf(one("email")?.[3]),
    Birthday: birthdayIn(one("bday")),
    Street: [2, 1, 0]
      .map((index) => partOf(address, index))
      .filter(Boolean)
      .join("\n"),
    "Postal code": partOf(address, 5),
    City: partOf(address, 3),
    ...Object.fromEntries(PhoneKind.options.map((kind) => [`${kind} phone`, numbers(kind)])),
    Company: partOf(one("org"), 0),
    Department: partOf(one("org"), 1),
    Notes: textOf(one("note")?.[3]),
  };
}

function propertyIn(line: string): Property {
  // As text, a day is handed on however it is spelled.
  const text = modernised(line).replace(/^(BDAY[^:]*?)(;VALUE=[\w-]+)?:/i, "$1;VALUE=text:");
  const parsed = ICAL.parse.property(text, ICAL.design.vcard3) as [...Property, ...string[]];
  const [name, parameters, type, value, ...rest] = parsed;
  // Many programs leave a comma unescaped, and the parser then cuts the text there.
  return [name, parameters, type, rest.length > 0 ? [value, ...rest].join(",") : value];
}

function rowOf({ line, lines }: Card): Row {
  try {
    const properties = lines.filter((each) => wanted.test(each)).map(propertyIn);
    return { line, cells: Object.values(cellsOf(properties)) };
  } catch (error) {
    const damage = `This card cannot be read (${(error as Error).message.slice(0, 100)}). Export it again.`;
    return { line, cells: [], damage };
  }
}

/** Reads vCards of version 2.1, 3 or 4, each as a row. Throws a `FileProblem`. */
export function readVCards(text: string): Grid {
  return { header: { line: 1, cells: Object.keys(cellsOf([])) }, rows: cardsIn(text).map(rowOf) };
}
