// Decoders forgive what .NET's writers and readers do, such as a quoted number or `null` for a
// missing field. Where a value has to be told from another, they must not.

/** 0 forgives all; 1 refuses the unknown keys of a strict object; 2 forgives nothing. */
export type Strictness = 0 | 1 | 2;

/** How strictly values are being read at this moment. */
export let strictness: Strictness = 0;

/** Reads at some strictness. Decoding never waits, so no other reading can come between. */
export function strictly<T>(level: Strictness, read: () => T): T {
  const before = strictness;
  strictness = level;
  try {
    return read();
  } finally {
    strictness = before;
  }
}

/** Whether another spelling of a value may stand for it. */
export function forgives(): boolean {
  return strictness < 2;
}
