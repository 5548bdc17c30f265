import * as z from "zod/mini";
import type { Html } from "./html.js";
import type { EventData, Reply } from "./http-route.js";
import type { Infer, Schema } from "./schema.js";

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

interface EventOptions<Data> {
  /** The field that serves as an event's id. A client that reconnects says which one it saw last. */
  readonly id?: keyof Data & string;
  /** The stream is over when the server closes it, and is not asked for again. */
  readonly finite?: boolean;
}

type DataType = Schema | Reply<string>;
type DataOf<Type> = Type extends Schema ? Infer<Type> : string;
type Named<Types> = {
  [Name in keyof Types]: { event: Name; data: DataOf<Types[Name]> };
}[keyof Types];

const eventData = (type: DataType): EventData =>
  "_zod" in type ? { schema: type, isText: false } : { schema: type.schema, isText: true };

const isDataType = (types: object): types is DataType =>
  "_zod" in types || (types as Partial<Reply>).kind === "text";

/** Server-sent events whose data is JSON. */
export function events<T>(schema: Schema<T>, options?: EventOptions<T>): Reply<AsyncIterable<T>>;
/** Server-sent events whose data is plain text: `reply.events(reply.text())`. */
export function events(
  text: Reply<string>,
  options?: EventOptions<unknown>,
): Reply<AsyncIterable<string>>;
/** Server-sent events with a type for each name, as `{ event, data }`. Other names are passed over. */
export function events<Types extends Record<string, DataType>>(
  types: Types,
  options?: EventOptions<DataOf<Types[keyof Types]>>,
): Reply<AsyncIterable<Named<Types>>>;
export function events(
  types: DataType | Record<string, DataType>,
  { id, finite = false }: { readonly id?: string; readonly finite?: boolean } = {},
): Reply {
  const common = { kind: "events", idField: id } as const;
  if (isDataType(types)) {
    const data = eventData(types);
    return { ...common, schema: data.schema, stream: { data, isFinite: finite } };
  }
  const data = new Map(Object.entries(types).map(([name, type]) => [name, eventData(type)]));
  const [first, ...others] = [...data].map(([name, { schema }]) =>
    z.object({ event: z.literal(name), data: schema }),
  );
  if (!first || [...data.keys()].some((name) => !/^.+$/.test(name)))
    throw new TypeError(
      "reply.events needs a schema, or some names of one line with a schema each.",
    );
  return {
    ...common,
    schema: z.discriminatedUnion("event", [first, ...others]),
    stream: { data, isFinite: finite },
  };
}
