import {
  defineCollection,
  defineQueue,
  override,
  queueTrigger,
  timerTrigger,
  type Job,
} from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import { jobsApi, type JobState, type JobSummary } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import * as z from "zod/mini";
import { forgetExpiredSessions } from "./accounts/sessions.js";
import { forgetDeletedFiles } from "./files.js";
import { deletedPeople } from "./people/persons.js";
import { deletedTodos } from "./todos.js";
import { titleOfImportJob } from "./transfer/import-job.js";
import { wait } from "./wait.js";

const keepDoneJobs = 24 * 60 * 60 * 1000;
const listedJobs = 100;
const trialSteps = 4;

const Trial = z.object({ id: fs.int32, failuresLeft: fs.int32 });

/** The id of the trial that a new directory shows as an example. */
export const exampleTrial = 0;

/** The queue of trials, by their ids. */
export const trialQueue = defineQueue("trials", fs.int32, { maxAttempts: 3 });

/** The trials under way. They count their own failures, so that a poisoned one can pass on retry. */
export const trials = defineCollection(Trial, { name: "Trial", count: 0 });

/** Does no work, slowly enough to watch. */
export const trialTrigger = queueTrigger(trialQueue, async (id, { store, signal, setProgress }) => {
  for (let step = 1; step <= trialSteps; step++) {
    await wait(signal, 250);
    await setProgress(step / trialSteps);
  }
  const { failuresLeft = 0 } = (await store.collection(Trial).get(id)) ?? {};
  if (failuresLeft === 0) return store.collection(Trial).delete(id);
  await store.collection(Trial).update(id, { failuresLeft: failuresLeft - 1 });
  throw new Error("The trial failed, as it was told to.");
});

/** Each hour, empties the bins, and forgets expired sessions and the jobs that were done more than a day ago. */
export const cleanUp = timerTrigger("clean-up", "0 0 * * * *", async (_, { store, jobs }) => {
  await jobs.prune(new Date(jobs.now.getTime() - keepDoneJobs));
  await forgetExpiredSessions(store);
  for (const bin of [deletedPeople, deletedTodos]) await bin.empty(store, jobs.now);
  await forgetDeletedFiles({ store, jobs });
});

const states: Record<Job["state"], JobState> = {
  queued: "Queued",
  running: "Running",
  retrying: "Retrying",
  done: "Done",
  poisoned: "Poisoned",
};

function titleOf(job: Job): string {
  if (job.queue !== trialQueue.name) return titleOfImportJob(job);
  return job.text === String(exampleTrial) ? "An example job" : `Trial ${job.text}`;
}

function summarise(job: Job): JobSummary {
  const { id, attempts, progress, error, updatedAt } = job;
  const title = titleOf(job);
  return { id, title, state: states[job.state], attempts, progress, error, updatedAt };
}

/** Background work. */
export const jobs = override(jobsApi, {
  overview: async ({ jobs }) => ({
    // Work that still needs something is listed however old it is.
    jobs: (await jobs.list())
      .reverse()
      .filter(({ state }, index) => index < listedJobs || state !== "done")
      .map(summarise),
    nextCleanUp: (await jobs.timers())[0]?.next ?? null,
  }),
  async startTrial(failuresLeft, { store, jobs }) {
    const { id } = await store.collection(Trial).insert({ failuresLeft });
    await jobs.send(trialQueue, id);
  },
  async retry(id, { jobs }) {
    if (!(await jobs.requeue(id))) throw refuse(404, "This job is no longer poisoned.");
  },
});
