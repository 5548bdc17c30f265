import { blankOf, nowAs, zeroOf } from "../data/blanks.js";
import { Failure, noSuch } from "../data/failure.js";
import type { Fakes } from "../data/fakes.js";
import { insertRecord } from "../data/insert.js";
import { isPlaceholder, keyInLink, keyText } from "../data/keys.js";
import { itemFor, itemTypeOf, keyOfItem } from "../data/links/link-items.js";
import type { FoundRecord } from "../data/records.js";
import { endsInId } from "../language/ids.js";
import { soleKey, type Entity } from "../model/entities/entity.js";
import type { Link } from "../model/links/links.js";
import { hasVerb } from "../model/methods/methods.js";
import type { Assignment } from "../plan/operation.js";
import { collect } from "../schema/collections.js";
import { counterpartOf } from "../schema/compatibility.js";
import { buildNamedCase, project, type Fill } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
  type StoredRecord,
} from "../schema/fields.js";
import { isOptional, unwrap } from "../schema/ids.js";
import { slugOf } from "../schema/text.js";
import { absent, itemsOf, textOf, valueAt, withValueAt, type Typed } from "../schema/values.js";
import type { Run } from "./run.js";
import { readSource } from "./select.js";

/** Makes up what a written value lacks: blanks where they make sense, and ids for the store to give. */
function fillBlank({ records: { model } }: Run, fakes: Fakes, label: string): Fill {
  const fake = fakes.fill(label);
  return (part, holder, source) => {
    const field = holder && partsOf(holder).find(({ nameWords }) => nameWords === part.nameWords);
    const owners = holder ? model.links.shownBy(holder) : [];
    const isId =
      owners.some((owner) => soleKey(owner)?.path[0] === field?.path[0]) &&
      endsInId(part.nameWords);
    const isUpward =
      holder &&
      model.links
        .of(holder)
        .some(
          (link) =>
            link.field === field &&
            !link.isEmbedded &&
            owners.some(({ storage }) => storage.kind === "list" && storage.parent === link.target),
        );
    const blank =
      isId || isUpward
        ? zeroOf(part.schema)
        : holder && field
          ? blankOf(model, holder, field)
          : undefined;
    return blank === undefined ? fake(part, holder, source) : blank;
  };
}

/** The record that text names where it spells no key. A list, such as one of tags, gets a new one. */
async function titled(
  { records, operation }: Run,
  { target, isMany }: Link,
  text: string,
): Promise<FoundRecord | undefined> {
  const { title } = target;
  if (!title || target.storage.kind !== "table") return undefined;
  const found = (await records.all(target)).find(
    ({ entry }) => slugOf(textOf(valueAt(entry, title.path))) === slugOf(text),
  );
  const isAdding = isMany && !hasVerb(operation.method, "delete", "unlink") && text.trim() !== "";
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
  mustExist: boolean,
): Promise<unknown> {
  const { records } = run;
  const isRecord = !!recordOf(schema);
  const isNamedAsId = run.operation.method.args.some(
    ({ words, schema: own }) => own === schema && /^ids?$/.test(words.at(-1) ?? ""),
  );
  const given = keyInLink(records.model.links, link.target, schema, value, isRecord);
  const isTitle =
    (mustExist || link.isMany) &&
    typeof value === "string" &&
    given[0] === undefined &&
    !isNamedAsId;
  const found = isTitle ? await titled(run, link, value) : await records.byKey(link.target, given);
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
      fillBlank(run, fakes, link.target.name),
    ),
  );
  if (item === undefined) throw noSuch(link.target.name);
  return item;
}

/** The value that an assignment gives, as one of its field's type; for a list's member, as a list of them. */
async function valueFor(
  run: Run,
  entity: Entity,
  { field, source, mode }: Assignment,
): Promise<unknown> {
  const { records } = run;
  const label = `${entity.name} ${field.path.join()}`;
  if (source.from === "now") return nowAs(field);
  if (source.from === "case") {
    return records.withFakes((fakes) =>
      buildNamedCase(field.schema, source.name, (schema, own) =>
        isDate({ schema, nameWords: own })
          ? nowAs({ schema })
          : fakes.fill(label)({ schema, nameWords: own }),
      ),
    );
  }
  const given = await readSource(run, source);
  const { value, schema } = given;
  const isMember = mode === "link" || mode === "unlink" || mode === "toggle";
  if (!schema)
    return Array.isArray(value) && itemOf(field.schema)
      ? collect(field, value)
      : value === 0
        ? zeroOf(field.schema)
        : value;
  if (value == null || mode === "add" || mode === "subtract") return value;
  if (source.from === "argument" && source.asCase)
    return buildNamedCase(field.schema, source.asCase, () => value);

  const link = records.model.links.within(entity).find((each) => each.field === field);
  // An id that is passed by itself must name a record. One inside a record is stored as it was sent.
  const mustExist =
    mode !== "unlink" &&
    (isMember || (source.from === "argument" && !source.argument.holder && !isPlaceholder(value)));
  if (link) {
    const items: unknown[] = [];
    for (const item of itemsOf(value))
      items.push(
        await linkedItem(run, link, { value: item, schema: itemOf(schema) ?? schema }, mustExist),
      );
    return link.isMany ? collect(field, items) : items[0];
  }
  if (isMember) return itemsOf(value);
  const converted = await records.withFakes((fakes) =>
    project(value, schema, field.schema, fillBlank(run, fakes, label)),
  );
  // Text that is no date or duration of ours may still be one to the real server.
  const isStrict = !isString(schema) || caseNamesOf(field.schema).length > 0 || !isDate(field);
  if (converted === undefined && isStrict)
    throw new Failure("invalid", `${textOf(value)} is no valid ${field.path.join(".")}.`);
  return converted;
}

/** Whether an absent value leaves its field alone, as it does in a patch. */
function skipsAbsent(
  { operation: { method } }: Run,
  assignments: readonly Assignment[],
  value: unknown,
): boolean {
  if (method.endpoint.http?.method === "PATCH") return value === undefined;
  // F# has one kind of absence. If a required field may be absent, that must mean "as it is".
  const isLoose = ({ field, source }: Assignment): boolean =>
    source.from === "argument" &&
    isOptional(source.argument.schema) &&
    !isOptional(field.schema) &&
    !endsInId(field.nameWords);
  return method.intent.verbWord === "patch" || assignments.some(isLoose);
}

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
  const link = links.within(entity).find((each) => each.field === field);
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
async function withRoomFor(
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
      const fill = fillBlank(run, fakes, `${entity.name} ${textOf(run.args)}`);
      const parts = partsOf(part.schema).map(
        (inner) => [String(inner.path[0]), fill(inner, unwrap(part.schema))] as const,
      );
      return recordOf(part.schema) ? Object.fromEntries(parts) : parts.map(([, value]) => value);
    });
    record = await withRoomFor(run, entity, withValueAt(record, part.path, room), field);
  }
  return record;
}

/** A record with some assignments done. */
export async function assign(
  run: Run,
  entity: Entity,
  entry: StoredRecord,
  assignments: readonly Assignment[],
): Promise<StoredRecord> {
  let record = entry;
  for (const assignment of assignments) {
    const { field, mode, source } = assignment;
    const value = await valueFor(run, entity, assignment);
    const isAbsent = value == null && mode !== "flip";
    const isSkipped =
      mode !== "set" ||
      !isOptional(field.schema) ||
      (source.from === "argument" && skipsAbsent(run, assignments, value));
    if (isAbsent && (isSkipped || valueAt(record, field.path.slice(0, -1)) == null)) continue;
    record = await withRoomFor(run, entity, record, field);
    const next = isAbsent
      ? (absent(field.schema) ?? null)
      : combined(run, entity, assignment, valueAt(record, field.path), value);
    record = withValueAt(record, field.path, next);
  }
  return record;
}
