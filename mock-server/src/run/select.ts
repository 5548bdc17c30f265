import { once } from "@aesop/sdk/internal";
import { Failure } from "../data/failure.js";
import { tableOf } from "../data/layout.js";
import { cursorOf, recordsInside, type FoundRecord } from "../data/records.js";
import { rootOf, soleKey } from "../model/entities/entity.js";
import type { Condition, Selection, Source } from "../plan/operation/selection.js";
import { caseOf } from "../schema/convert.js";
import { itemOf, nameOf, type StoredRecord } from "../schema/fields.js";
import { kindOf } from "../schema/ids.js";
import { fold } from "../schema/text.js";
import { itemsOf, textOf, valueAt, valuesAt, type Typed } from "../schema/values.js";
import { cellsOf, columnsOf, textCell, toCell } from "../store/columns.js";
import { compare } from "../store/select.js";
import { loginOf } from "./caller.js";
import { comparable, testOf, valuesFor, type Check } from "./conditions.js";
import { pagingOf, type Paging } from "./paging.js";
import type { Run } from "./run.js";

/** The records that a selection finds for one call. */
export interface Page extends Paging {
  readonly items: readonly FoundRecord[];
  /** How many there are on all pages. */
  readonly total: () => Promise<number>;
}

/** The value of a source in one call, with its type where that is known. */
export async function readSource(run: Run, source: Source): Promise<Typed> {
  switch (source.from) {
    case "argument":
      return { value: valueAt(run.args, source.argument.path), schema: source.argument.schema };
    case "constant":
      return { value: source.value };
    case "case":
      return { value: source.name };
    case "now":
      return { value: new Date() };
    case "subject":
      return {
        value: valuesAt(run.subject?.entry, source.field.path),
        schema: source.field.schema,
      };
    case "records": {
      const { items } = await select(run, source.selection);
      return {
        value: items.flatMap(({ entry }) => valuesAt(entry, source.field.path)),
        schema: source.field.schema,
      };
    }
    case "callerName": {
      const caller = await run.caller();
      return { value: loginOf(run.records, caller?.user) ?? caller?.name };
    }
    case "caller": {
      const user = (await run.caller())?.user;
      const key = user && (soleKey(user.entity) ?? user.entity.title);
      if (!user || !key) throw new Failure("denied", "Sign in to do this.");
      return { value: valueAt(user.entry, key.path), schema: key.schema };
    }
  }
}

/** Whether the filters that lead to some related records were all left out, so that they ask for nothing. */
function isLeftOut(run: Run, { conditions }: Selection): boolean {
  const isAbsent = ({ source }: Condition): boolean =>
    source.from === "records"
      ? isLeftOut(run, source.selection)
      : source.from === "argument" && valueAt(run.args, source.argument.path) == null;
  return conditions.length > 0 && conditions.every(isAbsent);
}

async function checksOf(run: Run, condition: Condition): Promise<Check[]> {
  const { source, when, isStrict } = condition;
  if (when && caseOf(valueAt(run.args, when.argument.path)) !== when.is) return [];
  if (!isStrict && source.from === "records" && isLeftOut(run, source.selection)) return [];
  const { value, schema } = await readSource(run, source);
  const values =
    source.from === "argument" ? valuesAt(run.args, source.argument.path) : itemsOf(value);
  // A filter that is left empty filters nothing, unless the list of ids is all that the call asks.
  const isUnset = source.from === "argument" && values.every((each) => each == null || each === "");
  const matchesNone = source.from === "argument" && values.length === 0 && source.emptyMatchesNone;
  const isOptional = source.from === "argument" && value == null;
  const { action, method } = run.operation;
  // A route that may be read with no id, as in `/counts?userId=`, has an answer without one.
  if (isOptional && method.endpoint.http && (action.kind === "select" || action.kind === "none"))
    return [];
  if (isUnset && !matchesNone && (!isStrict || (isOptional && condition.fields.length > 1)))
    return [];
  return [{ ...condition, values, schema: schema && (itemOf(schema) ?? schema) }];
}

/** The checks that the store can answer from its index, as fields and their values. */
function indexed(
  { records }: Run,
  { entity }: Selection,
  checks: readonly Check[],
): Map<Check, [string, unknown]> {
  const root = rootOf(entity);
  const columns = root.storage.kind === "table" ? tableOf(records.model, root).columns : undefined;
  const found = new Map<Check, [string, unknown]>();
  for (const check of checks) {
    const [ref, ...otherRefs] = check.fields;
    const [value, ...others] = ref ? valuesFor(check, ref) : [];
    const name = ref ? nameOf(ref) : "";
    const isSimple =
      check.test === "is" &&
      check.owner === root &&
      otherRefs.length + others.length === 0 &&
      value !== undefined;
    const isFree = columns?.has(name) && ![...found.values()].some(([taken]) => taken === name);
    if (isSimple && isFree && ref && kindOf(ref.schema) !== "union")
      found.set(check, [name, value]);
  }
  return found;
}

function searchTest(
  { entity, searchIn }: Selection,
  search = "",
): (record: FoundRecord) => boolean {
  const words = fold(search).split(/\s+/).filter(Boolean);
  const columns = once(() => columnsOf(entity.schema));
  const textIn = (entry: StoredRecord): string =>
    searchIn
      ? fold(textOf(valueAt(entry, searchIn.path)))
      : String(cellsOf(columns(), entry)[textCell]);
  return ({ entry }) => words.every((word) => textIn(entry).includes(word));
}

function sorted(found: FoundRecord[], { orderBy, descending }: Paging): FoundRecord[] {
  const cell = ({ entry }: FoundRecord): ReturnType<typeof toCell> =>
    orderBy
      ? toCell({ path: [], kind: kindOf(orderBy.schema) }, caseOf(valueAt(entry, orderBy.path)))
      : null;
  const inOrder = orderBy
    ? found.toSorted((left, right) => compare(cell(left), cell(right)))
    : found;
  return descending ? inOrder.toReversed() : inOrder;
}

/** Where a list goes on after a cursor, even if that record has been deleted since. */
function offsetAfter(found: readonly FoundRecord[], { cursor, descending }: Paging): number {
  if (cursor === undefined || cursor === "") return 0;
  const position = found.findIndex(
    (record) => textOf(cursorOf(record).value).toLowerCase() === textOf(cursor).toLowerCase(),
  );
  const isPast = (record: FoundRecord): boolean =>
    (comparable(cursorOf(record).value) - comparable(cursor)) * (descending ? -1 : 1) > 0;
  const next = position >= 0 ? position + 1 : found.findIndex(isPast);
  return next >= 0 ? next : Number.isNaN(comparable(cursor)) ? 0 : found.length;
}

async function rootsOf(
  run: Run,
  { entity, valueKeys = [] }: Selection,
  where: StoredRecord,
): Promise<FoundRecord[]> {
  const { records, args } = run;
  const root = rootOf(entity);
  if (root.storage.kind === "value")
    return [
      await records.value(
        root,
        valueKeys.map(({ path }) => valueAt(args, path)),
      ),
    ];
  const id = root.storage.kind === "table" ? root.storage.id : undefined;
  const isById = id !== undefined && Object.keys(where).join() === id;
  if (!isById) return records.find(root, { where });
  const found = await records.byKey(root, [where[id]]);
  return found ? [found] : [];
}

/** Finds the records of a selection, leaving to the store whatever it can do by itself. */
export async function select(run: Run, selection: Selection): Promise<Page> {
  const { records } = run;
  const { entity, searchIn } = selection;
  const paging = pagingOf(selection, run.args);
  const checks: Check[] = [];
  for (const condition of selection.conditions) checks.push(...(await checksOf(run, condition)));
  const known = indexed(run, selection, checks);
  const where = Object.fromEntries(known.values());
  const rest = checks.filter((check) => !known.has(check));

  const table = entity.storage.kind === "table" ? tableOf(records.model, entity) : undefined;
  const [orderBy, column] = [paging.orderBy, searchIn].map((field) => field && nameOf(field));
  const canStoreAnswer =
    table &&
    rest.length === 0 &&
    paging.cursor === undefined &&
    [orderBy, column].every((name) => name === undefined || table.columns.has(name));
  if (canStoreAnswer && !(table.id !== undefined && table.id in where)) {
    const query = { ...paging, where, orderBy, searchIn: column };
    return {
      ...paging,
      items: await records.find(entity, query),
      total: once(() => records.count(entity, query)),
    };
  }

  const tests = [...rest.map(testOf), searchTest(selection, paging.search)];
  const all = (await rootsOf(run, selection, where)).flatMap((root) => recordsInside(root, entity));
  const found = sorted(
    all.filter((record) => tests.every((test) => test(record))),
    paging,
  );
  const offset = paging.offset + offsetAfter(found, paging);
  return {
    ...paging,
    offset,
    items: found.slice(offset, offset + paging.limit),
    total: () => Promise.resolve(found.length),
  };
}

/** The first record of a selection. */
export async function selectOne(run: Run, selection: Selection): Promise<FoundRecord | undefined> {
  return (await select(run, { ...selection, roles: undefined, limit: 1 })).items[0];
}
