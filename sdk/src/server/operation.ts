import type { ReadOptions } from "./body.js";
import type { Propagation, Refusal } from "./failures.js";

/** A response before it is made, so that the call's own headers can still be added. */
export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string> | Headers;
  readonly body: BodyInit | null;
}

/** How one endpoint appears on HTTP. The handler runs every kind through the same steps. */
export interface Operation {
  readonly verbs: readonly string[];
  readonly path: string;
  /** Reads the arguments and checks their shape. */
  read(request: Request, options: ReadOptions): Promise<unknown[]>;
  write(result: unknown, request: Request): Answer;
  /** Answers a failure that is meant for the caller. */
  writeFailure(failure: Propagation | Refusal): Answer;
  /** Answers any other failure, and tells nothing of it. */
  writeHidden(wasHandled: boolean): Answer;
}

/** An answer whose body is JSON text. */
export function jsonAnswer(status: number, body: string): Answer {
  return { status, headers: { "content-type": "application/json; charset=utf-8" }, body };
}
