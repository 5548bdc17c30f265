/** A `Guid` as TypeScript holds it. */
export const guidPattern = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A `TimeOnly`: hours and minutes, then seconds and up to seven fraction digits if any. */
export const timePattern = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,7}))?)?$/;

/** Whether the text is a number that .NET's `decimal` holds without rounding. */
export function isDecimal(text: string): boolean {
  if (!/^-?\d{1,40}(\.\d{1,28})?$/.test(text)) return false;
  // Below 29 characters there are too few digits to pass the 96-bit limit.
  return text.length < 29 || BigInt(text.replace(/[-.]/g, "")) < 2n ** 96n;
}

/** Whether the value is a `Uint8Array`, even one from another realm such as jsdom's. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
