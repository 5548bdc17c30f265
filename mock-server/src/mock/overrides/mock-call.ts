import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { once, plainKey } from "@aesop/sdk/internal";
import type { Call } from "@aesop/sdk/server";
import type { Seeds } from "../../data/seed/seeds.js";
import { resultContext } from "../../fake/name-context.js";
import { createSeededFaker } from "../../fake/scope.js";
import { hash } from "../../schema/hash.js";
import type { Behaviour, MockCall } from "./override.js";

/** The seed of one call. It depends on nothing that happened before. */
export function seedOf({ apiName, name }: Placement, args: unknown[], seeds: Seeds): number {
  return hash(seeds.settings.seed, apiName, name, JSON.stringify(plainKey(args)));
}

/** Puts together what a behaviour can draw on. */
export function createMockCall(
  endpoint: Endpoint & Placement,
  args: unknown[],
  call: Call,
  {
    store,
    jobs,
    seeds,
    inferred,
  }: Pick<MockCall, "store" | "jobs"> & { seeds: Seeds; inferred: Behaviour },
): MockCall {
  const seed = once(() => seedOf(endpoint, args, seeds));
  // A faker of its own, since an override may await while other calls run.
  const faker = once(() => createSeededFaker(seeds.settings, seed()).faker);
  const name = resultContext(endpoint.name);
  let fakesMade = 0;
  const additions: Omit<MockCall, keyof Call> = {
    get faker() {
      return faker();
    },
    store,
    jobs,
    fake: <T>(schema: Schema<T>) => seeds.fakes().value(schema, name, seed(), fakesMade++) as T,
    inferred: async () => await inferred(args, mockCall),
  };
  // The call's own parts are getters, which a copy would run or lose.
  const mockCall = Object.setPrototypeOf(additions, call) as MockCall;
  return mockCall;
}
