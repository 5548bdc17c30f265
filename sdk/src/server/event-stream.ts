import type { Endpoint } from "../contract/endpoint.js";
import { mismatch } from "../wire/mismatch.js";
import { encodePlainJson } from "../wire/plain/json.js";
import { controllerOf } from "./call.js";
import type { Answer, Exchange } from "./operation.js";

/** Proxies close a connection that stays silent. */
const heartbeatMilliseconds = 15_000;
/** Some hosts, MSW among them, never say that the reader has left; it just stops reading. */
const maxUnreadHeartbeats = 2;

function frame({ result, http }: Endpoint, event: unknown): string {
  const data = `data: ${encodePlainJson(result, event)}\n\n`;
  const id =
    http?.idField === undefined
      ? undefined
      : (event as Record<string, string | number | bigint | Date | null>)[http.idField];
  if (id == null) return data;
  const text = id instanceof Date ? id.toISOString() : String(id);
  return /[\r\n\0]/.test(text) ? mismatch("an id on one line", text) : `id: ${text}\n${data}`;
}

/** Sends the values of a generator as server-sent events, and stops it when the client leaves. */
export function eventAnswer(endpoint: Endpoint, events: unknown, exchange: Exchange): Answer {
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
          encoder.encode(next.done ? "event: end\ndata: null\n\n" : frame(endpoint, next.value)),
        );
        if (next.done) stop(stream);
      } catch (error) {
        report(error);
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
