import type { Faker } from "@faker-js/faker";
import { Random } from "./random.js";
import type { Meanings } from "./taught.js";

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
export interface Scope extends Dice {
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
export interface Dice extends FakeSettings {
  readonly random: Random;
}

/** Makes dice that speak the language of the given faker, which is left untouched. */
export function createDice({ faker: model, now, meanings }: FakeSettings, seed = 0): Dice {
  const random = new Random(seed);
  // Importing the class by name would load every locale.
  const FakerClass = model.constructor as typeof Faker;
  const randomizer = { next: random.next.bind(random), seed: random.seed.bind(random) };
  const faker = new FakerClass({ locale: model.rawDefinitions, randomizer });
  faker.setDefaultRefDate(now);
  return { faker, random, now, meanings };
}

/** Reseeds the dice and starts a value: one alone, or the one at a position in the seed's series. */
export function openScope(dice: Dice, seed: number, position?: number): Scope {
  const { faker, random, now, meanings } = dice;
  random.seed(seed + (position ?? 0));
  return {
    faker,
    random,
    now,
    meanings,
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
