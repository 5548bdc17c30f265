import { mismatch } from "../mismatch.js";

/** A number whose digits a JavaScript number could not hold. */
export class ExactNumber {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits.replace(/^\+/, "").replace(/^(-?)0+(?=\d)/, "$1");
  }

  toString(): string {
    return this.#digits;
  }
}

/** `JSON.stringify` for encoded values, which has no way to write an `ExactNumber` on Node 20. */
export function stringify(json: unknown): string {
  if (typeof json !== "object" || json === null) return JSON.stringify(json) ?? "null";
  if (json instanceof ExactNumber) return json.toString();
  if (json instanceof Blob) mismatch("a value for JSON", json, "; send files as a multipart form");
  if (Array.isArray(json)) return `[${json.map(stringify).join()}]`;
  const members = Object.entries(json).map(
    ([key, value]) => `${JSON.stringify(key)}:${stringify(value)}`,
  );
  return `{${members.join()}}`;
}
