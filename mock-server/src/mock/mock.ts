import type { Api, ArgsOf, Endpoint, Placement, ResultOf } from "@aesop/sdk";
import type { HandlerOptions } from "@aesop/sdk/server";
import type { Faker } from "@faker-js/faker";
import type { RequestHandler } from "msw";
import type { CollectionDefinition } from "../data/define-collection.js";
import type { MockStore } from "../data/mock-store.js";
import type { DayOption } from "../fake/reference-day.js";
import type { Meanings } from "../fake/scope.js";
import type { JobOptions } from "../jobs/job-options.js";
import type { Jobs } from "../jobs/jobs.js";
import type { Store } from "../store/store.js";
import type { LoggedCall } from "./call-log.js";
import type { Target } from "./faults/fault.js";
import type { Faults, FaultSettings } from "./faults/fault-board.js";
import type { Actor, MockAuth } from "./identity.js";
import type { Override } from "./overrides/override.js";

/** What decides a mock's fake data. */
export interface DataOptions {
  /** The same seed gives the same data. Default 1. */
  readonly seed?: number;
  /** The name of a faker locale, such as `"fr"`, or a faker. Default `"en"`. */
  readonly locale?: string | Faker;
  /** The number of records that each collection starts with. Default 12. */
  readonly count?: number;
}

/** Settings of a mock. */
export interface MockOptions
  extends
    DataOptions,
    DayOption,
    FaultSettings,
    Pick<HandlerOptions<unknown>, "maxBodyBytes" | "maxDepth" | "nullAsEmptyString"> {
  /** Answers only requests under this address. By default any origin will do. */
  readonly baseUrl?: string;
  /** Where the data is kept. By default, in memory. */
  readonly store?: Store | Promise<Store>;
  /** What fields and types of some names hold, in any record. */
  readonly meanings?: Meanings;
  readonly collections?: readonly CollectionDefinition[];
  readonly overrides?: readonly Override[];
  /** Background work: its triggers, and where its queues and blobs live. */
  readonly jobs?: JobOptions;
  /** Whom every caller is taken for at first. By default, a user with every role. */
  readonly actAs?: Actor;
  /** Finds the caller by a token, whenever the mock is not acting as anyone. */
  readonly auth?: MockAuth;
  /** APIs or procedures that the real backend answers. */
  readonly passthrough?: readonly Target[];
  /** The real backend's address. Without it, MSW lets those requests go where they were going. */
  readonly proxy?: string;
}

/** A backend made from a contract. */
export interface Mock {
  readonly apis: readonly Api[];
  /** For MSW's `setupWorker` and `setupServer`. */
  readonly handlers: RequestHandler[];
  /** Answers a request with no network at all. Pass it to `createClient` as `fetch`. */
  readonly fetch: (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;
  /** Whether a request is one that this mock answers. */
  matches(request: Request): boolean;
  readonly store: MockStore;
  readonly jobs: Jobs;
  readonly faults: Faults;
  /** The seed, locale and count in force, and the day if one was given. */
  readonly data: Required<DataOptions> & DayOption;
  /** The latest 1,000 calls, oldest first; typed if you name a procedure. */
  calls(): LoggedCall[];
  calls<E extends Endpoint & Placement>(procedure: E): LoggedCall<ArgsOf<E>, ResultOf<E>>[];
  /** Takes every caller for this user or role until the next reset; `undefined` ends that. */
  actAs(actor: Actor | undefined): void;
  /** Whom the mock is acting as. */
  readonly actor: Actor | undefined;
  /** Adds overrides that last until the next reset. */
  use(...overrides: Override[]): void;
  /** Starts afresh: data, faults, calls and added overrides. Any options given stay in force. */
  reset(options?: DataOptions & DayOption): Promise<void>;
  /** Waits until the data is seeded or migrated. Calls wait by themselves. */
  ready(): Promise<void>;
  /** Reports each change of faults or data settings, and each finished call. Returns its own undo. */
  subscribe(listener: (finished?: LoggedCall) => void): () => void;
  /** Stops the jobs and closes the store. */
  close(): Promise<void>;
}
