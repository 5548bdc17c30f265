import type { Schema } from "@aesop/sdk";
import type { FoundRecord, Records } from "../data/records.js";
import type { Operation } from "../plan/operation/operation.js";

/** Whoever is signed in. In a contract with no table of users, a caller has just a name. */
export interface Caller {
  readonly user?: FoundRecord;
  readonly name?: string;
  /** The number of the sign-in, from which its tokens are made. */
  readonly session: number;
}

/** One call in the course of being carried out. */
export interface Run {
  readonly operation: Operation;
  readonly records: Records;
  readonly args: readonly unknown[];
  /** Finds the caller; `undefined` after signing out. */
  readonly caller: () => Promise<Caller | undefined>;
  /** Whether the caller may have been shown a record. One that a scenario hides is never overwritten. */
  readonly isShown: (record: FoundRecord) => boolean;
  /** The address that was called, if a request is behind the call. */
  readonly url?: string;
  /** The record that the answer is about. */
  readonly subject?: FoundRecord;
  /** All records that the call has written. */
  readonly written?: readonly FoundRecord[];
  readonly task?: { readonly id: unknown; readonly schema?: Schema; readonly status: unknown };
}
