import { hash, scramble } from "../schema/hash.js";

/** Seeded random numbers. Faker's own generator is too slow to reseed for every record. */
export class Random {
  #counter = 0;
  #key = 0;

  constructor(seed = 0) {
    this.seed(seed);
  }

  seed(seed: number | number[]): void {
    const value = typeof seed === "number" ? seed : hash(...seed);
    this.#counter = scramble(value >>> 0);
    this.#key = scramble(Math.floor(value / 2 ** 32) + 1);
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    this.#counter = (this.#counter + 0x9e3779b9) | 0;
    return scramble(scramble(this.#counter) ^ this.#key) / 2 ** 32;
  }

  /** A whole number between two bounds, both included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }
}
