import type { Api } from "@aesop/sdk";
import {
  CommandError,
  contractFlags,
  loadContract,
  UsageError,
  type ContractFlags,
} from "@aesop/sdk/internal/cli";
import * as library from "../index.js";
import { settleData } from "../mock/data-options.js";
import type { MockOptions } from "../mock/mock.js";

/** The flags of every command that makes a mock. */
export const mockFlags = {
  ...contractFlags,
  seed: { type: "string" },
  locale: { type: "string" },
  count: { type: "string" },
  now: { type: "string" },
} as const;

/** The help for the flags that `mockFlags` adds. */
export const dataFlagsHelp = `  --seed <number>        The same seed gives the same data. Default 1.
  --locale <name>        The language of the data, such as fr or pt_BR. Default en.
  --count <number>       The records that each collection starts with. Default 12.
  --now <day>            Centre dates on "today", or on a day such as 2030-05-17.`;

type MockFlags = ContractFlags & Partial<Record<"seed" | "locale" | "count" | "now", string>>;

/** A flag's whole number. */
export function wholeNumber(flag: string, text: string, max = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  const range = max === Number.MAX_SAFE_INTEGER ? "" : ` from 0 to ${max}`;
  throw new UsageError(`--${flag} takes a whole number${range}, not "${text}".`);
}

function dataOptions({ seed, locale, count, now }: MockFlags): MockOptions {
  const options = {
    ...(seed !== undefined && { seed: wholeNumber("seed", seed) }),
    ...(count !== undefined && { count: wholeNumber("count", count) }),
    ...(locale !== undefined && { locale }),
    ...(now !== undefined && { now }),
  };
  try {
    settleData(options);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  return options;
}

/** Reads a contract, and lays the flags over the options that a module exports as `mockOptions`. */
export async function loadMockSetup(
  inputs: string[],
  flags: MockFlags,
): Promise<{
  apis: Api[];
  options: MockOptions;
  files: readonly string[];
  exports: Record<string, unknown>;
}> {
  const data = dataOptions(flags);
  const { apis, exports, files } = await loadContract(inputs, flags, {
    "@aesop/mock-server": library,
  });
  return {
    apis,
    files,
    exports,
    options: { ...(exports.mockOptions as MockOptions | undefined), ...data },
  };
}

/** Runs a step whose errors are the user's to mend, so that they show without a stack. */
export async function explained<T>(step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof CommandError || error instanceof UsageError) throw error;
    throw new CommandError(`error: ${(error as Error).message}`);
  }
}
