// The collections that the paths of routes show, whatever their types and operations are called.
import type { Schema } from "@aesop/sdk";
import { inputOf, memoize, shapeOf } from "@aesop/sdk/internal";
import { editVerbs } from "../../language/verbs.js";
import { wordsOf } from "../../language/words.js";
import { counterpartOf, likeness } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf } from "../../schema/fields.js";
import { unwrap } from "../../schema/ids.js";
import { RuleSet } from "../rules.js";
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
export const pathPatternOf = memoize(({ endpoint: { http } }: Method): string =>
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

/** How many records may be wrapped around a list, as two are in `{ data: { items } }`. */
const maxWrappers = 2;
/** A view of a record shares at least this many fields with it, and more than this part of them. */
const viewNeeds = { sharedFields: 2, likeness: 0.5 };

/** The type of the records in an answer's only list. */
function listedIn(payload: Schema): Schema | undefined {
  let level = [payload];
  for (let depth = 0; depth <= maxWrappers; depth++) {
    const [item, ...others] = level.flatMap((schema) => itemOf(schema) ?? []).filter(recordOf);
    if (item) return others.length === 0 ? unwrap(item) : undefined;
    level = level.flatMap(partsOf).map(({ schema }) => schema);
  }
  return undefined;
}

/** The type that shows a listed record in another answer: the answer, or what it wraps. */
export function viewIn({ form: { payload } }: Method, item: Schema): Schema | undefined {
  const candidates = [payload, ...partsOf(payload).map(({ schema }) => schema)].map(unwrap);
  if (candidates.includes(item)) return item;
  const shared = (view: Schema): number =>
    partsOf(view).filter((part) => counterpartOf(part, item)).length;
  return candidates
    .filter(
      (view) => recordOf(view) && !partsOf(item).some(({ schema }) => unwrap(schema) === view),
    )
    .filter(
      (view) => shared(view) >= viewNeeds.sharedFields && likeness(view, item) > viewNeeds.likeness,
    )
    .sort((left, right) => shared(right) - shared(left))[0];
}

function routeWith(verb: string, routes: readonly Method[]): Method | undefined {
  return routes.find(({ endpoint }) => endpoint.http?.method === verb);
}

/** Whether a route one parameter below a collection reads, changes or deletes one record. */
const isMember = new RuleSet<[verb: string, name: string], boolean>("pathMember", {
  // Its HTTP method says so: `PUT /pets/{id}`.
  byHttpMethod: (verb) => ["GET", "PUT", "PATCH", "DELETE"].includes(verb),
  // A POST may be any command, so its name must say that it updates: `updatePet`.
  updatingPost: (verb, name) => verb === "POST" && editVerbs.starts(wordsOf(name)),
});

/** The type of a collection's records, given the body of its POST. */
const itemType = new RuleSet<
  [Pick<PathCollection, "list" | "members">, Schema],
  Schema | undefined
>("pathItem", {
  // What its GET lists.
  listed: ({ list }) => list && listedIn(list.form.payload),
  // With no list, what a member's GET shows of the body, if a record can be changed or deleted too.
  shown: ({ list, members }, body) => {
    const show = !list && members.length > 1 ? routeWith("GET", members) : undefined;
    return show && viewIn(show, body);
  },
});

/** Finds the collections among some routes. Those of `resource` say for themselves what they are. */
export function pathCollectionsOf(methods: readonly Method[]): PathCollection[] {
  const byOutline = new Map<string, Method[]>();
  for (const method of methods) {
    const { http } = method.endpoint;
    if (!http || http.resource || !answersValue(method)) continue;
    byOutline.set(pathPatternOf(method), [...(byOutline.get(pathPatternOf(method)) ?? []), method]);
  }
  return [...byOutline].flatMap(([outline, routes]): PathCollection[] => {
    const [list, create] = [routeWith("GET", routes), routeWith("POST", routes)];
    const members = (byOutline.get(`${outline}/{}`) ?? []).filter(({ endpoint }) =>
      isMember.some(endpoint.http?.method ?? "", endpoint.name),
    );
    const [body] = create ? bodyRecordsOf(create) : [];
    // Without a way to reach one record, the POST may as well be a search or a command.
    if (!create || !body || members.length === 0) return [];
    const item = itemType.first({ list, members }, body);
    return item ? [{ list, create, members, item }] : [];
  });
}
