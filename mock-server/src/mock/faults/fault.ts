import type { Api, Placement } from "@aesop/sdk";
import { isObject } from "@aesop/sdk/internal";

/** Something that goes wrong, or differently, with a call. */
export interface Fault {
  /** Milliseconds to wait first, or a range to choose from. */
  readonly delay?: number | readonly [min: number, max: number];
  /**
   * Fails the call before it has any effect: with an HTTP status; with the `Error` of its
   * `Result`; with no connection; by never answering; or with a reply that is cut short.
   */
  readonly fail?: number | "error" | "network" | "hang" | "malformed";
  /** The reason given with a status, or the value given with `"error"`. */
  readonly error?: unknown;
  /** Answers lists with no items, or with 10,000. Stored data is not touched. */
  readonly data?: "empty" | "large";
  /** Applies to this many calls and then ends. `1` fails once. */
  readonly times?: number;
  /** Applies to this share of calls, from 0 to 1. */
  readonly rate?: number;
}

/** What a fault applies to: `"*"`, an API, one of its procedures, or the name of either. */
export type Target = string | Api | Placement;

/** Faults by the names of their targets: `"*"`, `"IPersonsApi"` or `"IPersonsApi.delete"`. */
export type Scenario = Readonly<Record<string, Fault>>;

/** The scenarios that every mock has. */
export const builtInScenarios: Record<string, Scenario> = {
  slow: { "*": { delay: [1500, 3000] } },
  loading: { "*": { fail: "hang" } },
  failing: { "*": { fail: 500 } },
  flaky: { "*": { fail: 503, rate: 0.3 } },
  offline: { "*": { fail: "network" } },
  empty: { "*": { data: "empty" } },
  large: { "*": { data: "large" } },
};

/** The name of a target. Throws if the contract has nothing of that name. */
export function targetName(apis: readonly Api[], target: Target): string {
  let name = typeof target === "string" ? target : target.name;
  if (typeof target !== "string" && "apiName" in target) name = `${target.apiName}.${name}`;
  const known = apis.flatMap((api) => [
    api.name,
    ...Object.keys(api.procedures).map((method) => `${api.name}.${method}`),
  ]);
  if (name === "*" || known.includes(name)) return name;
  throw new RangeError(`The mock has no "${name}". Use "*" or one of: ${known.join(", ")}.`);
}

/** The names that cover an endpoint, from the widest to the narrowest. */
export function namesCovering({ apiName, name }: Placement): string[] {
  return ["*", apiName, `${apiName}.${name}`];
}

const isBetween = (value: unknown, min: number, max: number): boolean =>
  typeof value === "number" && value >= min && value <= max;
const isDelay = (value: unknown): boolean => isBetween(value, 0, 3_600_000);

const settings: Record<string, [expected: string, test: (value: unknown) => boolean] | undefined> =
  {
    delay: [
      "milliseconds up to an hour, or a pair of them",
      (value) =>
        Array.isArray(value) ? value.length === 2 && value.every(isDelay) : isDelay(value),
    ],
    fail: [
      'a status from 400 to 599, "error", "network", "hang" or "malformed"',
      (value) =>
        (Number.isInteger(value) && isBetween(value, 400, 599)) ||
        ["error", "network", "hang", "malformed"].includes(value as string),
    ],
    error: ["any value", () => true],
    data: ['"empty" or "large"', (value) => value === "empty" || value === "large"],
    times: [
      "a whole number from 1",
      (value) => Number.isInteger(value) && isBetween(value, 1, Infinity),
    ],
    rate: ["a number from 0 to 1", (value) => isBetween(value, 0, 1)],
  };

/** Checks a fault, which may have come over HTTP with no types to guard it. */
export function checkFault(fault: unknown): Fault {
  if (!isObject(fault)) throw new RangeError("A fault is an object, such as { fail: 500 }.");
  for (const [name, value] of Object.entries(fault)) {
    const setting = Object.hasOwn(settings, name) ? settings[name] : undefined;
    if (!setting) {
      throw new RangeError(
        `A fault has no "${name}". It has: ${Object.keys(settings).join(", ")}.`,
      );
    }
    if (value !== undefined && !setting[1](value)) {
      throw new RangeError(`A fault's "${name}" must be ${setting[0]}.`);
    }
  }
  return fault;
}
