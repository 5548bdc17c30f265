export { behave, hint } from "./behaviour/hints.js";
export type { Hint } from "./behaviour/hints.js";
export { override } from "./behaviour/override.js";
export type { MockCall, Override } from "./behaviour/override.js";
export type { LoggedCall } from "./call-log.js";
export { createMock } from "./create-mock.js";
export { createFactory, fake } from "./fake/factory.js";
export type { Factory, FactoryOptions, RuleContext, Rules } from "./fake/factory.js";
export type { Meanings } from "./fake/taught.js";
export { loadLocale } from "./fake/locales.js";
export type { Faults } from "./faults/fault-board.js";
export type { Fault, Scenario } from "./faults/fault.js";
export type { DataOptions, Mock, MockOptions } from "./mock.js";
export type { Collection, Query } from "./store/collection.js";
export type { MockStore } from "./run/mock-store.js";
export { memoryStore } from "./store/memory.js";
export type { Snapshot } from "./store/snapshot.js";
export { StoreError } from "./store/store.js";
export type { Store } from "./store/store.js";
export { defineCollection } from "./define-collection.js";
export type { CollectionDefinition, CollectionOptions } from "./define-collection.js";
export type { StoredValue } from "./store/value.js";
export type { Actor, MockAuth } from "./identity.js";
export type { BlobInfo, JobBackend } from "./jobs/backend.js";
export { Job } from "./jobs/job.js";
export type { Container, JobOptions, Jobs, TimerStatus } from "./jobs/jobs.js";
export { defineQueue } from "./jobs/queue.js";
export type { Queue, QueueOptions } from "./jobs/queue.js";
export { blobTrigger, poisonTrigger, queueTrigger, timerTrigger } from "./jobs/triggers.js";
export type {
  JobContext,
  PoisonMessage,
  TimerRun,
  Trigger,
  TriggerContext,
} from "./jobs/triggers.js";
