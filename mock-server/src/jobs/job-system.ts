import type { MockStore } from "../data/mock-store.js";
import type { Database } from "../store/database.js";
import { createTurns } from "../store/turns.js";
import { enqueue } from "./deliver.js";
import { EmbeddedBackend } from "./embedded-backend.js";
import type { Job } from "./job.js";
import type { JobOptions } from "./job-options.js";
import type { Container, Jobs, TimerStatus } from "./jobs.js";
import { Ledger } from "./ledger.js";
import { listPoisoned, requeue } from "./poison.js";
import { checkName, encodeMessage, readPoison, type PoisonMessage, type Queue } from "./queue.js";
import type { Runtime } from "./runtime.js";
import { timerState } from "./timers.js";
import type { TimerTrigger, Trigger } from "./triggers.js";
import { watchJobs } from "./watch-jobs.js";
import { Worker } from "./worker.js";

/** Azure hides a message for at most seven days. */
const longestDelay = 7 * 86_400_000;

const toDate = (time: number | null): Date | null => (time === null ? null : new Date(time));

function checkBlobName(name: string): string {
  // A client would read these segments as moves to another container.
  if (name.length <= 1024 && !/(^|\/)\.{0,2}(\/|$)|[\\\p{Cc}\p{Cs}]/u.test(name)) return name;
  throw new RangeError(
    `${JSON.stringify(name)} cannot name a blob. Leave out backslashes, control characters and empty or dotted segments.`,
  );
}

function checkDistinct(triggers: readonly Trigger[]): void {
  const labels = triggers.map((each) =>
    each.kind === "queue" ? `queue ${each.queue.name}` : `timer ${each.name}`,
  );
  const repeated = labels.find((label, index) => labels.indexOf(label) < index);
  if (repeated) throw new TypeError(`The ${repeated} has two triggers. Join them into one.`);
}

/** Joins a backend, a clock and a worker. */
export class JobSystem implements Jobs {
  readonly #runtime: Runtime;
  readonly #worker: Worker;
  readonly #timers: TimerTrigger[];
  readonly #queues = new Map<string, Queue>();
  readonly #pollInterval: number;
  readonly #takeTurn = createTurns();
  #advancedBy = 0;

  constructor(
    database: Database,
    store: MockStore,
    { triggers = [], backend: given, now: stoppedAt, pollInterval = 500 }: JobOptions = {},
  ) {
    checkDistinct(triggers);
    const now = (): number => (stoppedAt?.getTime() ?? Date.now()) + this.#advancedBy;
    const backend = given ?? new EmbeddedBackend(async () => (await database.open()).store, now);
    this.#runtime = {
      backend,
      now,
      ledger: new Ledger(backend, now),
      context: { store, jobs: this },
    };
    this.#worker = new Worker(this.#runtime, triggers, pollInterval);
    this.#timers = triggers.filter((each) => each.kind === "timer");
    this.#pollInterval = pollInterval;
    for (const each of triggers)
      if (each.kind === "queue") this.#queues.set(each.queue.name, each.queue);
  }

  get now(): Date {
    return new Date(this.#runtime.now());
  }

  async send<T>(queue: Queue<T>, message: T, { delay = 0 } = {}): Promise<string> {
    if (!(delay >= 0 && delay <= longestDelay))
      throw new RangeError(`${queue.name}: a delay is from 0 to 7 days, in milliseconds.`);
    const id = await enqueue(this.#runtime, queue, encodeMessage(queue, message), delay);
    this.#worker.wake();
    return id;
  }

  container(container: string): Container {
    const { backend } = this.#runtime;
    checkName("container", container);
    return {
      put: async (name, content) => {
        const blob =
          typeof content === "string" ? new Blob([content], { type: "text/plain" }) : content;
        await backend.putBlob(container, checkBlobName(name), blob);
        await this.#worker.scan(container);
        this.#worker.wake();
      },
      get: async (name) => (await backend.getBlob(container, checkBlobName(name)))?.file,
      list: async () =>
        (await backend.listBlobs(container)).sort((a, b) => (a.name < b.name ? -1 : 1)),
      delete: async (name) => backend.deleteBlob(container, checkBlobName(name)),
    };
  }

  async get(id: string): Promise<Job | undefined> {
    return (await this.#runtime.ledger.get(id))?.job;
  }

  async list(): Promise<Job[]> {
    return (await this.#runtime.ledger.list()).map(({ job }) => job);
  }

  events(signal?: AbortSignal): AsyncIterable<Job> {
    return watchJobs(this.#runtime.ledger, this.#pollInterval, signal);
  }

  timers(): Promise<TimerStatus[]> {
    const statuses = this.#timers.map(async (timer) => {
      const { schedule, next, last, error } = await timerState(this.#runtime, timer);
      return { name: timer.name, schedule, next: toDate(next), last: toDate(last), error };
    });
    return Promise.all(statuses);
  }

  async poisoned<T>(queue: Queue<T>): Promise<(PoisonMessage<T> & { id: string })[]> {
    // So that `requeue` knows a queue that has no trigger here.
    if (!this.#queues.has(queue.name)) this.#queues.set(queue.name, queue);
    return (await listPoisoned(this.#runtime, queue)).map(({ id, body }) => ({
      id,
      ...readPoison(queue, body),
    }));
  }

  async requeue(id: string): Promise<string | undefined> {
    const newId = await this.#takeTurn(() => requeue(this.#runtime, this.#queues.values(), id));
    this.#worker.wake();
    return newId;
  }

  async prune(before: Date): Promise<number> {
    const old = (await this.list()).filter(
      ({ state, updatedAt }) => state === "done" && updatedAt < before,
    );
    for (const { id } of old) await this.#runtime.ledger.delete(id);
    return old.length;
  }

  start(): void {
    this.#worker.start();
  }

  stop(): Promise<void> {
    return this.#worker.stop();
  }

  drain(): Promise<void> {
    return this.#worker.drain();
  }

  async advance(milliseconds: number): Promise<void> {
    if (!(milliseconds >= 0 && Number.isFinite(milliseconds)))
      throw new RangeError("The clock only moves forward, by a number of milliseconds.");
    const { now, backend } = this.#runtime;
    const end = now() + milliseconds;
    for (;;) {
      await this.drain();
      if (now() >= end) return;
      const timers = (await this.timers()).map(({ next }) => next?.getTime());
      const messages = await Promise.all(
        [...this.#queues.keys()].map(async (name) => backend.nextVisible?.(name)),
      );
      const stops = [...timers, ...messages].filter(
        (time): time is number => time !== undefined && time > now(),
      );
      this.#advancedBy += Math.min(end, ...stops) - now();
    }
  }

  /** Holds all work while the data under it is replaced, and sets the clock back. */
  async whileStopped(replace: () => Promise<void>): Promise<void> {
    const wasStarted = this.#worker.isStarted;
    await this.stop();
    this.#advancedBy = 0;
    try {
      await replace();
    } finally {
      if (wasStarted) this.start();
    }
  }
}
