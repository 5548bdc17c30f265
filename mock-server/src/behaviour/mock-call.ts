import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { memoize, once, plainKey } from "@aesop/sdk/internal";
import type { Call } from "@aesop/sdk/server";
import { generatorOf } from "../fake/generator.js";
import { hash } from "../model/hash.js";
import { createDice, openScope, type Scope } from "../fake/scope.js";
import { wordsOf } from "../model/words.js";
import type { Seeds } from "../store/seeds.js";
import type { Behaviour, MockCall } from "./override.js";

const diceOf = memoize((seeds: Seeds) => createDice(seeds.settings.faker));

/** The seed of one call. It depends on nothing that happened before. */
function seedOf({ apiName, name }: Placement, args: unknown[], seeds: Seeds): number {
  return hash(seeds.settings.seed, apiName, name, JSON.stringify(plainKey(args)));
}

/** A scope for a call's fake data in which every record is new. */
export function freshScope(endpoint: Placement, args: unknown[], seeds: Seeds): Scope {
  const world = { reference: seeds.reference.bind(seeds), record: () => undefined };
  return openScope(diceOf(seeds), seedOf(endpoint, args, seeds), world);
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
  const faker = once(() => createDice(seeds.settings.faker, seed()).faker);
  const hint = { words: wordsOf(endpoint.name.replace(/^(get|fetch|load|try)+/i, "")), owner: [] };
  let fakesMade = 0;
  const additions: Omit<MockCall, keyof Call> = {
    get faker() {
      return faker();
    },
    store,
    jobs,
    fake: <T>(schema: Schema<T>) =>
      generatorOf(schema, hint)(openScope(diceOf(seeds), seed() + fakesMade++, seeds)) as T,
    inferred: async () => await inferred(args, mockCall),
  };
  // The call's own parts are getters, which a copy would run or lose.
  const mockCall = Object.setPrototypeOf(additions, call) as MockCall;
  return mockCall;
}
