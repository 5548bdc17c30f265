/** What a constant expression can be. Integers are `bigint`s, and arrays stand for tuples. */
export type Value =
  string | number | bigint | boolean | readonly Value[] | ((argument: Value) => Value | undefined);

/** Reads an F# number of any base and suffix. */
export function parseNumber(literal: string): number | bigint | undefined {
  const text = literal.replaceAll("_", "");
  const integer = /^(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)u?[yslni]?$/i.exec(text)?.[1];
  if (integer) return BigInt(integer);
  const value = Number(text.replace(/[fm]$/i, ""));
  return Number.isNaN(value) ? undefined : value;
}

function show(value: Value | undefined): string | undefined {
  return typeof value === "string" || typeof value === "bigint" ? String(value) : undefined;
}

function sprintf(format: string, done = ""): Value {
  const specifier = /%[sdiO]/.exec(format);
  if (!specifier) return done + format;
  const before = done + format.slice(0, specifier.index);
  return (argument) => {
    const text = show(argument);
    return text === undefined ? text : sprintf(format.slice(specifier.index + 2), before + text);
  };
}

function stringFormat(given: Value): Value | undefined {
  const texts = typeof given === "object" ? given.map(show) : [];
  const [format, ...args] = texts;
  if (texts.includes(undefined)) return undefined;
  return format?.replace(/\{(\d+)\}/g, (whole, index) => args[Number(index)] ?? whole);
}

const signed = (name: string, bits: bigint): [string, Value][] => [
  [`${name}.MinValue`, -(2n ** (bits - 1n))],
  [`${name}.MaxValue`, 2n ** (bits - 1n) - 1n],
];

/** The functions and constants of the libraries that builders and attributes use. */
export const libraryValues = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["sprintf", (format) => (typeof format === "string" ? sprintf(format) : undefined)],
  ["String.Format", stringFormat],
  ["String.Empty", ""],
  ...signed("Int16", 16n),
  ...signed("Int32", 32n),
  ...signed("Int64", 64n),
  ["Double.MinValue", -Number.MAX_VALUE],
  ["Double.MaxValue", Number.MAX_VALUE],
  ["Double.Epsilon", Number.MIN_VALUE],
  ["Double.NegativeInfinity", -Infinity],
  ["Double.PositiveInfinity", Infinity],
]);
