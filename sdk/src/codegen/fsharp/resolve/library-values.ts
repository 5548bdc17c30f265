/** What a constant expression can be. Integers are `bigint`s, and arrays stand for tuples and options. */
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

/** A builder is tried on `{api}` and `{method}`, of which nothing is known but where they stand. */
const isKnownText = (value: Value | undefined): value is string =>
  typeof value === "string" && !/\{(api|method)\}/.test(value);

/** Whether two constants are equal, if that can be told. */
export function areEqual(left: Value, right: Value): boolean | undefined {
  const parts = [left, right].flat();
  const isKnown = parts.every((part) =>
    typeof part === "string" ? isKnownText(part) : typeof part !== "function",
  );
  return isKnown ? String(left) === String(right) : undefined;
}

function stringMethod(change: (text: string, ...args: string[]) => string | undefined): Value {
  return (text) => (given) => {
    const args = [given]
      .flat()
      .map((arg) => (typeof arg === "bigint" ? String.fromCharCode(Number(arg)) : arg));
    return isKnownText(text) && args.every(isKnownText) ? change(text, ...args) : undefined;
  };
}

const lower = stringMethod((text) => text.toLowerCase());

function withoutStart(text: string, signs: string): string {
  const first = [...text].findIndex((sign) => !signs.includes(sign));
  return first < 0 ? "" : text.slice(first);
}

/** The methods of a string that builders use. Each takes the string, and then its arguments. */
export const stringMethods = new Map<string, Value>([
  ["ToLower", lower],
  ["ToLowerInvariant", lower],
  [
    "Replace",
    stringMethod((text, from, to) =>
      from && to !== undefined ? text.split(from).join(to) : undefined,
    ),
  ],
  ["TrimStart", stringMethod((text, ...signs) => withoutStart(text, signs.join("")))],
  [
    "TrimEnd",
    stringMethod((text, ...signs) =>
      [...withoutStart([...text].reverse().join(""), signs.join(""))].reverse().join(""),
    ),
  ],
]);

const signed = (name: string, bits: bigint): [string, Value][] => [
  [`${name}.MinValue`, -(2n ** (bits - 1n))],
  [`${name}.MaxValue`, 2n ** (bits - 1n) - 1n],
];

/** The functions and constants of the libraries that builders and attributes use. */
export const libraryValues = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["None", ["None"]],
  ["Some", (value) => ["Some", value]],
  ["PathString", (value) => value],
  ["id", (value) => value],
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
