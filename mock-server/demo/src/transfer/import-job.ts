import {
  blobTrigger,
  defineCollection,
  defineQueue,
  queueTrigger,
  type Job,
  type JobContext,
} from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import { ImportChoices, ImportReport, transferApi } from "@aesop/sdk/demo";
import { announce } from "../changes.js";
import { wait } from "../wait.js";
import { writeCsv } from "./formats/csv.js";
import { FileProblem, type Grid } from "./formats/grid.js";
import { readContactFile } from "./formats/read-file.js";
import { Importer } from "./importer.js";
import { verdictsOn } from "./judge.js";
import { sheetOf, type Sheet } from "./sheet.js";

/** Where uploaded files wait, each named by the id of its report. */
export const inbox = "imports";

/** The report of each import. */
export const importReports = defineCollection(ImportReport, { name: "ImportReport", count: 0 });

/** Where the choices for an import wait, as JSON, under the same name as its file. */
export const choicesBox = "import-choices";

/** Where the refused rows of the listed imports are kept, as CSV. */
export const refusedBox = "refused-rows";

/** How many of the latest imports are listed. */
export const listedImports = 10;

const rowsPerStep = 100;
const importQueue = defineQueue("imports", fs.int32, { concurrency: 1 });

async function save(
  report: ImportReport,
  changes: Partial<ImportReport>,
  { store }: JobContext,
): Promise<void> {
  await store.collection(ImportReport).update(report.id, Object.assign(report, changes));
  await announce(store, transferApi);
}

/** Keeps the refused rows as the file had them, each after its reason. */
async function keepRefusedRows(
  id: number,
  grid: Grid,
  sheet: Sheet,
  job: JobContext,
): Promise<void> {
  const cellsAt = new Map(grid.rows.map(({ line, cells }) => [line, cells]));
  const rows = [["Why it was refused", ...grid.header.cells]];
  // A report lists only the first of them, so they are judged again.
  for await (const verdict of verdictsOn(sheet, job.store, job.signal)) {
    if (verdict.outcome === "refused")
      rows.push([verdict.reason, ...(cellsAt.get(verdict.line) ?? [])]);
  }
  await job.jobs.container(refusedBox).put(String(id), writeCsv("refused.csv", rows));
}

async function importFile(file: File, report: ImportReport, job: JobContext): Promise<void> {
  const chosen = await job.jobs.container(choicesBox).get(String(report.id));
  const choices = ImportChoices.parse(JSON.parse((await chosen?.text()) ?? "{}"));
  const grid = await readContactFile(file, choices.encoding);
  const sheet = sheetOf(grid, choices);
  const { rows, problem } = sheet;
  if (problem) throw new FileProblem(problem);
  // A second delivery keeps the notices of the rows that are done.
  const notices = [...new Set([...sheet.notices, ...report.notices])];
  const importer = new Importer(job.store, sheet);
  await save(report, { state: "running", problem: null, rows: rows.length, notices }, job);
  // A second delivery goes on where the first one stopped.
  const handled = report.added + report.updated + report.unchanged + report.refused;
  for (let start = handled; start < rows.length; start += rowsPerStep) {
    await importer.store(rows.slice(start, start + rowsPerStep), report);
    await save(report, {}, job);
    await job.setProgress((start + rowsPerStep) / rows.length);
    // Lets requests in between, and ends here if the worker is stopping.
    await wait(job.signal, 0);
  }
  if (report.refused > 0) await keepRefusedRows(report.id, grid, sheet, job);
  await save(report, { state: "done" }, job);
}

async function runImport(id: number, job: JobContext): Promise<void> {
  const files = job.jobs.container(inbox);
  const report = await job.store.collection(ImportReport).get(id);
  const file = await files.get(String(id));
  if (!report || !file) return;
  try {
    await importFile(file, report, job);
  } catch (error) {
    if (!job.signal.aborted)
      await save(report, { state: "failed", problem: (error as Error).message }, job);
    // Another try would not mend the file.
    if (!(error instanceof FileProblem)) throw error;
  }
  await files.delete(String(id));
  await job.jobs.container(choicesBox).delete(String(id));
  await job.jobs.container(refusedBox).delete(String(id - listedImports));
}

/** A file that lands in the inbox is queued, and the queue imports one file at a time. */
export const importTriggers = [
  blobTrigger(inbox, ({ name }, { jobs }) => jobs.send(importQueue, Number(name))),
  queueTrigger(importQueue, runImport),
];

/** What to call a job of either trigger. */
export const titleOfImportJob = ({ queue, text }: Job): string =>
  queue === importQueue.name ? `Import ${text}` : "Pick up an uploaded file";
