// Turns the cells of any program's export into those of Directory's own columns.
import { simplify } from "./cells.js";
import { columns, type Column } from "./columns.js";
import { meaningOf, phoneKindIn, type Meaning } from "./headers.js";

type Cells = readonly string[];
type Source = Meaning & { readonly index: number };

/** Which of Directory's columns a file has, and how a row gives their cells. */
export interface Layout {
  readonly columns: readonly Column[];
  readonly cellsOf: (cells: Cells) => string[];
  /** The headers that nothing is taken from. */
  readonly ignored: readonly string[];
}

/** What programs write for nothing. */
const isBlank = (cell = ""): boolean => /^(|n\/a|-+|0{1,2}[./]0{1,2}[./]0{2,4})$/i.test(cell);
const particles = /^(de|del|della|di|da|dos|du|la|le|van|von|der|den|ten|ter|bin|al)$/i;

/** `Ada Lovelace`, `Lovelace, Ada` or `Jan van der Berg` as a first and a last name. */
function splitName(name: string): [first: string, last: string] {
  const [last = "", ...firsts] = name.split(",");
  if (firsts.length > 0) return [firsts.join(" ").trim(), last.trim()];
  const words = name.split(/\s+/);
  const particle = words.findIndex((word, index) => index > 0 && particles.test(word));
  const start = particle > 0 ? particle : Math.max(1, words.length - 1);
  return [words.slice(0, start).join(" "), words.slice(start).join(" ")];
}

/** A lone `Name`, `Nom` or `Nombre` is the whole name; beside one half, it is the other. */
function sourcesIn(headers: Cells): Source[] {
  const sources = headers.flatMap((header, index) => {
    const meaning = meaningOf(header);
    return meaning ? { ...meaning, index } : [];
  });
  const [missing, ...others] = ["firstName", "lastName"].filter(
    (field) => !sources.some((source) => source.field === field),
  );
  return sources.map((source) =>
    source.field === "name" && missing && others.length === 0
      ? { ...source, field: missing }
      : source,
  );
}

/** Google has the kind of `Phone 1 - Value` under `Phone 1 - Label`. */
function labelIndexOf(headers: Cells, { index }: Source): number {
  const stem = /^(.*)value$/.exec(simplify(headers[index] ?? ""))?.[1];
  return headers.findIndex((header) => [`${stem}label`, `${stem}type`].includes(simplify(header)));
}

/** The layout of a file with these headers. */
export function layoutOf(headers: Cells): Layout {
  const sources = sourcesIn(headers);
  const having = (field: string): Source[] => sources.filter((source) => source.field === field);
  const isNamePart = ({ field }: Column): boolean => field === "firstName" || field === "lastName";
  const present = columns.filter(
    (column) =>
      having(column.field).length > 0 || (isNamePart(column) && having("name").length > 0),
  );
  const labels = new Map(having("phones").map((source) => [source, labelIndexOf(headers, source)]));

  function phonesIn(cells: Cells): string {
    const numbers = [...labels].flatMap(([{ index, phoneKind }, label]) => {
      if (isBlank(cells[index])) return [];
      const kind = label < 0 ? phoneKind : phoneKindIn(cells[label] ?? "");
      const parts = (cells[index] ?? "")
        .split(/:::|[;\n]|,(?!\d+E\+)/)
        .filter((part) => part.trim());
      return parts.map((part) =>
        part.includes(":") || !kind ? part.trim() : `${kind}: ${part.trim()}`,
      );
    });
    return numbers.join("; ");
  }
  function cellOf(column: Column, cells: Cells): string {
    const { field } = column;
    if (field === "phones") return phonesIn(cells);
    // A name or a note may well be a dash.
    const isFree = field === "notes" || isNamePart(column);
    const filled = sources.filter(({ index }) => (isFree ? cells[index] : !isBlank(cells[index])));
    // The parts of a business and of a home address are never mixed.
    const group = field.startsWith("address.")
      ? (filled.find((source) => source.field.startsWith("address."))?.group ?? "")
      : "";
    const [own, whole] = [field, "name"].map((wanted) =>
      filled.find((source) => source.field === wanted && (source.group ?? "") === group),
    );
    if (own) return cells[own.index] ?? "";
    return whole && isNamePart(column)
      ? splitName(cells[whole.index] ?? "")[field === "firstName" ? 0 : 1]
      : "";
  }

  const used = new Set([...sources.map(({ index }) => index), ...labels.values()]);
  return {
    columns: present,
    cellsOf: (cells) => present.map((column) => cellOf(column, cells)),
    ignored: headers.filter((header, index) => header && !used.has(index)),
  };
}
