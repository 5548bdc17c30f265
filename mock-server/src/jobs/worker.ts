import { createTurns } from "../store/turns.js";
import { deliver } from "./deliver.js";
import { reasonOf, type Runtime } from "./runtime.js";
import { scanBlobs } from "./scan-blobs.js";
import { dueTime, fireTimer } from "./timers.js";
import type { QueueTrigger, TimerTrigger, Trigger } from "./triggers.js";

/** Looks for work that is due and runs it: in the background, or until there is none. */
export class Worker {
  readonly #runtime: Runtime;
  readonly #pollInterval: number;
  readonly #running: Map<Trigger, Set<Promise<void>>>;
  readonly #takeTurn = createTurns();
  #stopping = new AbortController();
  #poller?: ReturnType<typeof setInterval>;
  #isAwake = false;
  #lastComplaint?: string;

  constructor(runtime: Runtime, triggers: readonly Trigger[], pollInterval: number) {
    this.#runtime = runtime;
    this.#pollInterval = pollInterval;
    this.#running = new Map(triggers.map((trigger) => [trigger, new Set()]));
  }

  get isStarted(): boolean {
    return this.#poller !== undefined;
  }

  start(): void {
    if (this.#running.size > 0) this.#poller ??= setInterval(() => this.wake(), this.#pollInterval);
    this.wake();
  }

  /** Looks for work now, if the worker is started. */
  wake(): void {
    if (!this.isStarted || this.#isAwake) return;
    this.#isAwake = true;
    const look = async (): Promise<void> => {
      this.#isAwake = false;
      if (this.isStarted) await this.#round();
    };
    this.#takeTurn(look).catch((error: unknown) => this.#complain(error));
  }

  /** Takes no more work, aborts the signals of what is running, and waits for that to end. */
  async stop(): Promise<void> {
    clearInterval(this.#poller);
    this.#poller = undefined;
    await this.#takeTurn(() =>
      Promise.resolve(this.#stopping.abort(new Error("The worker is stopping."))),
    );
    await Promise.allSettled(this.#tasks());
    this.#stopping = new AbortController();
  }

  /** Works until nothing is due and nothing is running. */
  async drain(): Promise<void> {
    for (;;) {
      const busy = this.#tasks();
      const started = await this.#takeTurn(() => this.#round());
      if (busy.length + started + this.#tasks().length === 0) return;
      // What ended during the round may have left more work, so there is always one more look.
      const tasks = this.#tasks();
      if (tasks.length > 0) await Promise.race(tasks);
    }
  }

  /** Turns new blobs into messages. */
  scan(container: string): Promise<void> {
    const triggers = [...this.#running.keys()].filter(
      (each) => each.kind === "queue" && each.container === container,
    );
    return this.#takeTurn(async () => {
      for (const { queue } of triggers as QueueTrigger[])
        await scanBlobs(this.#runtime, container, queue, this.#stopping.signal);
    });
  }

  #tasks(): Promise<void>[] {
    return [...this.#running.values()].flatMap((tasks) => [...tasks]);
  }

  async #round(): Promise<number> {
    let started = 0;
    for (const [trigger, tasks] of this.#running) {
      const work =
        trigger.kind === "queue"
          ? await this.#takeMessages(trigger, tasks.size)
          : await this.#takeTimer(trigger, tasks.size);
      for (const task of work) {
        tasks.add(task);
        void task
          .catch((error: unknown) => this.#complain(error))
          .finally(() => this.#finished(tasks, task));
      }
      started += work.length;
    }
    return started;
  }

  #finished(tasks: Set<Promise<void>>, task: Promise<void>): void {
    tasks.delete(task);
    this.wake();
  }

  async #takeMessages(trigger: QueueTrigger, busy: number): Promise<Promise<void>[]> {
    const { queue, container } = trigger;
    const { signal } = this.#stopping;
    if (busy >= queue.concurrency) return [];
    if (container !== undefined) await scanBlobs(this.#runtime, container, queue, signal);
    const deliveries = await this.#runtime.backend.receive(
      queue.name,
      queue.concurrency - busy,
      queue.visibilityTimeout,
    );
    return deliveries.map((delivery) => deliver(this.#runtime, trigger, delivery, signal));
  }

  async #takeTimer(timer: TimerTrigger, busy: number): Promise<Promise<void>[]> {
    if (busy > 0 || (await dueTime(this.#runtime, timer)) === undefined) return [];
    const lease = await this.#runtime.backend.lease(`timer-${timer.name}`);
    return lease ? [fireTimer(this.#runtime, timer, lease, this.#stopping.signal)] : [];
  }

  /** A backend that is down would otherwise say so at every poll. */
  #complain(error: unknown): void {
    const complaint = reasonOf(error);
    if (complaint !== this.#lastComplaint)
      console.error(`Background work failed, and will be tried again: ${complaint}`);
    this.#lastComplaint = complaint;
  }
}
