// Turns the cells of any program's export into those of Directory's own columns.
import { ImportField, type ImportChoices } from "@aesop/sdk/demo";
import { simplify } from "./cells.js";
import {
  allPhonesColumn,
  columns,
  requiredColumns,
  somePhonesColumn,
  type Column,
} from "./columns.js";
import { meaningOf, phoneKindIn, type Meaning } from "./headers.js";
import { splitName } from "./names.js";

type Cells = readonly string[];

/** A column of the file. */
interface Source extends Meaning {
  readonly index: number;
  readonly header: string;
  /** Whether the user has said what it holds. */
  readonly isChosen?: boolean;
}

/** Which of Directory's columns a file has, and how a row gives their cells. */
export interface Layout {
  /** What each of the file's columns is taken for. */
  readonly fields: readonly ImportField[];
  readonly columns: readonly Column[];
  /** The required columns that it lacks. */
  readonly missing: readonly Column[];
  /** A header that says the same as an earlier one, so that it is not clear which to take. */
  readonly repeated?: string;
  /** The positions of the columns that were not understood. */
  readonly unknown: readonly number[];
  /** Whether first and last names come from one column, so that their border is a guess. */
  readonly splitsNames: boolean;
  readonly cellsOf: (cells: Cells) => string[];
}

/** What programs write for nothing. */
const isBlank = (cell = ""): boolean => /^(|n\/a|-+|0{1,2}[./]0{1,2}[./]0{2,4})$/i.test(cell);
const isNamePart = (field: string): boolean => field === "firstName" || field === "lastName";
const isAddressPart = (field: string): boolean => field.startsWith("address.");

/** A lone `Name`, `Nom` or `Nombre` is the whole name; beside one half, it is the other. */
function sourcesIn(headers: Cells, { column = [] }: ImportChoices): Source[] {
  const choices = new Map(column.map((each) => [parseInt(each, 10) - 1, each.split(":")[1]]));
  const sources = headers.map((header, index): Source => {
    const field = ImportField.safeParse(choices.get(index)).data;
    return { ...(field ? { field, isChosen: true } : meaningOf(header)), index, header };
  });
  const [missing, ...others] = (["firstName", "lastName"] as const).filter(
    (field) => !sources.some((source) => source.field === field),
  );
  return sources.map((source) =>
    source.field === "name" && !source.isChosen && missing && others.length === 0
      ? { ...source, field: missing }
      : source,
  );
}

/** Google has the kind of `Phone 1 - Value` under `Phone 1 - Label`. */
function labelIndexOf(headers: Cells, { header }: Source): number {
  const stem = /^(.*)value$/.exec(simplify(header))?.[1];
  return headers.findIndex((each) => [`${stem}label`, `${stem}type`].includes(simplify(each)));
}

const holdsAllPhones = ({ header }: Source): boolean =>
  simplify(header) === simplify(allPhonesColumn.header);

/** The numbers in one cell, each as `Kind: number`. */
function phonesIn(source: Source, cell = "", label = source.header): string[] {
  if (isBlank(cell) || /fax/i.test(label)) return [];
  return cell
    .replace(/;\s*ext=/gi, " x")
    .split(/:::|[;\n]|,(?!\d+E\+)/)
    .map((part) => part.trim().replace(/^tel:/i, ""))
    .filter(Boolean)
    .map((part) => (part.includes(":") ? part : `${phoneKindIn(label)}: ${part}`));
}

/** Of the addresses that a row fills, the first of those with the most parts. */
function fullestPlace(filled: readonly Source[]): string | undefined {
  const parts = filled.filter(({ field, isChosen }) => isAddressPart(field) && !isChosen);
  const sizeOf = ({ place }: Source): number =>
    new Set(parts.filter((each) => each.place === place).map(({ field }) => field)).size;
  return [...parts].sort((a, b) => sizeOf(b) - sizeOf(a))[0]?.place;
}

/** The text for a field, from the first of its columns that a row fills. */
function textIn(sources: readonly Source[], field: string, cells: Cells): string {
  // A name or a note may well be a dash.
  const isFree = field === "notes" || isNamePart(field);
  const filled = sources.filter(({ index }) => (isFree ? cells[index] : !isBlank(cells[index])));
  // The parts of a business and of a home address are never mixed.
  const place = fullestPlace(filled);
  const own = filled.filter(
    (each) =>
      each.field === field && (!isAddressPart(field) || !each.place || each.place === place),
  );
  // Outlook has an Exchange path where a colleague's first email would be.
  const usable = own.find(({ index }) => field !== "email" || cells[index]?.includes("@"));
  const first = own.find(({ isChosen }) => isChosen) ?? usable ?? own[0];
  if (!first) {
    const whole = isNamePart(field) && filled.find((each) => each.field === "name");
    return whole ? splitName(cells[whole.index] ?? "")[field === "firstName" ? 0 : 1] : "";
  }
  if (field === "notes") return own.map(({ index }) => cells[index]).join("\n");
  if (!isAddressPart(field)) return cells[first.index] ?? "";
  const linesOf = ({ index }: Source): string[] =>
    (cells[index] ?? "").replace(/ ::: .*/s, "").split(/\s*\n\s*/);
  const parts = own.filter(
    (each) => each === first || each.continues || each.isChosen || first.isHouseNumber,
  );
  const lines = [first, ...parts.filter((each) => each !== first)].filter(
    (each) => !each.isHouseNumber,
  );
  const numbers = own.filter((each) => each.isHouseNumber).flatMap(linesOf);
  const [line = "", ...further] = lines.flatMap(linesOf);
  return [[line, ...numbers].join(" ").trim(), ...further].join(", ");
}

function repeatedIn(sources: readonly Source[]): string | undefined {
  const single = sources.filter(({ field, place }) => field !== "phones" && !place);
  const names = single.map(({ field, header }) => `${field} ${simplify(header)}`);
  return single.find((each, at) => !each.isChosen && names.indexOf(names[at] ?? "") < at)?.header;
}

/** The layout of a file with these headers. */
export function layoutOf(headers: Cells, choices: ImportChoices = {}): Layout {
  const all = sourcesIn(headers, choices);
  const sources = all.filter(({ field }) => field !== "none");
  const has = (field: string): boolean => sources.some((source) => source.field === field);
  const phones = sources.filter(({ field }) => field === "phones");
  const labels = phones.map((source) => labelIndexOf(headers, source));
  const replacesPhones = choices.blanks === "clear" || phones.some(holdsAllPhones);
  const present = columns
    .filter(({ field }) => has(field) || (isNamePart(field) && has("name")))
    .map((column) => (column === allPhonesColumn && !replacesPhones ? somePhonesColumn : column));

  function cellOf({ field }: Column, cells: Cells): string {
    if (field !== "phones") return textIn(sources, field, cells);
    return phones
      .flatMap((source, at) => phonesIn(source, cells[source.index], cells[labels[at] ?? -1]))
      .join("; ");
  }

  return {
    fields: all.map(({ field }) => field),
    columns: present,
    missing: requiredColumns.filter((column) => !present.includes(column)),
    repeated: repeatedIn(sources),
    unknown: all.flatMap(({ field, isChosen, index }) =>
      field === "none" && !isChosen && !labels.includes(index) ? index : [],
    ),
    splitsNames: !has("firstName") && !has("lastName"),
    cellsOf: (cells) => present.map((column) => cellOf(column, cells)),
  };
}
