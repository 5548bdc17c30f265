import { createParser, type EventSourceMessage } from "eventsource-parser";
import { mismatch } from "../wire/mismatch.js";
import { mediaType } from "../wire/multipart.js";
import { HttpError, mayPass, NetworkError } from "./errors.js";
import { checkedResponse, pageError, parseObject } from "./failures.js";
import type { CallOptions } from "./options.js";
import { readEvent } from "./read-event.js";
import { routeFailure } from "./route-failure.js";
import type { RouteTarget } from "./route-target.js";
import { isDetour } from "./sign-in-page.js";
import { receive, send, withDeadline, type Incoming, type Outgoing } from "./transport.js";
import { throwIfAborted, wait } from "./wait.js";

type Connection = Omit<Incoming, "bytes">;

const longestPause = 30_000;

/** Headers hold bytes, and an id goes back as its UTF-8. */
const asHeader = (id: string): string => String.fromCharCode(...new TextEncoder().encode(id));

/** A stream of events that outlasts its connections. */
class Subscription {
  readonly #controller = new AbortController();
  readonly #target: RouteTarget;
  readonly #outgoing: Outgoing;
  readonly #options: CallOptions;
  #lastId?: string;
  #pause = 1000;
  #hasYielded = false;
  /** What broke the latest connection, if it did not close cleanly. */
  #breakage?: unknown;

  constructor(target: RouteTarget, outgoing: Outgoing, options: CallOptions) {
    this.#target = target;
    this.#outgoing = outgoing;
    this.#options = options;
    options.signal?.addEventListener("abort", () => this.close(), {
      signal: this.#controller.signal,
    });
  }

  close(): void {
    this.#controller.abort(this.#options.signal?.reason);
  }

  /** The timeout covers the wait for the headers alone. */
  connect(): Promise<Connection> {
    const [{ name }, { signal }] = [this.#target, this.#controller];
    const headers = {
      ...this.#outgoing.headers,
      ...(this.#lastId && { "last-event-id": asHeader(this.#lastId) }),
    };
    return withDeadline(name, { ...this.#options, signal }, async (deadline) => {
      const either = "any" in AbortSignal ? AbortSignal.any([signal, deadline]) : deadline;
      const options = { ...this.#options, retries: 0, signal: either };
      const connection = await send(name, { ...this.#outgoing, headers }, options);
      const { ok, status, headers: received } = connection.response;
      const type = mediaType(received.get("content-type"));
      if (status === 204 || (ok && type === "text/event-stream")) return connection;
      const incoming = await receive(name, connection);
      if (!ok) throw routeFailure(this.#target, incoming);
      if (isDetour("events", incoming)) throw pageError(name, incoming);
      return checkedResponse(name, incoming, "result", () => mismatch("an event stream", type));
    });
  }

  async *events(first: Connection): AsyncGenerator<unknown> {
    try {
      for (
        let connection = first;
        connection.response.status !== 204;
        connection = await this.#reconnect()
      ) {
        const hasEnded = yield* this.#eventsOf(connection);
        throwIfAborted(this.#controller.signal);
        if (hasEnded || !this.#mayResume(connection)) return;
      }
    } finally {
      this.close();
    }
  }

  /** The events of one connection. Returns whether the server said that there are no more. */
  async *#eventsOf(connection: Connection): AsyncGenerator<unknown, boolean> {
    const { name, route } = this.#target;
    const incoming = { ...connection, bytes: new Uint8Array() };
    const types = route.stream?.data;
    for await (const message of this.#messages(connection.response)) {
      throwIfAborted(this.#controller.signal);
      const isEnd = message.event === "end";
      if (isEnd) this.#throwIfFailed(connection, parseObject(message.data));
      if (isEnd && !(types && "get" in types && types.has("end") && message.data !== "null"))
        return true;
      this.#lastId = message.id ?? this.#lastId;
      const events = checkedResponse(name, incoming, "event", () =>
        readEvent(this.#target, message, this.#options.nullAsEmptyString),
      );
      this.#hasYielded ||= events.length > 0;
      yield* events;
      if (isEnd) return true;
    }
    return false;
  }

  /** Aesop's server tells in its last event what status and body the failure would have had. */
  #throwIfFailed(
    { request, response }: Connection,
    { aesop, status, body }: Record<string, unknown>,
  ): void {
    if (aesop !== "failed") return;
    if (typeof status === "number" && typeof body === "string") {
      const failed = new Response(null, {
        status,
        headers: { "content-type": "application/json" },
      });
      throw routeFailure(this.#target, {
        request,
        response: failed,
        bytes: new TextEncoder().encode(body),
      });
    }
    const failure = { status: 500, headers: response.headers, body: "" };
    throw new HttpError(
      this.#target.name,
      `${request} failed partway through its events.`,
      failure,
    );
  }

  /** Whether to ask again once a connection is over. Throws if it broke, and cannot be taken up again. */
  #mayResume({ request }: Connection): boolean {
    const { name, route, endpoint } = this.#target;
    if (endpoint.read && !route.stream?.isFinite) return true;
    if (this.#breakage === undefined) return false;
    // With no id to go on from, a finite stream would give its first events twice.
    if (endpoint.read && (this.#lastId !== undefined || !this.#hasYielded)) return true;
    throw new NetworkError(name, `${request} broke off before its last event.`, this.#breakage);
  }

  /** The messages of one connection, until it ends or breaks. */
  async *#messages({ body }: Response): AsyncGenerator<EventSourceMessage> {
    const messages: EventSourceMessage[] = [];
    const parser = createParser({
      onEvent: (message) => messages.push(message),
      onRetry: (pause) => (this.#pause = pause),
    });
    const decoder = new TextDecoder();
    const reader = body?.getReader();
    // A custom `fetch` may not tie the body to the signal.
    const cancel = (): void => void reader?.cancel().catch(() => undefined);
    this.#controller.signal.addEventListener("abort", cancel);
    this.#breakage = undefined;
    try {
      for (let text = ""; ;) {
        const chunk = await reader
          ?.read()
          .catch((error: unknown) => void (this.#breakage = error ?? null));
        if (!chunk) return;
        // The parser holds a last carriage return back, in case a line feed follows.
        text = chunk.done
          ? text.endsWith("\r")
            ? "\n"
            : ""
          : decoder.decode(chunk.value, { stream: true });
        parser.feed(text);
        yield* messages.splice(0);
        if (chunk.done) return;
      }
    } finally {
      this.#controller.signal.removeEventListener("abort", cancel);
      cancel();
    }
  }

  async #reconnect(): Promise<Connection> {
    for (let pause = this.#pause; ; pause = Math.min(Math.max(pause, 50) * 2, longestPause)) {
      await wait(this.#controller.signal, pause);
      try {
        return await this.connect();
      } catch (error) {
        if (!mayPass(error)) throw error;
      }
    }
  }
}

/** Connects to a route's events. Only those of a `read` route are ever asked for again. */
export async function openEvents(
  target: RouteTarget,
  outgoing: Outgoing,
  options: CallOptions,
): Promise<AsyncIterable<unknown>> {
  throwIfAborted(options.signal);
  const subscription = new Subscription(target, outgoing, options);
  try {
    return subscription.events(await subscription.connect());
  } catch (error) {
    subscription.close();
    throw error;
  }
}
