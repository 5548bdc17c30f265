import * as z from "zod/mini";
import { procedurePath, type Api, type Placement } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import {
  errorSchemaOf,
  type EventData,
  type HttpRoute,
  type Success,
} from "../contract/http-route.js";
import { shapeOf } from "../contract/inspect.js";
import { parametersOf, plainPath, splitPath } from "../contract/path.js";
import { fieldsOf, inputOf } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import { bodyKindOf } from "../wire/plain/bodies.js";
import { styleOf, textStyle } from "../wire/plain/style.js";
import { broken, under, type Comparing, type Flow, type Found, type Wire } from "./change.js";

/** An endpoint with its API. */
export interface Placed {
  readonly api: Api;
  readonly endpoint: Endpoint & Placement;
}

/** Gives the comparer of a wire and a direction. */
export type Comparers = (wire: Wire, flow: Flow) => Comparing["compare"];

/** Where an endpoint is called, such as `GET /todos/{id}`. */
export function addressOf({ api, endpoint: { http, name } }: Placed): string {
  return http ? `${http.method} ${plainPath(http.path)}` : procedurePath(api, name);
}

function compareAccess({ roles: before }: Endpoint, { roles: after }: Endpoint): Found[] {
  if (!after) return [];
  const locksOut =
    !before ||
    (after.length > 0 && (before.length === 0 || before.some((role) => !after.includes(role))));
  return locksOut
    ? broken(after.length > 0 ? `now needs the role ${after.join(" or ")}` : "now needs a sign-in")
    : [];
}

function compareProcedures(
  { api, endpoint: before }: Placed,
  { endpoint: after }: Placed,
  comparers: Comparers,
): Found[] {
  const args =
    before.args.length === after.args.length
      ? before.args.flatMap((schema, index) =>
          under(
            `argument ${index + 1}`,
            comparers("fable", "argument")(schema, after.args[index] ?? schema),
          ),
        )
      : broken(`took ${before.args.length} arguments and now takes ${after.args.length}`);
  const result = comparers(api.binary ? "binary" : "fable", "answer")(before.result, after.result);
  const error =
    before.error && after.error ? comparers("fable", "answer")(before.error, after.error) : [];
  return [...args, ...under("result", result), ...under("error", error)];
}

/** Header names are the same in any letter case. */
function headersOf(schema: Schema | undefined): Schema {
  return z.object(
    Object.fromEntries(
      Object.entries(fieldsOf(schema)).map(([name, field]) => [name.toLowerCase(), field]),
    ),
  );
}

function compareBodies(
  before: Placed,
  after: Placed,
  was: HttpRoute,
  is: HttpRoute,
  comparers: Comparers,
): Found[] {
  const [oldBody, newBody] = [inputOf(before.endpoint).body, inputOf(after.endpoint).body];
  if (!newBody) return [];
  if (!oldBody) return shapeOf(newBody).kind === "option" ? [] : broken("is new and required");
  const [oldKind, newKind] = [bodyKindOf(was, oldBody), bodyKindOf(is, newBody)];
  if (oldKind !== newKind || (oldKind === "raw" && was.contentType !== is.contentType))
    return broken(`was ${was.contentType ?? oldKind} and is now ${is.contentType ?? newKind}`);
  return comparers(oldKind === "json" ? styleOf(before.api.json) : textStyle, "argument")(
    oldBody,
    newBody,
  );
}

function compareRequests(
  before: Placed,
  after: Placed,
  was: HttpRoute,
  is: HttpRoute,
  comparers: Comparers,
): Found[] {
  const [oldInput, newInput] = [inputOf(before.endpoint), inputOf(after.endpoint)];
  const compare = comparers(textStyle, "argument");
  const [oldNames = [], newNames = []] = [was, is].map(({ path }) =>
    splitPath(path)
      .flatMap(parametersOf)
      .map(({ name }) => name),
  );
  const params = oldNames.flatMap((name, index) => {
    const [from, to] = [
      fieldsOf(oldInput.params)[name],
      fieldsOf(newInput.params)[newNames[index] ?? ""],
    ];
    // Whatever a path holds is text.
    const isAnyText =
      to && shapeOf(to).kind === "string" && from && shapeOf(from).kind !== "string";
    return from && to ? under(`params.${name}`, compare(isAnyText ? z.string() : from, to)) : [];
  });
  const names = Object.keys({ ...fieldsOf(oldInput.query), ...fieldsOf(oldInput.body) });
  const remaining = { ...fieldsOf(newInput.query), ...fieldsOf(newInput.body) };
  const respelled = names.filter(
    (name) => Object.hasOwn(remaining, name) && was.formats?.[name] !== is.formats?.[name],
  );
  return [
    ...params,
    ...under(
      "query",
      compare(z.object(fieldsOf(oldInput.query)), z.object(fieldsOf(newInput.query))),
    ),
    ...respelled.flatMap((name) => broken("is now written with another delimiter", name)),
    ...under("headers", compare(headersOf(oldInput.headers), headersOf(newInput.headers))),
    ...under("body", compareBodies(before, after, was, is, comparers)),
  ];
}

function eventsOf({ stream }: HttpRoute): ReadonlyMap<string, EventData> {
  return stream && "get" in stream.data
    ? stream.data
    : new Map(stream && [["", stream.data as EventData]]);
}

function compareAnswers(
  before: Placed,
  after: Placed,
  was: HttpRoute,
  is: HttpRoute,
  comparers: Comparers,
): Found[] {
  const compare = comparers(styleOf(before.api.json), "answer");
  function compareSuccesses(old: Success, next: Success): Found[] {
    if (old.kind === "empty") return [];
    if (old.kind !== next.kind) return broken(`was ${old.kind} and is now ${next.kind}`);
    return old.kind === "json" ? compare(old.schema, next.schema) : [];
  }
  const successes = Object.entries(
    is.responses ?? { [is.status]: { kind: is.kind, schema: after.endpoint.result } },
  ).flatMap(([status, next]) => {
    const old = was.responses
      ? was.responses[Number(status)]
      : { kind: was.kind, schema: before.endpoint.result };
    return old && next ? compareSuccesses(old, next) : broken(`has the new status ${status}`);
  });
  const events = [...eventsOf(was)].flatMap(([name, { schema }]) => {
    const next = eventsOf(is).get(name);
    if (next) return under(name && `.${name}`, compare(schema, next.schema));
    return is.stream ? broken("is gone", name && `.${name}`) : [];
  });
  const errors = Object.entries(is.errors).flatMap(([status, next]) => {
    const old = was.errors[status] ?? errorSchemaOf(was, Number(status));
    return old && next ? under(`error ${status}`, compare(old, next)) : [];
  });
  const headers = comparers(textStyle, "answer")(
    headersOf(was.responseHeaders),
    headersOf(is.responseHeaders),
  );
  return [
    ...under("result", [...successes, ...events]),
    ...errors,
    ...under("result headers", headers),
  ];
}

/** The changes between an old endpoint and the new one that stands for it. */
export function compareEndpoints(before: Placed, after: Placed, comparers: Comparers): Found[] {
  const [was, is] = [before.endpoint.http, after.endpoint.http];
  const access = compareAccess(before.endpoint, after.endpoint);
  if (!was && !is) return [...access, ...compareProcedures(before, after, comparers)];
  if (!was || !is)
    return broken(
      was ? "was a route and is now a procedure" : "was a procedure and is now a route",
    );
  return [
    ...access,
    ...compareRequests(before, after, was, is, comparers),
    ...compareAnswers(before, after, was, is, comparers),
  ];
}
