import type { EventSourceMessage } from "eventsource-parser";
import type { EventData, Stream } from "../contract/http-route.js";
import { tried } from "../wire/json/choices.js";
import { within } from "../wire/mismatch.js";
import { readData } from "./route-response.js";
import type { RouteTarget } from "./route-target.js";

const heartbeatName = /^(heartbeat|ping|keep-?alive)$/i;

/** The value of a message, in a list; an empty one for a heartbeat, or a name that the route does not have. */
export function readEvent(
  target: RouteTarget,
  { event = "message", data }: EventSourceMessage,
  lenient?: boolean,
): [unknown] | [] {
  const types = (target.route.stream as Stream).data;
  const read = ({ schema, isText }: EventData): unknown =>
    isText ? data : readData(target, schema, data, true, lenient);
  if ("get" in types) {
    const type = types.get(event);
    try {
      return type ? [{ event, data: read(type) }] : [];
    } catch (error) {
      throw within(error, "data");
    }
  }
  const isBlank = /^(""|null|\{\})?$/.test(data);
  if (heartbeatName.test(event))
    return isBlank || types.isText ? [] : (tried((): [unknown] => [read(types)]) ?? []);
  return data === "" && !types.isText ? [] : [read(types)];
}
