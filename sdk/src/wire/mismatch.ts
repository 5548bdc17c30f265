/** The way from a value to one of its parts. */
export type Path = readonly (string | number)[];

/** One thing that is wrong with a value, and where. */
export interface Issue {
  readonly path: Path;
  readonly message: string;
}

/** Thrown by codecs. Each level adds its key on the way up, so a good value pays for no path. */
export class Mismatch extends Error implements Issue {
  path: Path = [];
}

/** Puts keys in front of a mismatch's path, and hands back any error for rethrowing. */
export function within(error: unknown, ...keys: Path): unknown {
  if (error instanceof Mismatch) error.path = [...keys, ...error.path];
  return error;
}

/** A short description of a value, for messages. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return value === undefined ? "nothing" : `${value as number}`;
}

/** Throws the usual "expected this, got that". */
export function mismatch(expected: string, value: unknown, cure = ""): never {
  throw new Mismatch(`expected ${expected}, got ${describeValue(value)}${cure}`);
}

/** What a missing or null string reads as: `""` if the user asked for that, else an error. */
export function nullString(allowed: boolean, value: unknown): string {
  if (allowed) return "";
  return mismatch("string", value, ' (set nullAsEmptyString: true to read it as "")');
}

/** Runs a codec, and reports a value that overflows the stack like any other bad value. */
export function guardDepth<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    // Firefox calls a stack overflow an InternalError.
    const overflowed = error instanceof RangeError || (error as Error).name === "InternalError";
    throw overflowed ? new Mismatch("the value is nested too deeply, or contains itself") : error;
  }
}

/** Spells an issue like `result[3].address.city: expected string, got null`. */
export function formatIssue(root: string, { path, message }: Issue): string {
  const steps = path.map((key) =>
    typeof key === "string" && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`,
  );
  return `${root}${steps.join("")}: ${message}`;
}

/** Converts each of some items, and puts its position, or the steps that `pathOf` gives, in a mismatch. */
export function convertEach<Item, T>(
  items: readonly Item[],
  convert: (item: Item, index: number) => T,
  pathOf = (index: number): (string | number)[] => [index],
): T[] {
  return items.map((item, index) => {
    try {
      return convert(item, index);
    } catch (error) {
      throw within(error, ...pathOf(index));
    }
  });
}
