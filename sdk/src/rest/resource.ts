import * as z from "zod/mini";
import type { EndpointOptions } from "../contract/endpoint.js";
import { fieldsOf } from "../contract/route-input.js";
import type { Schema } from "../contract/schema.js";
import {
  route,
  toSchema,
  type ErrorSchemas,
  type FailureFor,
  type Fields,
  type ParamsOf,
  type Route,
  type RouteArgs,
  type ValueOf,
} from "./route.js";

type None = Record<never, never>;

/** The five routes of a collection. `Parent` and `Member` are the parameters of its two paths. */
export type Resource<T, Draft, Parent, Member, Query, Failure> = {
  index: Route<RouteArgs<Parent, Query, never>, T[], Failure>;
  show: Route<RouteArgs<Member, None, never>, T, Failure>;
  create: Route<RouteArgs<Parent, None, Draft>, T, Failure>;
  update: Route<RouteArgs<Member, None, Draft>, T, Failure>;
  delete: Route<RouteArgs<Member, None, never>, void, Failure>;
};

interface ResourceOptions<Id, Draft, Params, Query, Errors> extends Pick<
  EndpointOptions,
  "roles" | "policy"
> {
  /** The field that names a record in its path. By default `id` or `Id`. */
  readonly id?: Id;
  /** The body of `create` and `update`. By default the record, without `id` or `Id`. */
  readonly draft?: Schema<Draft>;
  /** The types of the parameters in a nested path. */
  readonly params?: Params;
  /** The query of `index`. */
  readonly query?: Query;
  readonly errors?: Errors;
}

type LastSegment<Path> = Path extends `${string}/${infer Rest}` ? LastSegment<Rest> : Path;
type Stem<Word> = Word extends `${infer Start}s` ? Start : Word;
type MemberParam<Path, Id extends string> = Path extends `${string}{${Uncapitalize<Id>}}${string}`
  ? `${Stem<LastSegment<Path>> & string}${Capitalize<Id>}`
  : Uncapitalize<Id>;

/** `id`, or `subtaskId` under a path that has an `{id}` already. */
function memberParam(path: string, id: string): string {
  const [first, rest] = [id.charAt(0), id.slice(1)];
  const name = first.toLowerCase() + rest;
  if (!path.includes(`{${name}}`)) return name;
  return path.slice(path.lastIndexOf("/") + 1).replace(/s$/, "") + first.toUpperCase() + rest;
}

/** Declares `index`, `show`, `create`, `update` and `delete` under one path, which may be nested. */
export function resource<
  const Path extends string,
  T extends object,
  const Id extends keyof T & string = keyof T & ("id" | "Id"),
  Draft = Omit<T, "id" | "Id">,
  Params extends Fields = None,
  Query extends Fields = None,
  Errors extends ErrorSchemas = None,
>(
  path: Path,
  item: Schema<T>,
  options: ResourceOptions<Id, Draft, Params, Query, Errors> = {},
): Resource<
  T,
  NoInfer<Draft>,
  ParamsOf<Path, ValueOf<Params>>,
  ParamsOf<Path, ValueOf<Params> & Record<MemberParam<Path, NoInfer<Id>>, T[NoInfer<Id>]>>,
  ValueOf<Query>,
  FailureFor<Errors>
> {
  const fields = fieldsOf(item);
  const { id = "Id" in fields ? "Id" : "id", draft, params = {}, query, ...shared } = options;
  const idSchema = fields[id];
  if (!idSchema)
    throw new TypeError(`${path}: the record has no field "${id}". Name one with { id }.`);
  const withoutId = Object.entries(fields).filter(([name]) => name !== "id" && name !== "Id");
  const body = draft ?? z.object(Object.fromEntries(withoutId));

  const param = memberParam(path, id);
  const all = { ...shared, path, params };
  const one = {
    ...shared,
    path: `${path}/{${param}}`,
    params: { ...fieldsOf(toSchema(params)), [param]: idSchema },
  };
  const routes = Object.entries({
    index: route({ ...all, method: "GET", query, response: z.array(item) }),
    show: route({ ...one, method: "GET", response: item }),
    create: route({ ...all, method: "POST", body, response: item, status: 201 }),
    update: route({ ...one, method: "PUT", body, response: item }),
    delete: route({ ...one, method: "DELETE" }),
  });
  const marked = routes.map(([name, each]) => [
    name,
    { ...each, http: { ...each.http, resource: { item, id, param } } },
  ]);
  return Object.fromEntries(marked) as never;
}
