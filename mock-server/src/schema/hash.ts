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

/** Spreads the bits of a 32-bit number. */
export function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
