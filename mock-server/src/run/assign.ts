import { Failure, noSuch } from "../data/failure.js";
import { fillWithFirstValues, newCase } from "../data/first-values.js";
import { insertRecord } from "../data/insert.js";
import { isPlaceholder, keyInLink, keyText } from "../data/keys.js";
import { itemFor, itemTypeOf, keyOfItem } from "../data/links/link-items.js";
import type { FoundRecord } from "../data/records.js";
import { soleKey, type Entity } from "../model/entities/entity.js";
import type { Link } from "../model/links/links.js";
import type { Assigning, Assignment } from "../plan/operation/action.js";
import { nowAs, zeroOf } from "../schema/blanks.js";
import { collect } from "../schema/collections.js";
import { counterpartOf } from "../schema/compatibility.js";
import { buildNamedCase, project } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import {
  isBoolean,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type StoredRecord,
} from "../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../schema/ids.js";
import { slugOf } from "../schema/text.js";
import { absent, itemsOf, textOf, valueAt, withValueAt, type Typed } from "../schema/values.js";
import type { Run } from "./run.js";
import { readSource } from "./select.js";

/** The record that text names where it spells no key. With `mayAdd`, as for a tag, unknown text makes a new one. */
async function findByTitle(
  { records }: Run,
  { target }: Link,
  text: string,
  mayAdd: boolean,
): Promise<FoundRecord | undefined> {
  const { title } = target;
  if (!title || target.storage.kind !== "table") return undefined;
  const found = (await records.all(target)).find(
    ({ entry }) => slugOf(textOf(valueAt(entry, title.path))) === slugOf(text),
  );
  const isAdding = mayAdd && text.trim() !== "";
  return (
    found ??
    (isAdding ? insertRecord(records, target, { [String(title.path[0])]: text }) : undefined)
  );
}

/** One key or copy for a link's field, from a key or a record that the caller gave. */
async function linkedItem(
  run: Run,
  link: Link,
  { value, schema = itemTypeOf(link) }: Typed,
  { mustExist, byTitle }: Pick<Assignment, "mustExist" | "byTitle">,
): Promise<unknown> {
  const { records } = run;
  const isRecord = !!recordOf(schema);
  const given = keyInLink(records.model.links, link.target, schema, value, isRecord);
  const isTitle =
    byTitle && (mustExist || link.isMany) && typeof value === "string" && given[0] === undefined;
  const found = isTitle
    ? await findByTitle(run, link, value, byTitle === "findOrAdd")
    : await records.byKey(link.target, given);
  const isOwnCopy = isRecord && link.isEmbedded;
  if (found && !isOwnCopy)
    return records.withFakes((fakes) => itemFor(fakes, link, link.target, found.entry));
  if (!isOwnCopy && (mustExist || link.isEmbedded)) throw noSuch(link.target.name);
  const key = soleKey(link.target);
  const part = isRecord && !isOwnCopy && key ? counterpartOf(key, schema) : undefined;
  const item = await records.withFakes((fakes) =>
    project(
      part ? valueAt(value, part.path) : value,
      part?.schema ?? schema,
      itemTypeOf(link),
      fillWithFirstValues(records.model, fakes, link.target.name),
    ),
  );
  if (item === undefined) throw noSuch(link.target.name);
  return item;
}

/** A constant as a value of a field's type: `[]` is also an empty set, and 0 the zero of any number. */
function asFieldValue(field: Field, value: unknown): unknown {
  if (Array.isArray(value) && itemOf(field.schema)) return collect(field, value);
  return value === 0 ? zeroOf(field.schema) : value;
}

/** The value that an assignment gives, as one of its field's type; for a list's member, as a list of them. */
async function valueFor(run: Run, entity: Entity, assignment: Assignment): Promise<unknown> {
  const { field, source, mode, byTitle } = assignment;
  const { records } = run;
  const label = `${entity.name} ${field.path.join()}`;
  if (source.from === "now") return nowAs(field);
  if (source.from === "case")
    return records.withFakes((fakes) => newCase(fakes, field.schema, source.name, label));
  const { value, schema } = await readSource(run, source);
  const isMember = mode === "link" || mode === "unlink" || mode === "toggle";
  if (!schema) return asFieldValue(field, value);
  if (value == null || mode === "add" || mode === "subtract") return value;
  if (source.from === "argument" && source.asCase)
    return buildNamedCase(field.schema, source.asCase, () => value);

  const link = records.model.links.at(entity, field);
  if (link) {
    // A placeholder such as 0 asks for no record.
    const mustExist = assignment.mustExist && (isMember || !isPlaceholder(value));
    const items: unknown[] = [];
    for (const item of itemsOf(value))
      items.push(
        await linkedItem(
          run,
          link,
          { value: item, schema: itemOf(schema) ?? schema },
          { mustExist, byTitle },
        ),
      );
    return link.isMany ? collect(field, items) : items[0];
  }
  if (isMember) return itemsOf(value);
  const converted = await records.withFakes((fakes) =>
    project(value, schema, field.schema, fillWithFirstValues(records.model, fakes, label)),
  );
  // Text that is no date or duration of ours may still be one to the real server.
  const isUnreadDate = isString(schema) && kindOf(field.schema).startsWith("date");
  if (converted === undefined && !isUnreadDate)
    throw new Failure("invalid", `${textOf(value)} is no valid ${field.path.join(".")}.`);
  return converted;
}

/** What a field becomes when an assignment's value is applied to what it holds. */
function combined(
  run: Run,
  entity: Entity,
  { field, mode }: Assignment,
  current: unknown,
  value: unknown,
): unknown {
  if (mode === "set") return value;
  if (mode === "flip") return isBoolean(field.schema) && !current;
  if (mode === "add" || mode === "subtract")
    return asNumber(field.schema, exact(current) + exact(value) * (mode === "add" ? 1n : -1n));
  const { links } = run.records.model;
  const link = links.at(entity, field);
  const identify = (item: unknown): string =>
    link ? keyText(links, link.target, keyOfItem(links, link, item)) : textOf(item);
  const items = itemsOf(value).reduce<unknown[]>(
    (list, item) => {
      const others = list.filter((each) => identify(each) !== identify(item));
      const isIn = others.length < list.length;
      return mode === "unlink" || (mode === "toggle" && isIn)
        ? others
        : isIn
          ? list
          : [...list, item];
    },
    itemsOf(current ?? []),
  );
  return collect(field, items);
}

/** A record in which every record on the way to a field is present. */
async function withOuterRecords(
  run: Run,
  entity: Entity,
  entry: StoredRecord,
  field: Field,
): Promise<StoredRecord> {
  const outer = entity.fields.filter(
    ({ path }) =>
      path.length < field.path.length && path.every((step, index) => field.path[index] === step),
  );
  let record = entry;
  for (const part of outer.filter(({ path }) => valueAt(entry, path) == null).slice(0, 1)) {
    const room = await run.records.withFakes((fakes): unknown => {
      const fill = fillWithFirstValues(
        run.records.model,
        fakes,
        `${entity.name} ${textOf(run.args)}`,
      );
      const parts = partsOf(part.schema).map(
        (inner) => [String(inner.path[0]), fill(inner, unwrap(part.schema))] as const,
      );
      return recordOf(part.schema) ? Object.fromEntries(parts) : parts.map(([, value]) => value);
    });
    record = await withOuterRecords(run, entity, withValueAt(record, part.path, room), field);
  }
  return record;
}

/** A record with some assignments done. */
export async function assign(
  run: Run,
  entity: Entity,
  entry: StoredRecord,
  { assignments, onAbsent }: Assigning,
): Promise<StoredRecord> {
  let record = entry;
  for (const assignment of assignments) {
    const { field, mode, source } = assignment;
    const value = await valueFor(run, entity, assignment);
    const isAbsent = value == null && mode !== "flip";
    const isKept = onAbsent === "keep" || (onAbsent === "keepUnlessNull" && value === undefined);
    const isSkipped =
      mode !== "set" || !isOptional(field.schema) || (source.from === "argument" && isKept);
    if (isAbsent && (isSkipped || valueAt(record, field.path.slice(0, -1)) == null)) continue;
    record = await withOuterRecords(run, entity, record, field);
    const next = isAbsent
      ? (absent(field.schema) ?? null)
      : combined(run, entity, assignment, valueAt(record, field.path), value);
    record = withValueAt(record, field.path, next);
  }
  return record;
}
