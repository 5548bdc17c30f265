import type { Faker } from "@faker-js/faker";
import { Random } from "./random.js";
import type { Meanings } from "./taught.js";

/** What the fields of one record have settled so far, so that the others can agree with them. */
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
  /** The country, currency and language that it names, and which of them it is, if any. */
  codes?: Partial<Record<string, string>>;
  tableOf?: string;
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

/** What a value is called, which is the best clue to what it should look like. */
export interface NameContext {
  /** The words of the field's name. */
  readonly words: readonly string[];
  /** The words of the name of the record that has the field. */
  readonly owner: readonly string[];
  /** The names of all fields of that record, in lower case, with spaces between them. */
  readonly beside?: string;
  /** For a thing that a record only names, the same of that record. */
  readonly around?: string;
}

/** The state of making one fake value. */
export interface Scope extends SeededFaker {
  /** What the records that take turns have in common. */
  series: number;
  /** The place of this one among them, from 0. */
  position: number;
  facts: Facts;
  /** The last number given out as an id. */
  lastId: number;
  /** How many more records and cases may be made before everything is kept to its minimum. */
  budget: number;
  /** The records and unions that are being made, outermost first. */
  readonly open: unknown[];
  /** Set inside deep recursion: options are absent and lists as short as their rules allow. */
  isMinimal: boolean;
  /** Outside any record, as at the top of a result, options are present and lists longer. */
  isInRecord: boolean;
  /** How many values the rules have turned down; later tries range more widely. */
  attempt: number;
}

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

/** Makes dice that speak the language of the given faker, which is left untouched. */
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

/** Reseeds the dice and starts a value: one alone, or the one at a position in the seed's series. */
export function openScope(seeded: SeededFaker, seed: number, position?: number): Scope {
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
    open: [],
    isMinimal: false,
    isInRecord: false,
    attempt: 0,
  };
}
