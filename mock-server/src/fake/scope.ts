import type { Faker } from "@faker-js/faker";
import { Random } from "./random.js";

/** What the fields of one record have settled so far, so that the others can agree with them. */
export interface Facts {
  sex?: "female" | "male";
  firstName?: string;
  lastName?: string;
  born?: number;
  start?: number;
  end?: number;
}

/** What a value is called, which is the best clue to what it should look like. */
export interface Hint {
  /** The words of the field's name. */
  readonly words: readonly string[];
  /** The words of the name of the record that has the field. */
  readonly owner: readonly string[];
}

/** The state of making one fake value. */
export interface Scope {
  readonly faker: Faker;
  readonly random: Random;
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

/** The day that fake dates count from, so that one seed gives the same data on any day. */
export const referenceTime = Date.UTC(2026, 0, 1);

/** A faker of our own, and the random numbers behind it. */
export interface Dice {
  readonly faker: Faker;
  readonly random: Random;
}

/** Makes dice that speak the language of `model`, which is left untouched. */
export function createDice(model: Faker, seed = 0): Dice {
  const random = new Random(seed);
  // Importing the class by name would load every locale.
  const FakerClass = model.constructor as typeof Faker;
  const randomizer = { next: random.next.bind(random), seed: random.seed.bind(random) };
  const faker = new FakerClass({ locale: model.rawDefinitions, randomizer });
  faker.setDefaultRefDate(referenceTime);
  return { faker, random };
}

/** Reseeds the dice and starts a value. */
export function openScope({ faker, random }: Dice, seed: number): Scope {
  random.seed(seed);
  return {
    faker,
    random,
    facts: {},
    lastId: 0,
    budget: 1000,
    open: [],
    isMinimal: false,
    isInRecord: false,
    attempt: 0,
  };
}
