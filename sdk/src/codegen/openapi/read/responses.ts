// The successes and failures of an operation.
import type { Type } from "../../model.js";
import type { EventsModel, ReplyModel, RestRoute } from "../../rest-model.js";
import { jsonAmong, mediaIn, ownJsonType, type Media } from "./media.js";
import { child, membersIn, textIn, valueIn, type Node } from "./nodes.js";
import { headerFields } from "./parameters.js";
import type { Schemas } from "./schemas.js";
import { fieldsOf, isCore } from "./types.js";
import { signatureOf } from "./unions.js";
import { addExample, examplesIn } from "./values.js";

type Answers = Pick<RestRoute, "successes" | "responseHeaders" | "accept" | "errors">;
type Success = { readonly reply: ReplyModel; readonly accept?: string };

function typeOf({ schema, holder }: Media, schemas: Schemas): Type {
  const type = schemas.typeOf([schema], "response");
  schemas.resolve();
  const followed = membersIn(holder, "examples").flatMap(([, each]) =>
    textIn(each, "$ref") ? [valueIn(schemas.documents.follow(each) ?? each, "value")] : [],
  );
  schemas.later(() =>
    [...examplesIn(holder), ...followed].forEach((example) => addExample(type, example)),
  );
  return type;
}

function eventsOf(media: Media, schemas: Schemas): EventsModel {
  const dataOf = (schema: Node): Type | undefined => {
    const type =
      textIn(schema, "contentMediaType") === "text/plain"
        ? undefined
        : typeOf({ ...media, schema }, schemas);
    return type && !isCore(type, "unknown") && !isCore(type, "file") ? type : undefined;
  };
  const own = child(media.holder, "x-itemSchema");
  const settings = {
    id: textIn(media.holder, "x-idField"),
    isFinite: valueIn(media.holder, "x-finite") === true,
  };
  const byName = membersIn(media.holder, "x-events").filter(([name]) => /^.+$/.test(name));
  if (byName.length > 0)
    return { data: new Map(byName.map(([name, schema]) => [name, dataOf(schema)])), ...settings };
  if (own.value !== undefined) return { data: dataOf(own), ...settings };
  // .NET describes its wrapper of an event, of which only the data is JSON.
  const type = dataOf(media.schema);
  const fields = type && fieldsOf(type);
  const data = fields?.some(({ name }) => name === "eventType")
    ? fields.find(({ name }) => name === "data")?.type
    : type;
  return { data: data && !isCore(data, "string") ? data : undefined };
}

function successOf(response: Node, produces: readonly string[], schemas: Schemas): Success {
  const all = mediaIn(response, produces);
  const stream = all.find(({ type }) => type === "text/event-stream");
  const media = jsonAmong(all) ?? stream ?? all[0];
  if (!media) return { reply: { kind: "empty" } };
  if (media === stream) return { reply: { kind: "events", ...eventsOf(stream, schemas) } };
  const type = typeOf(media, schemas);
  const accept = /\*|octet-stream|json/.test(media.type) ? undefined : media.type;
  const isUntyped = media.type === "*/*" && media.schema.value === undefined;
  if (isCore(type, "file") || isUntyped)
    return { reply: { kind: "file" }, accept: all.length === 1 ? accept : undefined };
  if (media === jsonAmong(all))
    return {
      reply: isCore(type, "unit") ? { kind: "empty" } : { kind: "json", type },
      accept: ownJsonType(media),
    };
  if (media.type === "text/html") return { reply: { kind: "html" } };
  if (!/^text\/|xml$|yaml/.test(media.type) || media.type.startsWith("image"))
    return { reply: { kind: "file" }, accept: all.length === 1 ? accept : undefined };
  // ASP.NET Core lists `text/plain` for what it writes as JSON.
  const isData = media.type === "text/plain" && !isCore(type, "string") && !isCore(type, "unknown");
  return isData
    ? { reply: { kind: "json", type } }
    : { reply: { kind: "text" }, accept: media.type === "text/plain" ? undefined : accept };
}

function successesOf(
  byStatus: ReadonlyMap<number, Success>,
): Pick<Answers, "successes" | "accept"> {
  const ids = new Map<unknown, number>();
  const all = [...byStatus].sort(([left], [right]) => left - right);
  const kinds = new Set(
    all.map(
      ([, { reply }]) =>
        `${reply.kind} ${signatureOf("type" in reply ? reply.type : undefined, ids)}`,
    ),
  );
  // A caller has no need of the status if it makes no difference to the body.
  const kept =
    kinds.size > 1 && all.every(([, { reply }]) => reply.kind !== "events") ? all : all.slice(0, 1);
  return {
    successes: new Map(kept.map(([status, { reply }]) => [status, reply])),
    accept: kept.find(([, { accept }]) => accept)?.[1].accept,
  };
}

/** What an operation answers with. */
export function answersOf(
  operation: Node,
  method: string,
  produces: readonly string[],
  schemas: Schemas,
): Answers {
  const responses = membersIn(operation, "responses").flatMap(([key, given]): [string, Node][] => {
    const status = key.replace(/^(\d)xx$/i, "$1XX");
    if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
      if (!key.startsWith("x-"))
        schemas.documents.notice(given, "This is no status, so it is left out.");
      return [];
    }
    return [[status, schemas.documents.follow(given) ?? { ...given, value: { schema: {} } }]];
  });
  const withStatus = (pattern: RegExp): [string, Node][] =>
    responses.filter(([status]) => pattern.test(status));
  const [plain, redirects] = [withStatus(/^2/), withStatus(/^30[12378]/)];
  const good = plain.length > 0 || redirects.length > 0 ? plain : withStatus(/^default/);
  const byStatus = new Map(
    good.map(([status, node]): [number, Success] => {
      const hasNoBody = method === "HEAD" || /^20[45]/.test(status);
      return [
        Number(status) || 200,
        hasNoBody ? { reply: { kind: "empty" } } : successOf(node, produces, schemas),
      ];
    }),
  );
  if (byStatus.size === 0) {
    const status = method === "HEAD" ? undefined : redirects[0]?.[0];
    byStatus.set(Number(status ?? 200), { reply: { kind: status ? "redirect" : "empty" } });
  }

  const failures = withStatus(/^[45]|default/).filter((each) => !good.includes(each));
  const errors = failures.flatMap(([status, node]): [string, Type][] => {
    const media = jsonAmong(mediaIn(node, produces));
    const type = media?.schema.value === undefined ? undefined : typeOf(media, schemas);
    return type && !isCore(type, "file") ? [[status, type]] : [];
  });
  // Headers put the body inside an object, which is worth it only for those that are always there.
  const declared = good
    .slice(0, 1)
    .flatMap(([, node]) => membersIn(node, "headers"))
    .map(([name, node]) => [name, schemas.documents.follow(node) ?? node] as const);
  const wantsHeaders =
    valueIn(operation, "x-typedHeaders") === true ||
    (good.length === 1 &&
      (method === "HEAD" || declared.some(([, node]) => valueIn(node, "required") === true)));
  return {
    ...successesOf(byStatus),
    errors: new Map(errors),
    responseHeaders: wantsHeaders ? headerFields(declared, schemas) : [],
  };
}
