import { ImportReport, Person, transferApi } from "@aesop/sdk/demo";
import Papa from "papaparse";
import { announcing } from "../changes.js";
import { columns } from "./columns.js";
import { clearingImports, inbox } from "./import-job.js";
import { protect } from "./spreadsheet-text.js";

const listedImports = 10;
/** Without it, Excel reads UTF-8 as the computer's own code page. */
const byteOrderMark = "\uFEFF";

/** People as CSV, in and out. */
export const transfer = announcing(transferApi, {
  imports: ({ store }) =>
    store.collection(ImportReport).find({ descending: true, limit: listedImports }),

  async startImport({ body: { file }, query }, { store, jobs }) {
    const counts = { rows: 0, added: 0, updated: 0, unchanged: 0, refused: 0 };
    const report = await store.collection(ImportReport).insert({
      fileName: file.name,
      state: "waiting",
      problem: null,
      ...counts,
      refusals: [],
      notices: [],
    });
    if (query.blanks === "clear") await clearingImports(store).update((ids) => [...ids, report.id]);
    await jobs.container(inbox).put(String(report.id), file);
    return report;
  },

  async export({ store }) {
    const people = await store.collection(Person).find();
    const rows = people.map((person) => columns.map(({ write }) => protect(write(person))));
    // Every cell is quoted, so that none can be split by a spreadsheet that expects semicolons.
    const csv = Papa.unparse([columns.map(({ header }) => header), ...rows], { quotes: true });
    return new File([byteOrderMark, csv, "\r\n"], "people.csv", { type: "text/csv;charset=utf-8" });
  },
});
