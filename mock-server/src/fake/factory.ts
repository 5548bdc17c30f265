import type { Schema } from "@aesop/sdk";
import { constraintsOf, shapeOf } from "@aesop/sdk/internal";
import type { Faker } from "@faker-js/faker";
import { faker as english } from "@faker-js/faker/locale/en";
import { hash } from "../schema/hash.js";
import { checked } from "./checked.js";
import { generatorOf, noName } from "./generator.js";
import { recordGenerator, type GivenFields } from "./records.js";
import { referenceDay, type DayOption } from "./reference-day.js";
import {
  createScope,
  createSeededFaker,
  type Meanings,
  type NameContext,
  type Scope,
  type SeededFaker,
} from "./scope.js";

/** What a rule can draw on. */
export interface RuleContext<T> {
  /** Seeded for this record. */
  readonly faker: Faker;
  /** The record's place in the sequence, from 1. */
  readonly sequence: number;
  /** The value of another field of the same record. */
  readonly field: <Name extends keyof T>(name: Name) => T[Name];
}

/** A value, or a function that makes one, for each field. */
export type Rules<T> = {
  readonly [Name in keyof T]-?: T[Name] | ((context: RuleContext<T>) => T[Name]);
};

/** What decides a fake value. */
export interface FakeOptions extends DayOption {
  /** Default 1. */
  seed?: number;
  /** The faker whose language to use, from `loadLocale` or `@faker-js/faker/locale/…`. */
  faker?: Faker;
  /** What fields and types of some names hold, in any record. */
  readonly meanings?: Meanings;
}

/** Settings of a factory. With `strict`, a field that has no rule is a type error. */
export type FactoryOptions<T, Built = T> = FakeOptions & {
  /** Turns the fields into the final value, such as an instance of a class. */
  readonly construct?: (fields: T) => Built;
} & (
    | { readonly strict: true; readonly rules: NoInfer<Rules<T>> }
    | { readonly strict?: false; readonly rules?: NoInfer<Partial<Rules<T>>> }
  );

/** Makes fake records, each from the seed and its place in the sequence alone. */
export interface Factory<T, Built = T> {
  build(overrides?: Partial<Rules<T>>): Built;
  buildList(count: number, overrides?: Partial<Rules<T>>): Built[];
  /** Starts the sequence again. */
  reset(): void;
}

/** Makes the record at a place in a sequence. Earlier sets of rules win over later ones. */
export type RecordMaker = (
  scope: Scope,
  sequence: number,
  ...rules: (object | undefined)[]
) => unknown;

function givenFields(
  ruleSets: (object | undefined)[],
  { faker }: Scope,
  sequence: number,
): GivenFields {
  const given = new Map<string, (field: (name: string) => unknown) => unknown>();
  for (const [name, rule] of ruleSets.flatMap((rules) => Object.entries<unknown>({ ...rules }))) {
    if (given.has(name) || rule === undefined) continue;
    given.set(name, (field) =>
      typeof rule === "function"
        ? (rule as (context: object) => unknown)({ faker, sequence, field })
        : rule,
    );
  }
  return given;
}

/** Prepares to make the records of an object schema. */
export function recordMaker(schema: Schema, context: NameContext = noName): RecordMaker {
  const shape = shapeOf(schema);
  if (shape.kind !== "record") {
    throw new TypeError(`Expected the schema of a record, got ${shape.kind}. Use fake() for that.`);
  }
  const generate = recordGenerator(schema, shape, context, generatorOf);
  const { needsChecking } = constraintsOf(schema);
  return (scope, sequence, ...ruleSets) => {
    const given = ruleSets.some(Boolean) ? givenFields(ruleSets, scope, sequence) : undefined;
    if (!needsChecking) return generate(scope, given);
    // A test may give a field a bad value on purpose.
    const isOurs = ({ path }: { path: readonly unknown[] }): boolean =>
      !given?.has(String(path[0]));
    return checked(schema, context, () => generate(scope, given), isOurs)(scope);
  };
}

function seededFakerFor({ faker = english, now, meanings }: FakeOptions): SeededFaker {
  return createSeededFaker({ faker, now: referenceDay(now), meanings });
}

/** Makes a typed factory of fake records. Fields with no rule get data that suits their name. */
export function createFactory<T extends object, Built = T>(
  schema: Schema<T>,
  options: FactoryOptions<NoInfer<T>, Built> = {},
): Factory<T, Built> {
  const { seed = 1, rules, construct } = options;
  const make = recordMaker(schema);
  const seeded = seededFakerFor(options);
  const firstSeed = hash(seed);
  let sequence = 0;

  const build = (overrides?: Partial<Rules<T>>): Built => {
    sequence++;
    const scope = createScope(seeded, firstSeed, sequence - 1);
    scope.lastId = sequence - 1;
    const fields = make(scope, sequence, overrides, rules) as T;
    return construct ? construct(fields) : (fields as unknown as Built);
  };
  return {
    build,
    buildList: (count, overrides) => Array.from({ length: count }, () => build(overrides)),
    reset: () => void (sequence = 0),
  };
}

/** One fake value of any schema. The same seed gives the same value. */
export function fake<T>(schema: Schema<T>, options: FakeOptions = {}): T {
  return generatorOf(
    schema,
    noName,
  )(createScope(seededFakerFor(options), hash(options.seed ?? 1))) as T;
}
