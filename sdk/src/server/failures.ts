import { formatIssue, type Issue } from "../wire/mismatch.js";

/** A failure whose value is meant for the caller. */
export class Propagation extends Error {
  readonly value: unknown;

  constructor(value: unknown) {
    super("The call failed with a value for the caller.");
    this.value = value;
  }
}

/** A request that is turned down with a status and a reason. */
export class Refusal extends Error {
  readonly status: number;
  readonly issues: readonly Issue[];

  constructor(status: number, message: string, issues: readonly Issue[]) {
    super(message);
    this.status = status;
    this.issues = issues;
  }
}

/** Throw this, or return it from `onError`, to give the caller a value, as upstream's `Propagate`. */
export function propagate(value: unknown): Error {
  return new Propagation(value);
}

/** Throw this to answer with an error status. Each issue's path starts at an argument's position. */
export function refuse(status: number, message: string, issues: readonly Issue[] = []): Error {
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new RangeError(`A refusal needs a status from 400 to 599, not ${status}.`);
  }
  return new Refusal(status, message, issues);
}

/** The most issues that one response lists; a large bad body could have millions. */
const maxIssues = 100;

/** The refusal of arguments that break the contract. */
export function invalidArguments(issues: readonly Issue[], status = 400): Refusal {
  const listed = issues.slice(0, maxIssues).map(({ path, message }) => ({ path, message }));
  return new Refusal(status, listed.map((issue) => formatIssue("args", issue)).join("; "), listed);
}
