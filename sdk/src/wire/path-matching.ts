// Reads the parameters in a segment of a path as ASP.NET Core does. The router goes by this, and
// the client checks with it that a path says what was meant.
import type { Parameter } from "../contract/path.js";
import { guidPattern } from "../contract/scalar-forms.js";

type Test = (text: string, argument: string) => boolean;

const isWhole =
  (bits: number): Test =>
  (text) =>
    /^[+-]?\d{1,19}$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
const isNumber: Test = (text) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
const isLong = isWhole(64);

function isWithin(value: number, bounds: string): boolean {
  const [min = 0, max = min] = bounds.split(",").map(Number);
  return value >= min && value <= max;
}

const tests = new Map<string, Test>(
  Object.entries<Test>({
    int: isWhole(32),
    long: isLong,
    decimal: isNumber,
    double: isNumber,
    float: isNumber,
    bool: (text) => /^(true|false)$/i.test(text),
    guid: (text) => guidPattern.test(text),
    datetime: (text) => /^\d{4}-\d\d-\d\d/.test(text),
    alpha: (text) => /^[a-z]*$/i.test(text),
    min: (text, min) => isLong(text, "") && Number(text) >= Number(min),
    max: (text, max) => isLong(text, "") && Number(text) <= Number(max),
    range: (text, bounds) => isLong(text, "") && isWithin(Number(text), bounds),
    minlength: (text, min) => text.length >= Number(min),
    maxlength: (text, max) => text.length <= Number(max),
    length: (text, bounds) => isWithin(text.length, bounds),
    regex: (text, pattern) => new RegExp(pattern, "i").test(text),
    required: (text) => text !== "",
    file: (text) => /\.[^./]+$/.test(text),
    nonfile: (text) => !/\.[^./]+$/.test(text),
  }),
);

/** The first constraint that some text breaks. One of the server's own making is taken to hold. */
export function brokenConstraint({ constraints }: Parameter, text: string): string | undefined {
  return constraints.find((constraint) => {
    const [, name = "", argument = ""] = /^(\w+)(?:\((.*)\))?$/s.exec(constraint) ?? [];
    return tests.get(name.toLowerCase())?.(text, argument) === false;
  });
}

/** The text of each parameter in a segment, if it fits. Text between them is looked for from the right. */
export function matchSegment(
  parts: readonly (string | Parameter)[],
  text: string,
  ignoresCase = false,
): string[] | undefined {
  const fold = (each: string): string =>
    ignoresCase ? each.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()) : each;
  const folded = fold(text);
  const values: string[] = [];
  let end = text.length;
  for (let index = parts.length - 1; index >= 0; index--) {
    const [before, part] = [parts[index - 1], parts[index] ?? ""];
    if (typeof part === "string") {
      if (!folded.endsWith(fold(part), end)) return undefined;
      end -= part.length;
      continue;
    }
    const lead = typeof before === "string" ? fold(before) : "";
    const leadAt = index < 2 ? 0 : folded.lastIndexOf(lead, end - lead.length - 1);
    const value = text.slice(leadAt + lead.length, end);
    if (leadAt < 0 || (value === "" && !part.isRest) || brokenConstraint(part, value))
      return undefined;
    values.unshift(value);
    end = leadAt + lead.length;
  }
  return end === 0 ? values : undefined;
}
