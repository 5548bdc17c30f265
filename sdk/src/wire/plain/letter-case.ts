// Notices a key that came in another letter case, which shows that an API's style is not the server's.

/** A field's key as the contract has it, and as it came. */
export type OtherCase = readonly [expected: string, found: string];

let latest: OtherCase | undefined;

/** Called by a record's decoder. */
export function noteOtherCase(...keys: OtherCase): void {
  latest ??= keys;
}

/** Runs a decoder, and gives the first key that it found in another letter case, if any. */
export function watchingCase<T>(decode: () => T): [value: T, otherCase?: OtherCase] {
  latest = undefined;
  return [decode(), latest];
}
