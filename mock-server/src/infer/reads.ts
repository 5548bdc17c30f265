import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { bare } from "../model/ids.js";
import { aimCriteria, criteriaOf, firstPageOf, isPaged, toQuery } from "./criteria.js";
import { recordOf } from "./fields.js";
import { answerMiss, type Entity, type Inference, type Method } from "./inference.js";
import { asCount, isCount, listForm } from "./pages.js";
import { aimSelector, describeSelector, findKey, selectorOf } from "./selector.js";
import type { Slot } from "./slots.js";
import { viewOf } from "./views.js";

/** The record that a result holds: alone, or first in a tuple. */
export function singleRecord(payload: Schema): Schema | undefined {
  const shape = shapeOf(bare(payload));
  const candidate = shape.kind === "tuple" ? shape.items[0] : payload;
  return candidate && recordOf(candidate) && bare(candidate);
}

function inferList(method: Method, entity: Entity, slots: readonly Slot[]): Inference | undefined {
  const { table } = entity;
  const list = listForm(method.form.payload);
  const criteria = criteriaOf(table, method.intent, slots);
  if (!list || !criteria || !entity.isView(list.item)) return undefined;
  const view = viewOf(table, list.item);
  const firstPage = firstPageOf(criteria);
  const notes = [
    criteria.where.length > 0 && describeSelector(criteria.where),
    (criteria.roles.page ?? criteria.roles.pageIndex) && `from page ${firstPage}`,
  ];
  return {
    behaviour: isPaged(criteria) ? "page" : criteria.roles.search ? "search" : "list",
    detail: [table.name, ...notes].filter(Boolean).join(" "),
    table,
    aim: (args, entry) => aimCriteria(criteria, args, entry),
    bind: (database) => async (args) => {
      const query = toQuery(table, criteria, args);
      const { seeds } = await database.open();
      const items = (await database.of(table).find(query)).map((entry) => view(entry, seeds));
      const total = list.needsTotal ? await database.of(table).count(query) : 0;
      return method.form.succeed(list.build(items, { ...query, total, firstPage }));
    },
  };
}

function inferGet(method: Method, entity: Entity, slots: readonly Slot[]): Inference | undefined {
  const { table } = entity;
  const { payload } = method.form;
  const record = singleRecord(payload);
  const selector = selectorOf(table, method.intent, slots);
  const takesRecord = slots.some(({ schema }) => recordOf(schema));
  if (!record || !selector || takesRecord || !entity.isView(record)) return undefined;
  const view = viewOf(table, record);
  return {
    behaviour: "get",
    detail: `${table.name} ${describeSelector(selector)}`,
    table,
    aim: (args, entry) => aimSelector(selector, args, entry),
    bind: (database) => async (args, call) => {
      const key = await findKey(table, database.of(table), selector, args);
      const entry = key === undefined ? undefined : await database.of(table).get(key);
      if (!entry) return answerMiss(method, table, call);
      const shown = view(entry, (await database.open()).seeds);
      return method.form.succeed(
        recordOf(payload) ? shown : (call.fake(payload) as unknown[]).with(0, shown),
      );
    },
  };
}

/** Infers a list, search, page or get. */
export function inferRead(
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
): Inference | undefined {
  return inferList(method, entity, slots) ?? inferGet(method, entity, slots);
}

/** Infers a count of records. */
export function inferCount(
  { intent, form }: Method,
  { table }: Entity,
  slots: readonly Slot[],
): Inference | undefined {
  const criteria = criteriaOf(table, intent, slots);
  if (!criteria || !isCount(form.payload)) return undefined;
  return {
    behaviour: "count",
    detail: table.name,
    table,
    aim: (args, entry) => aimCriteria(criteria, args, entry),
    bind: (database) => async (args) => {
      const count = await database.of(table).count(toQuery(table, criteria, args));
      return form.succeed(asCount(form.payload, count));
    },
  };
}
