import { Failure } from "../data/failure.js";
import { insertRecord } from "../data/insert.js";
import { alreadyExists, findDuplicate } from "../data/new-keys.js";
import type { FoundRecord } from "../data/records.js";
import type { Insert } from "../plan/operation/action.js";
import { constant, fieldIs } from "../plan/operation/selection.js";
import { asNumber, exact } from "../schema/decimals.js";
import { nameOf, type StoredRecord } from "../schema/fields.js";
import { valueAt, withValueAt } from "../schema/values.js";
import { assign } from "./assign.js";
import { replace, selectOrFail } from "./replace.js";
import type { Run } from "./run.js";
import { selectOne } from "./select.js";

/** Refuses a value that no two records may share, as a case such as `EmailAlreadyTaken` says. */
async function refuseTakenValues(
  run: Run,
  { entity, unique = [] }: Insert,
  given: StoredRecord,
): Promise<void> {
  for (const { field, cases } of unique) {
    const value = valueAt(given, field.path);
    if (typeof value !== "string") continue;
    const other = await selectOne(run, {
      entity,
      conditions: [fieldIs(entity, field, constant(value))],
    });
    if (other)
      throw new Failure(
        "taken",
        `Another ${entity.name} has this ${nameOf(field)}.`,
        other.entry,
        cases,
      );
  }
}

/** The fields that the call gives a new record: those of its original, then its assignments. */
async function givenFields(run: Run, action: Insert): Promise<StoredRecord> {
  const { entity, original, origins, onAbsent } = action;
  const copied = original ? Object.entries((await selectOrFail(run, original)).entry) : [];
  const start = Object.fromEntries(
    copied.filter(([name]) => !entity.key.some(({ path }) => path[0] === name)),
  );
  const others = action.assignments.filter(({ source }) => source.from !== "caller");
  const caller = others.length < action.assignments.length ? await run.caller() : undefined;
  // A caller with no record of their own is not signed out, so the owner is left to its origin.
  const assignments = caller && !caller.user ? others : action.assignments;
  const given = await assign(run, entity, start, { assignments, onAbsent });
  // A quantity that is sent as absent counts as 1, as one that is not sent does.
  return Object.fromEntries(
    Object.entries(given).filter(([name, value]) => value != null || origins?.[name] !== "one"),
  );
}

/** Adds the record that an insert describes, or does with a duplicate what the plan says. */
export async function insert(run: Run, action: Insert): Promise<FoundRecord> {
  const { records } = run;
  const { entity, origins, onDuplicate = "append", quantity, refusesTakenSlug } = action;
  const parent = action.parent && (await selectOrFail(run, action.parent));
  const given = await givenFields(run, action);
  const duplicate =
    onDuplicate === "append" ? undefined : await findDuplicate(records, entity, given, parent);
  if (duplicate && onDuplicate === "replace")
    return replace(run, duplicate, { ...duplicate.entry, ...given });
  if (duplicate && onDuplicate === "addQuantity" && quantity) {
    const total =
      exact(valueAt(duplicate.entry, quantity.path)) + exact(valueAt(given, quantity.path) ?? 1);
    return replace(
      run,
      duplicate,
      withValueAt(duplicate.entry, quantity.path, asNumber(quantity.schema, total)),
    );
  }
  await refuseTakenValues(run, action, given);
  if (duplicate) throw alreadyExists(records, duplicate);
  return insertRecord(records, entity, given, { parent, origins, refusesTakenSlug });
}
