/** One call that reached the mock. */
export interface LoggedCall<Args = unknown[], Result = unknown> {
  /** Such as `IPersonsApi.delete`. */
  readonly procedure: string;
  /** Absent if the request was refused before its arguments were read, or was passed on. */
  args?: Args;
  result?: Result;
  /** Absent while the call is under way; 0 if it ended with no response. */
  status?: number;
  error?: unknown;
  milliseconds?: number;
}

/** The number of calls that a mock remembers. */
export const callLogLimit = 1000;
