import { defineApi, reply, route } from "@aesop/sdk";
import * as fs from "@aesop/sdk/fs";
import * as z from "zod/mini";
import { editors, members } from "./roles.js";
import { Encoding } from "./text.js";
import { upload } from "./upload.js";

/** The progress and outcome of one import. */
export const ImportReport = z.object({
  id: fs.int32,
  fileName: z.string(),
  state: z.enum(["waiting", "running", "done", "failed"]),
  /** Why the whole file could not be used. */
  problem: fs.option(z.string()),
  rows: fs.int32,
  added: fs.int32,
  updated: fs.int32,
  unchanged: fs.int32,
  refused: fs.int32,
  /** The first 1,000 refused rows. */
  refusals: z.array(z.object({ line: fs.int32, reason: z.string() })),
  /** What was assumed or left out. */
  notices: z.array(z.string()),
});
export type ImportReport = z.infer<typeof ImportReport>;

/** What a column of a file can be taken for, with its label. */
export const importFields = {
  name: "Whole name",
  firstName: "First name",
  lastName: "Last name",
  email: "Email",
  born: "Born",
  "address.street": "Street",
  "address.postalCode": "Postal code",
  "address.city": "City",
  phones: "Phone",
  team: "Team",
  employment: "Employment",
  isRemote: "Works remotely",
  hoursPerWeek: "Hours per week",
  startsAt: "Starts at",
  awayUntil: "Away until",
  colour: "Colour",
  notes: "Notes",
  none: "Leave out",
} as const;

/** What a column of a file is taken for. */
export type ImportField = keyof typeof importFields;
export const ImportField = z.enum(Object.keys(importFields) as ImportField[]);

const columnChoice = new RegExp(
  `^\\d{1,4}:(${ImportField.options.join("|").replaceAll(".", "\\.")})$`,
);

/** How a file is to be read, where that should not be worked out. */
export const ImportChoices = z.object({
  /** Whether a blank cell clears what is stored. By default it does not. */
  blanks: z.optional(z.enum(["keep", "clear"])),
  dates: z.optional(z.enum(["day-first", "month-first"])),
  encoding: z.optional(Encoding),
  /** Each is a column's position, from 1, and its field: `3:email`, or `3:none`. */
  column: z.optional(
    z.array(
      z.string().check(z.regex(columnChoice, "Write a position and a field, as in 3:email.")),
    ),
  ),
});
export type ImportChoices = z.infer<typeof ImportChoices>;

const { problem, rows, added, updated, unchanged, refused, refusals, notices } = ImportReport.shape;

/** What an import would do. */
export const ImportPreview = z.object({
  ...{ problem, rows, added, updated, unchanged, refused, refusals, notices },
  /** None for a workbook. */
  encoding: fs.option(Encoding),
  /** The file's columns, each with its first value. */
  columns: z.array(z.object({ header: z.string(), example: z.string(), field: ImportField })),
  /** A date such as `03/04/1991`, if its column does not show whether the day comes first. */
  ambiguousDate: fs.option(z.string()),
  /** The first 100 people who would be added, and the first 100 who would be changed. */
  changes: z.array(
    z.object({
      line: fs.int32,
      name: z.string(),
      email: z.string(),
      isNew: z.boolean(),
      fields: z.array(z.object({ label: z.string(), from: z.string(), to: z.string() })),
    }),
  ),
});
export type ImportPreview = z.infer<typeof ImportPreview>;

/** People from contact files, and as CSV. */
export const transferApi = defineApi("Transfer", {
  imports: route({
    method: "GET",
    path: "/api/imports",
    response: z.array(ImportReport),
    roles: members,
  }),
  startImport: route({
    method: "POST",
    path: "/api/imports",
    query: ImportChoices.shape,
    body: upload(10),
    response: ImportReport,
    status: 202,
    roles: editors,
  }),
  /** Tells what `startImport` would do with the same input, and writes nothing. */
  preview: route({
    method: "POST",
    path: "/api/imports/preview",
    query: ImportChoices.shape,
    body: upload(10),
    response: ImportPreview,
    roles: editors,
    read: true,
  }),
  /** The rows that an import refused, each with its reason, as CSV. */
  refusedRows: route({
    method: "GET",
    path: "/api/imports/{id}/refused.csv",
    params: { id: fs.int32 },
    response: reply.attachment(),
    roles: members,
  }),
  export: route({
    method: "GET",
    path: "/api/export.csv",
    response: reply.attachment(),
    roles: members,
  }),
});
