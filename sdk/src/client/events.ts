import { createParser, type EventSourceMessage } from "eventsource-parser";
import type { Endpoint } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";
import { mismatch } from "../wire/mismatch.js";
import { mediaType } from "../wire/multipart.js";
import { decodePlainJson } from "../wire/plain/json.js";
import { mayPass } from "./errors.js";
import { checkedResponse } from "./failures.js";
import type { CallOptions } from "./options.js";
import { routeFailure } from "./route-failure.js";
import { receive, send, withDeadline, type Incoming, type Outgoing } from "./transport.js";
import { wait } from "./wait.js";

type Connection = Omit<Incoming, "bytes">;

const longestPause = 30_000;

/** Headers hold bytes, and an id goes back as its UTF-8. */
const asHeader = (id: string): string => String.fromCharCode(...new TextEncoder().encode(id));

/** A stream of events that outlasts its connections. */
class Subscription {
  readonly #controller = new AbortController();
  readonly #name: string;
  readonly #endpoint: Endpoint;
  readonly #outgoing: Outgoing;
  readonly #options: CallOptions;
  #lastId?: string;
  #pause = 1000;

  constructor(name: string, endpoint: Endpoint, outgoing: Outgoing, options: CallOptions) {
    this.#name = name;
    this.#endpoint = endpoint;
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
    const [name, { signal }] = [this.#name, this.#controller];
    const headers = {
      ...this.#outgoing.headers,
      ...(this.#lastId && { "last-event-id": asHeader(this.#lastId) }),
    };
    return withDeadline(name, { ...this.#options, signal }, async (deadline) => {
      const options = { ...this.#options, retries: 0, signal: AbortSignal.any([signal, deadline]) };
      const connection = await send(name, { ...this.#outgoing, headers }, options);
      const { ok, status, headers: received } = connection.response;
      const type = mediaType(received.get("content-type"));
      if (status === 204 || (ok && type === "text/event-stream")) return connection;
      const incoming = await receive(name, connection);
      if (!ok) throw routeFailure(name, this.#endpoint.http as HttpRoute, incoming);
      return checkedResponse(name, incoming, "result", () => mismatch("an event stream", type));
    });
  }

  async *events(first: Connection): AsyncGenerator<unknown> {
    const { signal } = this.#controller;
    try {
      for (
        let connection = first;
        connection.response.status !== 204;
        connection = await this.#reconnect()
      ) {
        for await (const { event, id, data } of this.#messages(connection.response)) {
          signal.throwIfAborted();
          if (event === "end") return;
          this.#lastId = id ?? this.#lastId;
          yield checkedResponse(
            this.#name,
            { ...connection, bytes: new Uint8Array() },
            "event",
            () => decodePlainJson(this.#endpoint.result, data, this.#options.nullAsEmptyString),
          );
        }
      }
    } finally {
      this.close();
    }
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
    try {
      for (;;) {
        const chunk = await reader?.read().catch(() => undefined);
        if (!chunk || chunk.done) return;
        parser.feed(decoder.decode(chunk.value, { stream: true }));
        yield* messages.splice(0);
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

/** Connects to a route's events. The iterator reconnects until the server ends the stream. */
export async function openEvents(
  name: string,
  endpoint: Endpoint,
  outgoing: Outgoing,
  options: CallOptions,
): Promise<AsyncIterable<unknown>> {
  options.signal?.throwIfAborted();
  const subscription = new Subscription(name, endpoint, outgoing, options);
  try {
    return subscription.events(await subscription.connect());
  } catch (error) {
    subscription.close();
    throw error;
  }
}
