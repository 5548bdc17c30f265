/** One subcommand of `aesop`. */
export interface Command {
  readonly summary: string;
  readonly help: string;
  /** Does the work and gives the exit code. */
  readonly run: (args: string[]) => Promise<number>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}
