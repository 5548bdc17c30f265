import type { Html } from "./html.js";
import type { Schema } from "./schema.js";

/** The verbs that a route can have. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS";

/** The data of one kind of event: JSON of a schema, or plain text. */
export interface EventData {
  readonly schema: Schema;
  readonly isText: boolean;
}

/** What a stream of events holds, and how it ends. */
export interface Stream {
  /** The data of all events alike, or of those of each name. */
  readonly data: EventData | ReadonlyMap<string, EventData>;
  /** Whether a connection that closes cleanly ends the stream. */
  readonly isFinite: boolean;
}

/** How a list or an object is written in a query or a form: with a delimiter, or as `filter[name]`. */
export type FieldFormat = "," | " " | "|" | "brackets";

/** The body of one success. */
export interface Success {
  readonly kind: Reply["kind"] | "json" | "empty";
  readonly schema: Schema;
}

/** A response that is not JSON. The caller gets a `Result`, and the server returns a `Served`. */
export interface Reply<Result = unknown, Served = Result> {
  readonly kind: "text" | "html" | "file" | "attachment" | "redirect" | "events";
  /** The type of the value; for events, of each one. */
  readonly schema: Schema;
  readonly status?: number;
  /** The field of an event that serves as its id. */
  readonly idField?: string;
  readonly stream?: Stream;
  /** Carries the types; never present at run time. */
  readonly "~types"?: { result: Result; served: Served };
}

/** How a route appears on HTTP. */
export interface HttpRoute {
  readonly method: HttpMethod;
  /** Such as `/users/{username}`. */
  readonly path: string;
  readonly kind: Success["kind"];
  /** The status of a success; of several, the first. */
  readonly status: number;
  /** By status, by `4XX` or `5XX`, or as `default`. */
  readonly errors: Readonly<Record<number | string, Schema | undefined>>;
  /** Each success by its status, if there are several. The endpoint's `result` is the first one's. */
  readonly responses?: Readonly<Record<number, Success | undefined>>;
  readonly responseHeaders?: Schema;
  /** The media types of the body and of a success, if they are not the usual ones. */
  readonly contentType?: string;
  readonly accept?: string;
  readonly formats?: Readonly<Record<string, FieldFormat | undefined>>;
  readonly idField?: string;
  readonly stream?: Stream;
  /** Whether another route is served in its place. */
  readonly isShadowed?: boolean;
  /** The name of the root element, if the route also answers in XML. */
  readonly xml?: string;
  /** Renders the result for a form or for htmx, if the route also answers in HTML. */
  readonly html?: (result: never) => Html;
  /** What `resource` knows of its routes, which the mock would otherwise have to guess. */
  readonly resource?: { readonly item: Schema; readonly id: string; readonly param: string };
}

/** The schema that a route declares for the body of a failure. */
export function errorSchemaOf({ errors }: HttpRoute, status: number): Schema | undefined {
  return (
    errors[status] ??
    errors[`${Math.floor(status / 100)}XX`] ??
    (status >= 400 ? errors.default : undefined)
  );
}

/** Whether a route's result is an object with the `body` in it, beside its `status` or `headers`. */
export function hasEnvelope({ responses, responseHeaders }: HttpRoute): boolean {
  return responses !== undefined || responseHeaders !== undefined;
}
