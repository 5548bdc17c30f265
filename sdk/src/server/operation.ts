import type { Segment } from "../contract/path.js";
import type { ReadOptions } from "./body.js";
import type { CallState } from "./call.js";
import type { Propagation, Refusal } from "./failures.js";

/** A response before it is made, so that the call's own headers can still be added. */
export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: BodyInit | null;
}

/** One request on its way through the handler. */
export interface Exchange extends CallState {
  readonly request: Request;
  readonly params: Readonly<Record<string, string>>;
  /** Reports an error that comes after the response has begun. */
  readonly reportLate: (error: unknown, request: Request) => void;
}

/** How one endpoint appears on HTTP. The handler runs every kind through the same steps. */
export interface Operation {
  readonly verbs: readonly string[];
  /** Verbs that it answers unless another endpoint does. */
  readonly spareVerbs?: readonly string[];
  readonly segments: readonly Segment[];
  /** Throws if a part of the endpoint cannot travel, so that no call fails halfway. */
  readonly checkTypes: () => unknown;
  /** Reads the arguments and checks their shape. */
  read(exchange: Exchange, options: ReadOptions): Promise<unknown[]>;
  write(result: unknown, exchange: Exchange): Answer;
  /** Answers a failure that is meant for the caller. */
  writeFailure(failure: Propagation | Refusal, request: Request): Answer;
  /** Answers any other failure, and tells nothing of it. */
  writeHidden(wasHandled: boolean, request: Request): Answer;
}

/** The segments of a path that has no parameters. */
export function fixedSegments(path: string): Segment[] {
  return path
    .split("/")
    .slice(1)
    .map((text) => ({ text }));
}

const jsonHeaders = { "content-type": "application/json; charset=utf-8" };

/** An answer whose body is JSON text. */
export function jsonAnswer(status: number, body: string): Answer {
  return { status, headers: jsonHeaders, body };
}
