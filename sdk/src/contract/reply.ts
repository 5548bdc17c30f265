import * as z from "zod/mini";
import type { Html } from "./html.js";
import type { Reply } from "./http-route.js";
import type { Schema } from "./schema.js";

/** Plain text. */
export function text(): Reply<string> {
  return { kind: "text", schema: z.string() };
}

/** A page or a fragment. The server returns an `html` template; a plain string is escaped. */
export function html(): Reply<string, Html | string> {
  return { kind: "html", schema: z.string() };
}

/** A file that a browser shows in place. */
export function file(): Reply<File> {
  return { kind: "file", schema: z.file() };
}

/** A file that a browser saves under its name. */
export function attachment(): Reply<File> {
  return { kind: "attachment", schema: z.file() };
}

/** A redirect. The server returns the address, and the caller gets it in full. */
export function redirect(status: 301 | 302 | 303 | 307 | 308 = 302): Reply<string> {
  return { kind: "redirect", schema: z.string(), status };
}

/** Server-sent events. With `id`, a client that reconnects says which one it saw last. */
export function events<T>(
  schema: Schema<T>,
  options: { readonly id?: keyof T & string } = {},
): Reply<AsyncIterable<T>> {
  return { kind: "events", schema, idField: options.id };
}
