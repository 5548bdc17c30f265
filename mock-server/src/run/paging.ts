import { isDescending, sortFieldOf } from "../model/entities/sorting.js";
import type { ListRole, Selection } from "../plan/operation/selection.js";
import { caseOf } from "../schema/convert.js";
import type { Field } from "../schema/fields.js";
import { textOf, valueAt } from "../schema/values.js";

/** The part of a list that a call asks for. */
export interface Paging {
  readonly offset: number;
  /** `Infinity` if the call sets none. */
  readonly limit: number;
  /** The number that the caller gives the first page. */
  readonly firstPage: number;
  /** What identifies the last record that the caller has seen. */
  readonly cursor?: unknown;
  readonly search?: string;
  readonly orderBy?: Field;
  readonly descending: boolean;
}

const defaultPageSize = 20;

/** What a caller says of an order, as text: `-name`, or `Desc Name` for the case `Desc of SortKey`. */
function orderText(value: unknown): string {
  const parts = [value, valueAt(value, ["value"])].filter((part) => part != null);
  return parts.map((part) => textOf(caseOf(part))).join(" ");
}

/** Reads the arguments that search, sort and cut a list. */
export function pagingOf(selection: Selection, args: readonly unknown[]): Paging {
  const { roles = {}, order } = selection;
  const value = (role: ListRole): unknown =>
    roles[role] && (valueAt(args, roles[role].path) ?? undefined);
  const page = roles.page ?? roles.pageIndex;
  const usual = (page ?? roles.after ?? roles.before) ? defaultPageSize : Infinity;
  const limit = Math.max(0, Number(value("limit") ?? selection.limit ?? usual));
  const firstPage = roles.pageIndex ? 0 : 1;
  const pagesBefore = Number(value("page") ?? value("pageIndex") ?? 0) - firstPage;
  const [sort, direction] = [orderText(value("sort")), orderText(value("direction"))];
  const ascending = value("ascending") === undefined ? undefined : !value("ascending");
  const isBackwards =
    roles.before && !roles.after ? true : value("before") !== undefined || undefined;
  const asked =
    (value("descending") as boolean | undefined) ??
    ascending ??
    (direction || sort ? isDescending(direction || sort) : undefined);
  return {
    offset: Math.max(0, page ? pagesBefore * limit : Number(value("offset") ?? 0)),
    limit,
    firstPage,
    cursor: value("after") ?? value("before"),
    search: value("search") as string | undefined,
    orderBy: sortFieldOf(selection.entity, sort || direction) ?? order?.field,
    descending: asked ?? order?.descending ?? isBackwards ?? false,
  };
}
