import type { Override } from "@aesop/mock-server";
import { ImportReport, Person, transferApi } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import { announcing } from "../changes.js";
import { columns } from "./columns.js";
import { writeCsv } from "./formats/csv.js";
import { choicesBox, inbox, listedImports, refusedBox } from "./import-job.js";
import { emptyTally } from "./judge.js";
import { previewOf } from "./preview.js";

/** People from contact files, and as CSV. */
export const transfer: Override = announcing(transferApi, {
  imports: ({ store }) =>
    store.collection(ImportReport).find({ descending: true, limit: listedImports }),

  preview: ({ body: { file }, query }, call) => previewOf(file, query, call),

  async startImport({ body: { file }, query }, { store, jobs }) {
    const report = await store
      .collection(ImportReport)
      .insert({ fileName: file.name, state: "waiting", problem: null, rows: 0, ...emptyTally() });
    await jobs.container(choicesBox).put(String(report.id), JSON.stringify(query));
    await jobs.container(inbox).put(String(report.id), file);
    return report;
  },

  async refusedRows({ params: { id } }, { store, jobs }) {
    const report = await store.collection(ImportReport).get(id);
    const rows = await jobs.container(refusedBox).get(String(id));
    if (!report || !rows) throw refuse(404, "No refused rows are kept for this import.");
    const name = `${report.fileName.replace(/\.\w+$/, "")} (refused).csv`;
    return new File([rows], name, { type: rows.type });
  },

  async export({ store }) {
    const people = await store.collection(Person).find();
    const rows = people.map((person) => columns.map(({ write }) => write(person)));
    return writeCsv("people.csv", [columns.map(({ header }) => header), ...rows]);
  },
});
