// The collections that the paths of routes show, whatever their types and operations are called.
import type { Schema } from "@aesop/sdk";
import { inputOf, memoize, shapeOf } from "@aesop/sdk/internal";
import { counterpartOf, likeness } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf } from "../../schema/fields.js";
import { unwrap } from "../../schema/ids.js";
import { answersValue, type Method } from "./methods.js";

/** A path whose POST adds a record, and whose GET, if it has one, lists them. */
export interface PathCollection {
  readonly list?: Method;
  readonly create: Method;
  /** The routes one parameter further down, each of which is about one record. */
  readonly members: readonly Method[];
  /** The type of a listed record, or else of one that is read. */
  readonly item: Schema;
}

/** A route's path without the names of its parameters, which may differ from verb to verb. */
export const outlineOf = memoize(({ endpoint: { http } }: Method): string =>
  (http?.path ?? "")
    .replace(/\{[^}]*\}/g, "{}")
    .replace(/\/$/, "")
    .toLowerCase(),
);

/** The record types that a route's body may be. */
export function bodyRecordsOf({ endpoint }: Method): Schema[] {
  const optionsOf = (schema: Schema): Schema[] => {
    const shape = shapeOf(unwrap(schema));
    return shape.kind === "oneOf" ? shape.options.flatMap(optionsOf) : [unwrap(schema)];
  };
  const { body } = inputOf(endpoint);
  return body ? optionsOf(body).filter((option) => recordOf(option)) : [];
}

/** The type of the records in an answer's only list, which may be wrapped twice. */
function listedIn(payload: Schema): Schema | undefined {
  let level = [payload];
  for (let depth = 0; depth < 3; depth++) {
    const [item, ...others] = level.flatMap((schema) => itemOf(schema) ?? []).filter(recordOf);
    if (item) return others.length === 0 ? unwrap(item) : undefined;
    level = level.flatMap(partsOf).map(({ schema }) => schema);
  }
  return undefined;
}

/** The type that shows a listed record in another answer: the answer, or what it wraps. */
export function viewIn({ form: { payload } }: Method, item: Schema): Schema | undefined {
  const candidates = [payload, ...partsOf(payload).map(({ schema }) => schema)].map(unwrap);
  const shared = (view: Schema): number =>
    partsOf(view).filter((part) => counterpartOf(part, item)).length;
  const [best] = candidates
    .filter((view) => !partsOf(item).some(({ schema }) => unwrap(schema) === view))
    .filter((view) => recordOf(view) && shared(view) > 1 && likeness(view, item) > 0.5)
    .sort(
      (left, right) =>
        Number(right === item) - Number(left === item) || shared(right) - shared(left),
    );
  return candidates.includes(item) ? item : best;
}

/** A POST to a record may be any command, so it counts only if its name says that it updates. */
function isAboutOneRecord({ endpoint: { http, name } }: Method): boolean {
  return http?.method === "POST"
    ? /^(update|edit|modify)/i.test(name)
    : /^(GET|PUT|PATCH|DELETE)$/.test(http?.method ?? "");
}

/** Finds the collections among some routes. Those of `resource` say for themselves what they are. */
export function pathCollectionsOf(methods: readonly Method[]): PathCollection[] {
  const byOutline = new Map<string, Method[]>();
  for (const method of methods) {
    const { http } = method.endpoint;
    if (!http || http.resource || !answersValue(method)) continue;
    byOutline.set(outlineOf(method), [...(byOutline.get(outlineOf(method)) ?? []), method]);
  }
  return [...byOutline].flatMap(([outline, routes]): PathCollection[] => {
    const [list, create] = ["GET", "POST"].map((verb) =>
      routes.find(({ endpoint }) => endpoint.http?.method === verb),
    );
    const members = (byOutline.get(`${outline}/{}`) ?? []).filter(isAboutOneRecord);
    const [body] = create ? bodyRecordsOf(create) : [];
    const show =
      members.length > 1
        ? members.find(({ endpoint }) => endpoint.http?.method === "GET")
        : undefined;
    const item = list ? listedIn(list.form.payload) : show && body && viewIn(show, body);
    // Without a way to reach one record, the POST may as well be a search or a command.
    return create && body && item && members.length > 0 ? [{ list, create, members, item }] : [];
  });
}
