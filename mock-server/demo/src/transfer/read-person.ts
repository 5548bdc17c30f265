import { Person, slipsIn } from "@aesop/sdk/demo";
import { brokenRules } from "../checked.js";
import { tidy } from "../people/persons.js";
import { CellProblem } from "./cells.js";
import { requiredColumns, type Column } from "./columns.js";
import type { Row } from "./formats/grid.js";
import type { Sheet } from "./sheet.js";

/** What a row comes to. */
export interface Reading {
  readonly person: Person;
  /** Why the row cannot be stored, if it cannot. */
  readonly refusal?: string;
  /** Why each optional cell that was left out could not be used. */
  readonly lost: readonly string[];
}

/** Lays a row over a person. A blank cell leaves what is stored, unless blanks are to clear it. */
export function readPerson(
  { columns, blanksClear, splitsNames }: Sheet,
  { cells, damage }: Row,
  base: Person,
): Reading {
  if (damage) return { person: base, refusal: damage, lost: [] };
  const lostParts = new Set<string>();
  const problems = new Map<Column, string>();
  const read = (among: readonly Column[]): Person =>
    among.reduce((person, column) => {
      const cell = cells[columns.indexOf(column)] ?? "";
      // A cell that says what is stored leaves it alone, with any detail that a file cannot show.
      if (cell === column.write(base) || (cell === "" && !blanksClear)) return person;
      try {
        if (cell.includes("\uFFFD")) throw new CellProblem("A letter is damaged. Type it again.");
        return tidy(
          column.read(cell, person, (reason) => lostParts.add(`${column.header}: ${reason}`)),
        );
      } catch (error) {
        if (!(error instanceof CellProblem)) throw error;
        problems.set(column, error.message);
        return person;
      }
    }, base);

  const draft = read(columns);
  for (const { path, message } of [...brokenRules(Person, draft), ...slipsIn(draft, base)]) {
    const column = columns.find(({ field }) => path.join(".").startsWith(field));
    if (column && !problems.has(column)) problems.set(column, message);
  }
  const reasons = (areRequired: boolean): string[] =>
    [...problems].flatMap(([column, message]) =>
      requiredColumns.includes(column) === areRequired ? `${column.header}: ${message}` : [],
    );
  const person =
    problems.size === 0 ? draft : read(columns.filter((column) => !problems.has(column)));
  // A guess at where the last name starts must not undo what someone has settled.
  const { firstName, lastName } = base;
  const keepsName =
    splitsNames && `${person.firstName} ${person.lastName}` === `${firstName} ${lastName}`;
  return {
    person: keepsName ? { ...person, firstName, lastName } : person,
    refusal: reasons(true).join(" ") || undefined,
    lost: [...lostParts, ...reasons(false)],
  };
}
