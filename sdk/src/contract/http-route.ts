import type { Html } from "./html.js";
import type { Schema } from "./schema.js";

/** The verbs that a route can have. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A response that is not JSON. The caller gets a `Result`, and the server returns a `Served`. */
export interface Reply<Result = unknown, Served = Result> {
  readonly kind: "text" | "html" | "file" | "attachment" | "redirect" | "events";
  /** The type of the value; for events, of each one. */
  readonly schema: Schema;
  readonly status?: number;
  /** The field of an event that serves as its id. */
  readonly idField?: string;
  /** Carries the types; never present at run time. */
  readonly "~types"?: { result: Result; served: Served };
}

/** How a route appears on HTTP. */
export interface HttpRoute {
  readonly method: HttpMethod;
  /** Such as `/users/{username}`. */
  readonly path: string;
  readonly kind: Reply["kind"] | "json" | "empty";
  /** The status of a success. */
  readonly status: number;
  readonly errors: Readonly<Record<number, Schema | undefined>>;
  readonly idField?: string;
  /** The name of the root element, if the route also answers in XML. */
  readonly xml?: string;
  /** Renders the result for a form or for htmx, if the route also answers in HTML. */
  readonly html?: (result: never) => Html;
  /** What `resource` knows of its routes, which the mock would otherwise have to guess. */
  readonly resource?: { readonly item: Schema; readonly id: string; readonly param: string };
}

/** One segment of a path: fixed text, or a parameter. */
export type Segment =
  { readonly text: string; readonly param?: undefined } | { readonly param: string };

/** The segments of a route's path. */
export function splitPath(path: string): Segment[] {
  return path
    .split("/")
    .slice(1)
    .map((text) => {
      const param = /^\{([\w-]+)\}$/.exec(text)?.[1];
      if (param) return { param };
      if (!/[{}?#]/.test(text)) return { text };
      throw new TypeError(
        `${path}: a parameter fills a whole segment, as in /users/{id}, and a query goes in \`query\`.`,
      );
    });
}
