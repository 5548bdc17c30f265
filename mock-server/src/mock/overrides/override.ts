import type { Api, Endpoints, FailureOf } from "@aesop/sdk";
import type { ServedBy, ServerArgs } from "@aesop/sdk/internal";
import type { Call } from "@aesop/sdk/server";
import type { Faker } from "@faker-js/faker";
import type { MockStore } from "../../data/mock-store.js";
import type { FakeValue } from "../../fake/errors.js";
import type { Jobs } from "../../jobs/jobs.js";

/** What an override is given after the call's own arguments. */
export interface MockCall<Result = unknown, Failure = unknown> extends Call<unknown, Failure> {
  readonly store: MockStore;
  readonly jobs: Jobs;
  /** In the mock's locale, and seeded by the procedure and its arguments. */
  readonly faker: Faker;
  /** Makes a fake value of any type. */
  readonly fake: FakeValue;
  /** Does what the mock would have done without this override. */
  readonly inferred: () => Promise<Result>;
}

/** Answers one call. */
export type Behaviour = (args: unknown[], call: MockCall) => unknown;

/** Your own code, or hints, for some procedures of one API. */
export interface Override {
  readonly apiName: string;
  readonly behaviours: ReadonlyMap<string, Behaviour>;
  /** What `behave` says of some methods. */
  readonly hints?: ReadonlyMap<string, object>;
}

type OverrideFunctions<E extends Endpoints> = {
  readonly [Name in keyof E]?: (
    ...args: [...ServerArgs<E[Name]>, call: MockCall<ServedBy<E[Name]>, FailureOf<E[Name]>>]
  ) => ServedBy<E[Name]> | PromiseLike<ServedBy<E[Name]>>;
};

/** Replaces what the mock does for some of an API's procedures. */
export function override<E extends Endpoints>(
  api: Api<E>,
  functions: NoInfer<OverrideFunctions<E>>,
): Override {
  const given = functions as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  const behaviours = new Map<string, Behaviour>();
  for (const [name, run] of Object.entries(given)) {
    if (run) behaviours.set(name, (args, call) => run(...args, call));
  }
  return { apiName: api.name, behaviours };
}
