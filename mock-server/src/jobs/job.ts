import { fs } from "@aesop/sdk";
import * as z from "zod/mini";

/** The state of the work on one message. */
export interface Job {
  id: string;
  queue: string;
  state: "queued" | "running" | "retrying" | "done" | "poisoned";
  /** The message, as text. */
  text: string;
  attempts: number;
  /** From 0 to 1, if the handler reports it. */
  progress: number | null;
  /** Why the last try failed. */
  error: string | null;
  createdAt: Date;
  updatedAt: Date;
  /** When a job that waits will next be tried. */
  nextAttemptAt: Date | null;
}

/** The schema of a `Job`, for routes that show it. */
export const Job = /* @__PURE__ */ fs.record<Job>("Job", {
  id: z.string(),
  queue: z.string(),
  state: z.enum(["queued", "running", "retrying", "done", "poisoned"]),
  text: z.string(),
  attempts: fs.int32,
  progress: fs.option(z.number()),
  error: fs.option(z.string()),
  createdAt: fs.dateTime,
  updatedAt: fs.dateTime,
  nextAttemptAt: fs.option(fs.dateTime),
});
