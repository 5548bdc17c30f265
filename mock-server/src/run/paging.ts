import type { ListRole } from "../language/lists.js";
import { wordsOf } from "../language/words.js";
import type { Selection } from "../plan/operation.js";
import { caseOf } from "../schema/convert.js";
import { fieldsOf, isDate, nameOf, type Field } from "../schema/fields.js";
import { valueAt } from "../schema/values.js";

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
const directions = /^(by|sort|order|asc|ascending|desc|descending|first)$/;

/** The field that text such as `title`, `-price`, `NameDesc` or `Newest` sorts by. */
function sortOf({ entity }: Selection, given: unknown): { field?: Field; descending?: boolean } {
  const text = given == null ? "" : String(caseOf(given));
  const words = wordsOf(text);
  const name = words.filter((word) => !directions.test(word)).join("");
  const fields = fieldsOf(entity.schema);
  const isByAge = /^(newest|latest|recent|oldest|date)$/.test(name);
  const field =
    fields.find(({ pathWords }) => pathWords.join("") === name) ??
    fields.find(({ nameWords }) => nameWords.join("") === name) ??
    (isByAge
      ? fields.find(isDate)
      : fields.find((each) => name !== "" && nameOf(each).toLowerCase().includes(name)));
  const descending =
    text.startsWith("-") ||
    words.some((word) => /^(desc|descending|newest|latest|recent)$/.test(word));
  return { field, descending: text === "" ? undefined : descending };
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
  const sort = sortOf(selection, value("sort"));
  const direction =
    value("direction") === undefined ? undefined : /^desc/i.test(String(value("direction")));
  const ascending = value("ascending") === undefined ? undefined : !value("ascending");
  const isBackwards =
    roles.before && !roles.after ? true : value("before") !== undefined || undefined;
  const asked =
    (value("descending") as boolean | undefined) ?? ascending ?? direction ?? sort.descending;
  return {
    offset: Math.max(0, page ? pagesBefore * limit : Number(value("offset") ?? 0)),
    limit,
    firstPage,
    cursor: value("after") ?? value("before"),
    search: value("search") as string | undefined,
    orderBy: sort.field ?? order?.field,
    descending: asked ?? order?.descending ?? isBackwards ?? false,
  };
}
