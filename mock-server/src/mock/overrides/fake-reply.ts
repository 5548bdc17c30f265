import type { Endpoint } from "@aesop/sdk";
import { fieldsOf, wait, type HttpRoute } from "@aesop/sdk/internal";
import { kindOf } from "../../schema/ids.js";
import { withValueAt } from "../../schema/values.js";
import type { Behaviour, MockCall } from "./override.js";

/** A stream that goes on is news, and one that ends is an answer that takes a moment. */
const pace = { endless: { interval: 3000, last: Infinity }, finite: { interval: 100, last: 5 } };

/** One event. The names of a stream take turns, and an id that is a number counts up. */
function fakeEvent(
  { result }: Endpoint,
  { idField = "", stream }: HttpRoute,
  id: number,
  call: MockCall,
): unknown {
  const named = stream && "get" in stream.data ? [...stream.data] : [];
  const [event, { schema } = { schema: result }] = named[(id - 1) % named.length] ?? [];
  const idSchema = fieldsOf(schema)[idField];
  const idKind = idSchema && kindOf(idSchema);
  const fake = call.fake(schema);
  const data =
    idKind === "integer" || idKind === "int64"
      ? withValueAt(fake, [idField], idKind === "integer" ? id : BigInt(id))
      : fake;
  return event === undefined ? data : { event, data };
}

async function* fakeEvents(
  endpoint: Endpoint,
  route: HttpRoute,
  call: MockCall,
): AsyncGenerator<unknown> {
  const { interval, last } = endpoint.read && !route.stream?.isFinite ? pace.endless : pace.finite;
  for (let id = (Number(call.lastEventId) || 0) + 1; id <= last; id++) {
    yield fakeEvent(endpoint, route, id, call);
    await wait(call.signal, interval);
  }
}

/** What the mock answers for a route whose reply is no plain value. */
export function fakeReply(endpoint: Endpoint): Behaviour | undefined {
  const { http } = endpoint;
  if (http?.kind === "events") return (_args, call) => fakeEvents(endpoint, http, call);
  // A fake address would lead out of the app.
  return http?.kind === "redirect" ? () => "/" : undefined;
}
