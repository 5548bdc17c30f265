import type { Field, Type } from "../model.js";
import type { EventsModel, ReplyModel, RestApi, RestRoute } from "../rest-model.js";
import { Expressions, type FileContext } from "./expressions.js";
import { call, list, render, type Item, type Layout } from "./layout.js";
import { quote, valueKey } from "./names.js";

/** Errors that this many routes have alike are written once. */
const minSharers = 3;

const entry = (key: string, code: Layout): Item => ({
  code: [/^\d+$/.test(key) ? key : valueKey(key), ": ", code],
});

function printEvents({ data, id, isFinite }: EventsModel, print: Expressions): Layout {
  const one = (type: Type | undefined): Layout => (type ? print.schema(type) : "reply.text()");
  const types =
    data instanceof Map
      ? list(
          "{}",
          [...(data as Map<string, Type | undefined>)].map(([name, type]) =>
            entry(name, one(type)),
          ),
        )
      : one(data as Type | undefined);
  const options = [
    ...(id === undefined ? [] : [entry("id", quote(id))]),
    ...(isFinite ? [entry("finite", "true")] : []),
  ];
  return call(
    print.use("reply.events"),
    types,
    ...(options.length > 0 ? [list("{}", options)] : []),
  );
}

function printReply(status: number, reply: ReplyModel, print: Expressions): Layout {
  if (reply.kind === "json") return print.schema(reply.type);
  if (reply.kind === "empty") return print.use("z.null()");
  if (reply.kind === "events") return printEvents(reply, print);
  return print.use(
    `reply.${reply.kind}(${reply.kind === "redirect" && status !== 302 ? status : ""})`,
  );
}

function printSuccesses({ successes, method }: RestRoute, print: Expressions): Item[] {
  const [[status, reply] = [204, { kind: "empty" } as const]] = successes;
  if (successes.size > 1)
    return [
      entry(
        "responses",
        list(
          "{}",
          [...successes].map(([each, own]) => entry(String(each), printReply(each, own, print))),
        ),
      ),
    ];
  const usual =
    reply.kind === "redirect" ? status : reply.kind === "empty" && method !== "HEAD" ? 204 : 200;
  return [
    ...(reply.kind === "empty" ? [] : [entry("response", printReply(status, reply, print))]),
    ...(status === usual ? [] : [entry("status", String(status))]),
  ];
}

const printErrors = ({ errors }: RestRoute, print: Expressions): Layout =>
  list(
    "{}",
    [...errors].map(([status, type]) => entry(status, print.schema(type))),
  );

function printRoute(route: RestRoute, errors: Layout | undefined, print: Expressions): Item {
  const { name, doc, method, path, body, formats, accept } = route;
  const fields = (
    key: "params" | "query" | "headers" | "responseHeaders",
    all: readonly Field[] = route[key],
  ): Item[] => (all.length > 0 ? [entry(key, print.objectSchema(all, false, true))] : []);
  const text = (key: string, value: string | undefined): Item[] =>
    value === undefined ? [] : [entry(key, quote(value))];
  const bodySchema =
    body &&
    (body.isOptional
      ? call(print.use("z.optional"), print.schema(body.type))
      : print.schema(body.type));
  const settings = [
    ...text("method", method),
    ...text("path", path),
    ...fields("params"),
    ...fields("query"),
    ...fields("headers"),
    ...(bodySchema ? [entry("body", bodySchema)] : []),
    ...text("contentType", body?.contentType),
    ...(formats.size > 0
      ? [
          entry(
            "formats",
            list(
              "{}",
              [...formats].flatMap(([key, format]) => text(key, format)),
            ),
          ),
        ]
      : []),
    ...printSuccesses(route, print),
    ...fields("responseHeaders"),
    ...text("accept", accept),
    ...(errors ? [entry("errors", errors)] : []),
    ...(route.isTwin ? [entry("shadowed", "true")] : []),
  ];
  return { ...entry(name, call(print.use("route"), list("{}", settings))), doc };
}

/** Prints the APIs of a document, after the errors that many of their routes share. */
export function printRestApis(apis: readonly RestApi[], file: FileContext): string[] {
  const print = new Expressions(file);
  const failing = apis.flatMap(({ routes }) => routes).filter(({ errors }) => errors.size > 0);
  const textOf = new Map(
    failing.map((route) => [route, render({ code: printErrors(route, print) })]),
  );
  const sharers = new Map<string, RestRoute[]>();
  for (const [route, text] of textOf) sharers.set(text, [...(sharers.get(text) ?? []), route]);
  const shared = [...sharers]
    .filter(([text, routes]) => routes.length >= minSharers && text.length > 40)
    .sort(([, left], [, right]) => right.length - left.length);
  const nameOf = new Map(shared.map(([text]) => [text, file.names.claim("usualErrors")]));

  const constants = shared.map(([text, [route]]) =>
    render({ code: [`const ${nameOf.get(text)} = `, printErrors(route as RestRoute, print), ";"] }),
  );
  const declarations = apis.map((api) => {
    const routes = api.routes.map((route) => {
      const text = textOf.get(route);
      return printRoute(
        route,
        text === undefined ? undefined : (nameOf.get(text) ?? printErrors(route, print)),
        print,
      );
    });
    const value = [
      print.use("defineApi"),
      `(${quote(api.title)}, `,
      list("{}", routes, { broken: true }),
      ")",
    ];
    return render({ code: [`export const ${file.names.of(api)} = `, value, ";"], doc: api.doc });
  });
  return [...constants, ...declarations];
}
