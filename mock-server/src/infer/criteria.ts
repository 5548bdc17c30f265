import { bareKind } from "../model/ids.js";
import { synonyms, wordsOf } from "../model/words.js";
import type { Query } from "../store/collection.js";
import type { Entry, Table } from "../store/table.js";
import { fieldNamed, fieldOfSlot, isOptional } from "./fields.js";
import type { Intent } from "./intent.js";
import { isCount } from "./pages.js";
import { readSlot, writeSlot, type Slot } from "./slots.js";

type Role =
  | "offset"
  | "limit"
  | "page"
  | "pageIndex"
  | "search"
  | "sort"
  | "descending"
  | "ascending"
  | "direction";

/** What the arguments of a list, search, page or count ask for. */
export interface Criteria {
  readonly roles: Partial<Record<Role, Slot>>;
  readonly where: readonly (readonly [field: string, slot: Slot])[];
  readonly searchIn?: string;
}

const defaultPageSize = 20;

const numberRoles = synonyms<Role>({
  "offset skip start startindex": "offset",
  "limit take size pagesize perpage count n top max maxresults itemsperpage": "limit",
  "page pagenumber pageno": "page",
  pageindex: "pageIndex",
});
const flagRoles = synonyms<Role>({
  "descending desc isdescending sortdescending": "descending",
  "ascending asc isascending sortascending": "ascending",
});
const nameRoles = synonyms<Role>({
  "sort sortby orderby sortfield sortcolumn": "sort",
  "direction order sortorder sortdirection": "direction",
});
const searchName = /^(q|query|search|term|text|keywords?|filter|search(term|text|query|string))$/;

function roleOf({ schema, words }: Slot): Role | undefined {
  const [name, kind] = [words.join(""), bareKind(schema)];
  if (isCount(schema)) return numberRoles.get(name);
  if (kind === "boolean") return flagRoles.get(name);
  if (kind === "string" && searchName.test(name)) return "search";
  return ["string", "union", "enum", "stringEnum"].includes(kind) ? nameRoles.get(name) : undefined;
}

/** Explains every slot as part of a query; `undefined` if any has no clear meaning. */
export function criteriaOf(
  table: Table,
  intent: Intent,
  slots: readonly Slot[],
): Criteria | undefined {
  const roles: Criteria["roles"] = {};
  const where: [string, Slot][] = [];
  let searchIn: string | undefined;
  let isByPending = intent.by.length > 0;

  for (const slot of slots) {
    const isNameless = slot.words.length === 0;
    const byField = isByPending ? fieldNamed(table, intent.by, slot.schema) : undefined;
    const field = fieldOfSlot(table, slot) ?? (isNameless ? byField : undefined);
    const isText = bareKind(slot.schema) === "string";
    let role = field && !(isText && intent.verb === "search") ? undefined : roleOf(slot);
    if (isText && intent.verb === "search" && (isNameless || (field && slots.length === 1))) {
      [role, searchIn] = ["search", field];
    }
    if (!field && isNameless && isCount(slot.schema) && intent.speaksOfPages) {
      role = roles.page ? "limit" : "page";
    }
    if (field && field === byField) isByPending = false;

    if (role && !roles[role]) roles[role] = slot;
    else if (field && table.columns.has(field)) where.push([field, slot]);
    else return undefined;
  }
  return isByPending ? undefined : { roles, where, searchIn };
}

/** The number that callers give the first page. */
export function firstPageOf({ roles }: Criteria): number {
  return roles.pageIndex ? 0 : 1;
}

/** Whether the criteria cut the result into pages. */
export function isPaged({ roles }: Criteria): boolean {
  return [roles.page, roles.pageIndex, roles.offset].some(Boolean);
}

/** The query of one call. */
export function toQuery(
  table: Table,
  criteria: Criteria,
  args: unknown[],
): Query<Entry> & { offset: number; limit: number } {
  const { roles, where, searchIn } = criteria;
  const value = (role: Role): unknown => roles[role] && readSlot(roles[role], args);
  const hasPages = roles.page ?? roles.pageIndex;
  const limit = Math.max(0, Number(value("limit") ?? (hasPages ? defaultPageSize : Infinity)));
  const pagesBefore = Number(value("page") ?? value("pageIndex") ?? 0) - firstPageOf(criteria);
  const sortName = wordsOf(String(value("sort")))
    .join("")
    .replace(/^by/, "");
  const isSorted = (column: string): boolean =>
    [column, column.split(".").at(-1) ?? ""].some((name) => wordsOf(name).join("") === sortName);
  return {
    where: Object.fromEntries(where.map(([field, slot]) => [field, readSlot(slot, args)])),
    search: value("search") as string | undefined,
    searchIn,
    orderBy: [...table.columns.keys()].find(isSorted),
    descending:
      value("descending") === true ||
      value("ascending") === false ||
      /^desc/i.test(String(value("direction"))),
    offset: Math.max(0, hasPages ? pagesBefore * limit : Number(value("offset") ?? 0)),
    limit,
  };
}

/** Changes fake arguments to ask for a first page that holds this record. */
export function aimCriteria(criteria: Criteria, args: unknown[], entry: Entry): void {
  const starts = { offset: 0, page: 1, pageIndex: 0, limit: 10 };
  for (const [role, slot] of Object.entries(criteria.roles)) {
    const start = starts[role as keyof typeof starts] as number | undefined;
    if (start !== undefined)
      writeSlot(slot, args, bareKind(slot.schema) === "integer" ? start : BigInt(start));
    if (role === "search") writeSlot(slot, args, isOptional(slot.schema) ? null : "a");
  }
  for (const [field, slot] of criteria.where) {
    if (entry[field] != null) writeSlot(slot, args, entry[field]);
  }
}
