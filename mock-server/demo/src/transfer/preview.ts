import type { MockCall } from "@aesop/mock-server";
import { blankPerson, type ImportChoices, type ImportPreview, type Person } from "@aesop/sdk/demo";
import { columns, requiredColumns } from "./columns.js";
import { FileProblem } from "./formats/grid.js";
import { readContactFile } from "./formats/read-file.js";
import { count, emptyTally, verdictsOn } from "./judge.js";
import { sheetOf } from "./sheet.js";

const listedChanges = 100;

const shortened = (text = ""): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** For a new person, all that is filled in beside the name and the email. */
function changeOf(line: number, person: Person, stored?: Person): ImportPreview["changes"][number] {
  const fields = columns
    .filter((column) => stored ?? !requiredColumns.includes(column))
    .map(({ header, write }) => ({
      label: header,
      from: write(stored ?? blankPerson),
      to: write(person),
    }))
    .filter(({ from, to }) => from !== to)
    .map(({ label, from, to }) => ({
      label,
      from: stored ? shortened(from) : "",
      to: shortened(to),
    }));
  return {
    line,
    name: `${person.firstName} ${person.lastName}`,
    email: person.email,
    isNew: !stored,
    fields,
  };
}

/** What an import of a file would do, as things stand. */
export async function previewOf(
  file: File,
  choices: ImportChoices,
  { store, signal }: Pick<MockCall, "store" | "signal">,
): Promise<ImportPreview> {
  const preview: ImportPreview = {
    ...emptyTally(),
    ...{ rows: 0, columns: [], changes: [] },
    ...{ problem: null, encoding: choices.encoding ?? null, ambiguousDate: null },
  };
  const grid = await readContactFile(file, choices.encoding).catch((error: unknown) => {
    if (!(error instanceof FileProblem)) throw error;
    preview.problem = error.message;
  });
  if (!grid) return preview;

  const sheet = sheetOf(grid, choices);
  preview.encoding = grid.encoding ?? null;
  preview.columns = sheet.fields.map((field, index) => ({
    field,
    header: shortened(grid.header.cells[index]),
    example: shortened(grid.rows.find(({ cells }) => cells[index])?.cells[index]),
  }));
  if (sheet.problem) return { ...preview, problem: sheet.problem };

  preview.notices.push(...sheet.notices);
  for await (const verdict of verdictsOn(sheet, store, signal)) {
    count(preview, verdict);
    const isChange = verdict.outcome === "added" || verdict.outcome === "updated";
    if (isChange && preview[verdict.outcome] <= listedChanges)
      preview.changes.push(changeOf(verdict.line, verdict.person, verdict.stored));
  }
  return { ...preview, rows: sheet.rows.length, ambiguousDate: sheet.ambiguousDate ?? null };
}
