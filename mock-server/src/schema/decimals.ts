// Sums and products without the errors of floating point, so that 0.1 and 0.2 make 0.3.
import type { Schema } from "@aesop/sdk";
import { kindOf } from "./ids.js";

/** A number in units of 10⁻¹⁸. */
export type Exact = bigint;

const digits = 18;
const unit = 10n ** BigInt(digits);

/** A value as text. A tiny number, which would be written with an exponent, is written in full. */
function digitsOf(value: unknown): string {
  if (typeof value !== "number") return typeof value === "string" ? value : "";
  return String(value).includes("e-") ? value.toFixed(digits) : String(value);
}

/** A number, a `bigint` or a `decimal` as an exact number. Anything else counts as 0. */
export function exact(value: unknown): Exact {
  if (typeof value === "bigint") return value * unit;
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(digitsOf(value)) ?? [];
  if (whole === undefined)
    return typeof value === "number" && Number.isFinite(value) ? BigInt(value) * unit : 0n;
  return BigInt(`${sign}${whole}${fraction.slice(0, digits).padEnd(digits, "0")}`);
}

/** The sum of some exact numbers. */
export function sum(terms: readonly Exact[]): Exact {
  return terms.reduce((total, term) => total + term, 0n);
}

/** The product of some exact numbers; 1 for none. */
export function product(factors: readonly Exact[]): Exact {
  return factors.reduce((total, factor) => (total * factor) / unit, unit);
}

/** An exact number as a value of a number type. A `decimal` has at least two digits after its point. */
export function asNumber(schema: Schema, value: Exact): unknown {
  const size = value < 0n ? -value : value;
  const sign = value < 0n ? "-" : "";
  const fraction = String(size % unit)
    .padStart(digits, "0")
    .replace(/0+$/, "")
    .padEnd(2, "0");
  const text = `${sign}${size / unit}.${fraction}`;
  const rounded = BigInt(`${sign}${(size + unit / 2n) / unit}`);
  const kind = kindOf(schema);
  if (kind === "decimal") return text;
  if (kind === "integer") return Number(rounded);
  return kind === "int64" || kind === "uint64" || kind === "bigint" ? rounded : Number(text);
}
