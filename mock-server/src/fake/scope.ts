import type { Faker } from "@faker-js/faker";
import type { FieldNames } from "../language/fake/field-names.js";
import { Random } from "./random.js";

/** What fields and types of some names hold, in any record: `{ sku: ({ sequence }) => … }`. */
export type Meanings = Readonly<
  Record<
    string,
    | string
    | number
    | bigint
    | boolean
    | ((context: { readonly faker: Faker; readonly sequence: number }) => unknown)
  >
>;

/** What is known of one record from the fields made so far, so that the others can agree. */
export interface Facts {
  sex?: "female" | "male";
  firstName?: string;
  lastName?: string;
  /** What the record is called. */
  title?: string;
  /** Which row of a table of columns, such as makes and models, the record has. */
  row?: number;
  /** The facts of each other thing that it names, as in `OwnerName` and `OwnerEmail`. */
  others?: Map<string, Facts>;
  /** The codes of the country, currency and language that it names. */
  codes?: Partial<Record<string, string>>;
  /** Which of those three the record itself is, if any. */
  standard?: string;
  born?: number;
  start?: number;
  end?: number;
  /** The time of day at which it starts. */
  clock?: number;
  /** The milliseconds from its start to its end. */
  length?: number;
  /** The first and the latest of the things that have happened to it. */
  earliest?: number;
  latest?: number;
  tense?: "past" | "present" | "future";
  isLate?: boolean;
}

/** What a value is called, which says most about what it should look like. */
export interface NameContext {
  /** The words of the field's name. */
  readonly words: readonly string[];
  /** The words of the name of the record that has the field. */
  readonly owner: readonly string[];
  /** The names of all fields of that record. */
  readonly siblings?: FieldNames;
  /** For a thing that a record only names, as `AccountName` does: the fields of that record. */
  readonly holderFields?: FieldNames;
}

/** The state of making one fake value. */
export interface Scope extends SeededFaker {
  /** The seed of the rotation, which the records of one list share. See `rotate`. */
  series: number;
  /** The place of this record in its list, from 0. */
  position: number;
  facts: Facts;
  /** The last number given out as an id. */
  lastId: number;
  /** How many more records and cases may be made before everything is kept to its minimum. */
  budget: number;
  /** The records and unions that are being made, outermost first. */
  readonly ancestors: unknown[];
  /** Set inside deep recursion: options are absent and lists as short as their rules allow. */
  isMinimal: boolean;
  /** Outside any record, as at the top of a result, options are present and lists longer. */
  isInRecord: boolean;
  /** How many values the rules have turned down; later tries range more widely. */
  attempt: number;
}

/** After this many tries that the rules have turned down, numbers and dates leave their natural range. */
export const naturalAttempts = 20;

/** Makes a fake value. */
export type Generate<T = unknown> = (scope: Scope) => T;

/** What decides fake values, beside a seed. */
export interface FakeSettings {
  readonly faker: Faker;
  /** Midnight in UTC of the day that dates are centred on. */
  readonly now: number;
  readonly meanings?: Meanings;
}

/** A faker of our own, and the random numbers behind it. */
export interface SeededFaker extends FakeSettings {
  readonly random: Random;
  /** The code of the faker's language, such as `de`. */
  readonly language: string;
}

/** Makes a seeded copy of a faker, which is itself left untouched. */
export function createSeededFaker(
  { faker: model, now, meanings }: FakeSettings,
  seed = 0,
): SeededFaker {
  const random = new Random(seed);
  // Importing the class by name would load every locale.
  const FakerClass = model.constructor as typeof Faker;
  const randomizer = { next: random.next.bind(random), seed: random.seed.bind(random) };
  const faker = new FakerClass({ locale: model.rawDefinitions, randomizer });
  faker.setDefaultRefDate(now);
  return { faker, random, now, meanings, language: faker.getMetadata().language ?? "en" };
}

/** Reseeds the faker and starts a value: one alone, or the one at a position in the seed's series. */
export function createScope(seeded: SeededFaker, seed: number, position?: number): Scope {
  const { faker, random, now, meanings, language } = seeded;
  random.seed(seed + (position ?? 0));
  return {
    faker,
    random,
    now,
    meanings,
    language,
    series: seed % 2 ** 30,
    position: position ?? random.between(0, 11),
    facts: {},
    lastId: 0,
    budget: 1000,
    ancestors: [],
    isMinimal: false,
    isInRecord: false,
    attempt: 0,
  };
}
