// Decides what becomes of each row. A preview and an import ask the same judge.
import type { MockStore } from "@aesop/mock-server";
import { blankPerson, Person, type ImportReport } from "@aesop/sdk/demo";
import { wait } from "../wait.js";
import { readEmail } from "./cells.js";
import { columns, emailColumn } from "./columns.js";
import type { Row } from "./formats/grid.js";
import { readPerson } from "./read-person.js";
import type { Sheet } from "./sheet.js";

const maxListedRefusals = 1000;
const maxNotices = 100;
const rowsPerBreath = 500;
const defaulted = ["team", "employment", "hoursPerWeek"];

/** What becomes of a row. */
export type Verdict = { readonly line: number } & (
  | { readonly outcome: "refused"; readonly reason: string }
  | {
      readonly outcome: "added" | "updated" | "unchanged";
      readonly person: Person;
      readonly stored?: Person;
      readonly notices: readonly string[];
    }
);

/** The counts and remarks that a report and a preview share. */
export type Tally = Pick<ImportReport, Verdict["outcome"] | "refusals" | "notices">;

/** The tally of no rows. */
export const emptyTally = (): Tally => ({
  added: 0,
  updated: 0,
  unchanged: 0,
  refused: 0,
  refusals: [],
  notices: [],
});

/** Adds a verdict to a tally. */
export function count(tally: Tally, verdict: Verdict): void {
  tally[verdict.outcome]++;
  if (verdict.outcome === "refused") {
    if (tally.refused <= maxListedRefusals)
      tally.refusals.push({ line: verdict.line, reason: verdict.reason });
    return;
  }
  for (const notice of verdict.notices) {
    const text =
      tally.notices.length < maxNotices ? notice : "There were more notices than are listed.";
    if (!tally.notices.includes(text)) tally.notices.push(text);
  }
}

/** Everyone, by email. A search for each row would be quadratic. */
export async function peopleByEmail(store: MockStore): Promise<Map<string, Person>> {
  return new Map((await store.collection(Person).find()).map((person) => [person.email, person]));
}

/** Makes the judge of a sheet's rows. A row finds its person by email, so storing it twice adds nobody. */
export function judgeOf(sheet: Sheet): (row: Row, known: ReadonlyMap<string, Person>) => Verdict {
  const emailOf = ({ cells }: Row): string =>
    readEmail(cells[sheet.columns.indexOf(emailColumn)] ?? "")
      .normalize()
      .toLowerCase();
  const firstLines = new Map(sheet.rows.toReversed().map((row) => [emailOf(row), row.line]));
  const defaultsFor = ({ cells }: Row): string[] =>
    columns
      .filter((column) => defaulted.includes(column.field) && !cells[sheet.columns.indexOf(column)])
      .map(({ header, write }) => `New people with no ${header} were given ${write(blankPerson)}.`);

  return (row, known) => {
    const { line } = row;
    const stored = known.get(emailOf(row));
    const { person, refusal, lost } = readPerson(sheet, row, stored ?? blankPerson);
    if (refusal) return { line, outcome: "refused", reason: refusal };
    const firstLine = firstLines.get(emailOf(row));
    if (firstLine !== line) {
      const reason = `Email: line ${firstLine} has this address too. Keep one of the rows.`;
      return { line, outcome: "refused", reason };
    }
    const notices = lost.map((reason) => `A cell of line ${line} was left out. ${reason}`);
    if (!stored)
      return { line, outcome: "added", person, notices: [...notices, ...defaultsFor(row)] };
    const isSame = columns.every(({ write }) => write(person) === write(stored));
    return { line, outcome: isSame ? "unchanged" : "updated", person, stored, notices };
  };
}

/** The verdict on each row, as things stand. It lets other requests in between. */
export async function* verdictsOn(
  sheet: Sheet,
  store: MockStore,
  signal: AbortSignal,
): AsyncIterable<Verdict> {
  const [judge, known] = [judgeOf(sheet), await peopleByEmail(store)];
  for (const [index, row] of sheet.rows.entries()) {
    if (index % rowsPerBreath === rowsPerBreath - 1) await wait(signal, 0);
    yield judge(row, known);
  }
}
