import * as z from "zod/mini";
import type { MockStore } from "../data/mock-store.js";
import type { Jobs } from "./jobs.js";
import {
  checkName,
  decodeMessage,
  defineQueue,
  readPoison,
  type PoisonMessage,
  type Queue,
  type QueueOptions,
} from "./queue.js";
import type { JobBackend } from "./backend.js";
import { readSchedule } from "./schedule.js";

/** What every trigger's handler is given. */
export interface TriggerContext {
  readonly store: MockStore;
  readonly jobs: Jobs;
  /** Aborts when the worker stops, or when another has taken the work over. */
  readonly signal: AbortSignal;
}

/** What the handler of a message or a blob is given. */
export interface JobContext extends TriggerContext {
  /** The same on each try, so it can serve to make a job idempotent. */
  readonly id: string;
  /** From 1. */
  readonly attempt: number;
  /** Shows in the job's state, as a number from 0 to 1. */
  readonly setProgress: (share: number) => Promise<void>;
}

/** A run of a timer. */
export interface TimerRun {
  readonly scheduled: Date;
  /** The next occurrence; `null` if there is none. */
  readonly next: Date | null;
  /** Whether it was missed, as when no worker was running. */
  readonly isPastDue: boolean;
}

/** A handler for the messages of a queue. */
export interface QueueTrigger {
  readonly kind: "queue";
  readonly queue: Queue;
  /** The container whose new blobs fill the queue. */
  readonly container?: string;
  /** Decodes a message, and gives the function that handles it. */
  readonly prepare: (body: string, backend: JobBackend) => (job: JobContext) => unknown;
}

/** A handler that runs on a schedule. */
export interface TimerTrigger {
  readonly kind: "timer";
  readonly name: string;
  readonly schedule: string;
  readonly nextAfter: (time: number) => number | null;
  readonly run: (run: TimerRun, context: TriggerContext) => unknown;
}

/** Something that starts background work. */
export type Trigger = QueueTrigger | TimerTrigger;

/** Handles each message of a queue, at least once. A handler that throws is tried again. */
export function queueTrigger<T>(
  queue: Queue<T>,
  handler: (message: T, job: JobContext) => unknown,
): Trigger {
  return {
    kind: "queue",
    queue,
    prepare(body) {
      const message = decodeMessage(queue, body);
      return (job) => handler(message, job);
    },
  };
}

/** Handles the poisoned messages of a queue. These are retried without end, as they have nowhere to go. */
export function poisonTrigger<T>(
  queue: Queue<T>,
  handler: (poison: PoisonMessage<T>, job: JobContext) => unknown,
): Trigger {
  return {
    kind: "queue",
    queue: { ...queue, name: queue.poisonName, maxAttempts: Infinity },
    prepare: (body) => (job) => handler(readPoison(queue, body), job),
  };
}

/** The message that WebJobs uses for a blob. */
const BlobMessage = z.object({
  Type: z.literal("BlobTrigger"),
  FunctionId: z.string(),
  BlobType: z.string(),
  ContainerName: z.string(),
  BlobName: z.string(),
  ETag: z.string(),
});

/** Tells of one version of a blob. */
export type BlobMessage = z.infer<typeof BlobMessage>;

/** Handles each file that lands in a container or is replaced there, by way of the queue `<container>-blobs`. */
export function blobTrigger(
  container: string,
  handler: (file: File, job: JobContext) => unknown,
  options?: QueueOptions,
): Trigger {
  const name = `${checkName("container", container, 50)}-blobs`;
  const queue = {
    ...defineQueue(name, BlobMessage, options),
    poisonName: "webjobs-blobtrigger-poison",
  };
  return {
    kind: "queue",
    queue,
    container,
    prepare(body, backend) {
      const { BlobName, ETag } = decodeMessage(queue, body);
      return async (job) => {
        const blob = await backend.getBlob(container, BlobName);
        // A blob that was replaced has a message of its own.
        if (blob?.version === ETag) await handler(blob.file, job);
      };
    },
  };
}

/** Runs on a cron schedule, in UTC unless a zone is given. Runs never overlap. */
export function timerTrigger(
  name: string,
  schedule: string,
  run: (run: TimerRun, context: TriggerContext) => unknown,
  options: { readonly timeZone?: string } = {},
): Trigger {
  try {
    const nextAfter = readSchedule(schedule, options.timeZone ?? "UTC");
    return { kind: "timer", name, schedule, nextAfter, run };
  } catch (cause) {
    throw new RangeError(
      `${name}: "${schedule}" is no schedule (${(cause as Error).message}). It needs six fields, ` +
        'from seconds to weekdays, such as "0 0/5 * * * *", or five with no seconds.',
      { cause },
    );
  }
}
