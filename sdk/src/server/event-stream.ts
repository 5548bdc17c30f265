import type { JsonStyle } from "../contract/api.js";
import type { EventData, HttpRoute, Stream } from "../contract/http-route.js";
import { isObject } from "../contract/objects.js";
import { tried } from "../wire/json/choices.js";
import { mismatch } from "../wire/mismatch.js";
import { encodePlainJson } from "../wire/plain/json.js";
import { controllerOf } from "./call.js";
import { Propagation, Refusal } from "./failures.js";
import type { Answer, Exchange } from "./operation.js";
import type { ServedRoute } from "./read-route.js";
import { writePropagation } from "./write-propagation.js";

/** Proxies close a connection that stays silent. */
const heartbeatMilliseconds = 15_000;
/** Some hosts, MSW among them, never say that the reader has left; it just stops reading. */
const maxUnreadHeartbeats = 2;

function idLine({ idField }: HttpRoute, data: unknown): string {
  const id =
    idField === undefined
      ? undefined
      : (data as Record<string, string | number | bigint | Date | null>)[idField];
  if (id == null) return "";
  const text = id instanceof Date ? id.toISOString() : String(id);
  return /[\r\n\0]/.test(text) ? mismatch("an id on one line", text) : `id: ${text}\n`;
}

function dataLines({ schema, isText }: EventData, data: unknown, json?: JsonStyle): string {
  if (!isText) return `data: ${encodePlainJson(schema, data, json)}\n`;
  // A reader takes a carriage return for the end of a line, and gives back a line feed.
  if (typeof data !== "string" || data.includes("\r"))
    mismatch("text with no carriage return", data);
  return `data: ${data.replaceAll("\n", "\ndata: ")}\n`;
}

function frame({ route, json }: ServedRoute, value: unknown): string {
  const types = (route.stream as Stream).data;
  if (!("get" in types)) return `${idLine(route, value)}${dataLines(types, value, json)}\n`;
  const { event, data } = isObject(value) ? value : mismatch("{ event, data }", value);
  const type =
    types.get(event as string) ?? mismatch(`the event ${[...types.keys()].join(" or ")}`, event);
  return `event: ${String(event)}\n${idLine(route, data)}${dataLines(type, data, json)}\n`;
}

/** The status and body of a failure that is meant for the caller, and that asking again would not mend. */
function meantFailure(
  served: ServedRoute,
  error: unknown,
): Pick<Answer, "status" | "body"> | undefined {
  if (error instanceof Refusal && error.status < 500)
    return {
      status: error.status,
      body: JSON.stringify({ detail: error.message, issues: error.issues }),
    };
  const answer =
    error instanceof Propagation ? tried(() => writePropagation(served, error)) : undefined;
  return answer && { status: answer.status, body: answer.body };
}

/** Sends the values of a generator as server-sent events, and stops it when the client leaves. */
export function eventAnswer(served: ServedRoute, events: unknown, exchange: Exchange): Answer {
  const iterator =
    (events as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator]?.() ??
    mismatch("an async generator", events);
  const call = controllerOf(exchange.request, exchange);
  const encoder = new TextEncoder();
  let heartbeat: ReturnType<typeof setInterval>;
  let unread = 0;
  let isOver = false;

  const report = (error: unknown): void => {
    if (!call.signal.aborted) exchange.reportLate(error, exchange.request);
  };
  function stop(stream?: ReadableStreamDefaultController): void {
    if (isOver) return;
    isOver = true;
    clearInterval(heartbeat);
    stream?.close();
    // A generator that is waiting sees the signal; one that has yielded is returned.
    call.abort();
    iterator.return?.().catch(report);
  }

  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      const ping = (): void => stream.enqueue(encoder.encode(":\n\n"));
      ping();
      heartbeat = setInterval(() => {
        if ((stream.desiredSize ?? 0) > 0) ping();
        else if (++unread > maxUnreadHeartbeats) stop(stream);
      }, heartbeatMilliseconds);
      if (call.signal.aborted) stop(stream);
      call.signal.addEventListener("abort", () => stop(stream));
    },
    async pull(stream) {
      unread = 0;
      try {
        const next = await iterator.next();
        if (isOver) return;
        // Without this event a client would take the end for a broken connection.
        stream.enqueue(
          encoder.encode(next.done ? "event: end\ndata: null\n\n" : frame(served, next.value)),
        );
        if (next.done) stop(stream);
      } catch (error) {
        const meant = meantFailure(served, error);
        if (!meant) report(error);
        // A client that does not ask again would take the close for the end.
        const isFinal = meant ?? (!served.endpoint.read || served.route.stream?.isFinite);
        const last = `event: end\ndata: ${JSON.stringify({ aesop: "failed", ...meant })}\n\n`;
        if (isFinal && !isOver) stream.enqueue(encoder.encode(last));
        stop(stream);
      }
    },
    cancel: () => stop(),
  });
  const headers = {
    "content-type": "text/event-stream",
    "cache-control": "no-store",
    "x-accel-buffering": "no",
  };
  return { status: 200, headers, body };
}
