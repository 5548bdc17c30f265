import { formatIssue, type Issue } from "../wire/mismatch.js";

/** The base of every error that a call rejects with, apart from an abort. */
export class AesopError extends Error {
  override name = "AesopError";
  /** The procedure that was called, such as `IPersonsApi.getAll`. */
  declare readonly procedure: string;

  constructor(procedure: string, message: string, cause?: unknown) {
    super(`${procedure}: ${message}`, { cause });
    this.procedure = procedure;
  }
}

/** No answer came: the server is down or out of reach, or CORS refused the request. */
export class NetworkError extends AesopError {
  override name = "NetworkError";
}

/** The call took longer than its `timeout`. */
export class TimeoutError extends AesopError {
  override name = "TimeoutError";
}

/** A response that is no success. */
export interface FailedResponse {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
  readonly reason?: string;
}

/** The server answered with a status other than success. */
export class HttpError extends AesopError {
  override name = "HttpError";
  declare readonly status: number;
  declare readonly headers: Headers;
  /** The response's text. */
  declare readonly body: string;
  /** The server's own words, if it gave any. Unlike `message`, they can be shown to a user. */
  declare readonly reason: string | undefined;
  /** The arguments that an Aesop server refused. Each path starts with the argument's position. */
  declare readonly issues: readonly Issue[];

  constructor(
    procedure: string,
    message: string,
    response: FailedResponse,
    issues: readonly Issue[] = [],
  ) {
    super(procedure, message, response);
    this.status = response.status;
    this.headers = response.headers;
    this.body = response.body;
    this.reason = response.reason;
    this.issues = issues;
  }
}

/** The server failed, and passed on a value that says why. */
export class PropagatedError<Value = unknown> extends HttpError {
  override name = "PropagatedError";
  /** Decoded with the contract's `error` schema if it has one, else plain JSON. */
  declare readonly value: Value;

  constructor(
    procedure: string,
    message: string,
    response: FailedResponse,
    value: Value,
    issues?: readonly Issue[],
  ) {
    super(procedure, message, response, issues);
    this.value = value;
  }
}

/** The arguments break the contract, so nothing was sent. */
export class InvalidArgumentsError extends AesopError {
  override name = "InvalidArgumentsError";
  /** Each path starts with the argument's position. */
  declare readonly issues: readonly Issue[];

  constructor(procedure: string, issues: readonly Issue[]) {
    super(procedure, issues.map((issue) => formatIssue("args", issue)).join("; "), issues);
    this.issues = issues;
  }
}

/** The response does not fit the contract. */
export class ContractError extends AesopError {
  override name = "ContractError";
}

/** Whether the same call could succeed later. */
export function mayPass(error: unknown): boolean {
  if (error instanceof HttpError) return error.status >= 500 && !(error instanceof PropagatedError);
  return error instanceof NetworkError || error instanceof TimeoutError;
}

/** Statuses with which a gateway says that the server may be back soon. */
export const transientStatuses = [502, 503, 504];
