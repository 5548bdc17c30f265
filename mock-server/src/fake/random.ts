/** A 53-bit hash of a list of labels, as a seed. */
export function hash(...labels: (string | number)[]): number {
  const text = labels.join("\u0000");
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x5bd1e995) ^ (high >>> 15);
  }
  return (scramble(high ^ scramble(low)) >>> 11) * 2 ** 32 + scramble(low + scramble(high));
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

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
