import { Person } from "@aesop/sdk/demo";
import { brokenRules } from "@aesop/sdk/internal";
import { tidy } from "../people.js";
import { CellProblem } from "./cells.js";
import { columns as allColumns } from "./columns.js";
import type { Sheet, SheetRow } from "./read-sheet.js";

/** Lays a row over a person, or gives every reason why it cannot. */
export function readPerson({ columns }: Sheet, { cells }: SheetRow, base: Person): Person | string {
  if (cells.slice(columns.length).some(Boolean)) {
    return "The row has more cells than the header. Put quotation marks around a cell that holds the separator.";
  }
  const reasons = new Map<string, string>();
  let person = base;
  for (const [index, column] of columns.entries()) {
    const cell = cells[index];
    // A cell that says what is stored leaves it alone, with any detail that a file cannot show.
    if (!column || cell === undefined || cell === column.write(base)) continue;
    try {
      if (cell.includes("\uFFFD")) throw new CellProblem("A letter is damaged. Type it again.");
      person = column.read(cell, person);
    } catch (error) {
      if (!(error instanceof CellProblem)) throw error;
      reasons.set(column.header, error.message);
    }
  }

  person = tidy(person);
  for (const { path, message } of brokenRules(Person, person)) {
    const header =
      allColumns.find(({ field }) => path.join(".").startsWith(field))?.header ?? "Row";
    if (!reasons.has(header)) reasons.set(header, message);
  }
  return reasons.size === 0 ? person : [...reasons].map((reason) => reason.join(": ")).join(" ");
}
