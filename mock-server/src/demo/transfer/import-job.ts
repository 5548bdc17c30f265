import { fs } from "@aesop/sdk";
import { ImportReport, transferApi } from "@aesop/sdk/demo";
import { wait } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import type { MockStore } from "../../run/mock-store.js";
import type { StoredValue } from "../../store/value.js";
import type { Job } from "../../jobs/job.js";
import { defineQueue } from "../../jobs/queue.js";
import { blobTrigger, queueTrigger, type JobContext } from "../../jobs/triggers.js";
import { defineCollection } from "../../define-collection.js";
import { announce } from "../changes.js";
import { Importer } from "./importer.js";
import { FileProblem, readSheet } from "./read-sheet.js";

/** Where uploaded files wait, each named by the id of its report. */
export const inbox = "imports";

/** The report of each import. */
export const importReports = defineCollection(ImportReport, { name: "ImportReport", count: 0 });

/** The ids of the imports in which a blank cell clears what is stored. */
export const clearingImports = (store: MockStore): StoredValue<number[]> =>
  store.value("imports.clearing", z.array(fs.int32), []);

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

async function importFile(file: File, report: ImportReport, job: JobContext): Promise<void> {
  const sheet = readSheet(new Uint8Array(await file.arrayBuffer()));
  const { rows } = sheet;
  // A second delivery keeps the notices of the rows that are done.
  const notices = [...new Set([...sheet.notices, ...report.notices])];
  const blanksClear = (await clearingImports(job.store).get()).includes(report.id);
  const importer = new Importer(job.store, sheet, blanksClear);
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
}

/** A file that lands in the inbox is queued, and the queue imports one file at a time. */
export const importTriggers = [
  blobTrigger(inbox, ({ name }, { jobs }) => jobs.send(importQueue, Number(name))),
  queueTrigger(importQueue, runImport),
];

/** What to call a job of either trigger. */
export const titleOfImportJob = ({ queue, text }: Job): string =>
  queue === importQueue.name ? `Import ${text}` : "Pick up an uploaded file";
