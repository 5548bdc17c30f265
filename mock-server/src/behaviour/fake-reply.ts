import type { Endpoint } from "@aesop/sdk";
import { shapeOf, wait, type HttpRoute, type RecordShape } from "@aesop/sdk/internal";
import { bareKind } from "../model/ids.js";
import type { Behaviour, MockCall } from "./override.js";

const eventInterval = 3000;

async function* fakeEvents(
  { result }: Endpoint,
  { idField }: HttpRoute,
  call: MockCall,
): AsyncGenerator<unknown> {
  const idSchema =
    idField === undefined ? undefined : (shapeOf(result) as RecordShape).fields[idField];
  const idKind = idSchema && bareKind(idSchema);
  for (let id = (Number(call.lastEventId) || 0) + 1; ; id++) {
    const event = call.fake(result);
    const isCounted = idField !== undefined && (idKind === "integer" || idKind === "int64");
    yield isCounted
      ? { ...(event as object), [idField]: idKind === "integer" ? id : BigInt(id) }
      : event;
    await wait(call.signal, eventInterval);
  }
}

/** What the mock answers for a route whose reply is no plain value. */
export function fakeReply(endpoint: Endpoint): Behaviour | undefined {
  const { http } = endpoint;
  if (http?.kind === "events") return (_args, call) => fakeEvents(endpoint, http, call);
  // A fake address would lead out of the app.
  return http?.kind === "redirect" ? () => "/" : undefined;
}
