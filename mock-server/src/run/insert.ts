import { Failure } from "../data/failure.js";
import { insertRecord } from "../data/insert.js";
import { keyOfRecord } from "../data/keys.js";
import type { FoundRecord } from "../data/records.js";
import { endsInId } from "../language/ids.js";
import { findRun, wordsOf } from "../language/words.js";
import type { Entity } from "../model/entities/entity.js";
import { failureCasesOf, failureNames } from "../model/methods/result-form.js";
import { constant, type Insert } from "../plan/operation.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isNumber, partsOf, type Field, type StoredRecord } from "../schema/fields.js";
import { valueAt, withValueAt } from "../schema/values.js";
import { assign } from "./assign.js";
import { replace, selectOrFail } from "./replace.js";
import type { Run } from "./run.js";
import { selectOne } from "./select.js";

/** The field that says how many of something a line is for. */
function quantityOf({ schema, key }: Entity): Field | undefined {
  const name = key.length > 1 ? /^(quantity|qty|count)$/ : /^(quantity|qty)$/;
  return key.length === 1 && key[0]?.nameWords.join() === "id"
    ? undefined
    : partsOf(schema).find((part) => name.test(part.nameWords.join()) && isNumber(part.schema));
}

/** Adds the record that an insert describes. */
export async function insert(
  run: Run,
  { entity, parent, assignments, original }: Insert,
): Promise<FoundRecord> {
  const copied = original ? Object.entries((await selectOrFail(run, original)).entry) : [];
  const extra = Object.fromEntries(
    copied.filter(([name]) => !entity.key.some(({ path }) => path[0] === name)),
  );
  const holder = parent && (await selectOrFail(run, parent));
  const isSignedIn =
    !assignments.some(({ source }) => source.from === "caller") || !!(await run.caller())?.user;
  // Where nobody can sign out, having no users is no reason to refuse.
  const isOpen = !isSignedIn && !!(await run.caller());
  let given = await assign(
    run,
    entity,
    extra,
    isOpen ? assignments.filter(({ source }) => source.from !== "caller") : assignments,
  );
  const quantity = quantityOf(entity);
  if (quantity && valueAt(given, quantity.path) == null) {
    given = withValueAt(given, quantity.path, asNumber(quantity.schema, exact(1)));
  }
  // A second score of one player in one game is added, where a second rating replaces the first.
  const isEvent =
    entity.key.length > 1 &&
    !quantity &&
    /^(add|post|log|record|append|insert)$/.test(run.operation.method.intent.verbWord) &&
    assignments.some(
      ({ field, source }) => source.from === "argument" && !entity.key.includes(field),
    );
  const twin = isEvent ? undefined : await twinOf(run, entity, given);
  if (twin) {
    // Putting a product in a cart again adds to its quantity.
    const total =
      quantity &&
      asNumber(
        quantity.schema,
        exact(valueAt(twin.entry, quantity.path)) + exact(valueAt(given, quantity.path)),
      );
    return replace(
      run,
      twin,
      quantity ? withValueAt(twin.entry, quantity.path, total) : { ...twin.entry, ...given },
    );
  }
  const refusals = failureCasesOf(run.operation.method.form).filter((name) =>
    failureNames.taken.test(name),
  );
  await refuseRepeats(run, entity, given, refusals);
  return insertRecord(run.records, entity, given, {
    parent: holder,
    refusesTwins: refusals.length > 0,
  });
}

/** Refuses a value that a case such as `EmailAlreadyTaken` says no two records may share. */
async function refuseRepeats(
  run: Run,
  entity: Entity,
  given: StoredRecord,
  refusals: readonly string[],
): Promise<void> {
  for (const field of entity.storage.kind === "table" ? partsOf(entity.schema) : []) {
    const name = refusals.find((each) => findRun(wordsOf(each), field.nameWords));
    const value = valueAt(given, field.path);
    if (name === undefined || typeof value !== "string" || endsInId(field.nameWords)) continue;
    const conditions = [
      {
        owner: entity,
        fields: [field],
        test: "is",
        source: constant(value),
        isStrict: true,
      } as const,
    ];
    const twin = await selectOne(run, { entity, conditions });
    if (twin)
      throw new Failure(
        "taken",
        `Another ${entity.name} has this ${field.path.join(".")}.`,
        twin.entry,
        name,
      );
  }
}

/** The record with the links that a new one would have, where a table has room for only one such. */
async function twinOf(
  { records }: Run,
  entity: Entity,
  given: StoredRecord,
): Promise<FoundRecord | undefined> {
  const { links } = records.model;
  const isOfLinks = entity.key.every(
    (field) =>
      (entity.key.length > 1 && endsInId(field.nameWords)) ||
      links
        .within(entity)
        .some((link) => link.field.path[0] === field.path[0] && field.path.length === 1),
  );
  return entity.storage.kind === "table" && isOfLinks
    ? records.byKey(entity, keyOfRecord(links, entity, given))
    : undefined;
}
