import { Failure, noSuch } from "../data/failure.js";
import { updateLinks } from "../data/insert.js";
import { identityOf, keyOfRecord } from "../data/keys.js";
import { rewrite } from "../data/links/propagate.js";
import { withChildKeys } from "../data/new-keys.js";
import type { FoundRecord } from "../data/records.js";
import type { Selection } from "../plan/operation/selection.js";
import type { StoredRecord } from "../schema/fields.js";
import { isEqual, valueAt } from "../schema/values.js";
import type { Run } from "./run.js";
import { selectOne } from "./select.js";

/** The one record that a selection is for. Throws if there is none. */
export async function selectOrFail(run: Run, selection: Selection): Promise<FoundRecord> {
  const found = await selectOne(run, selection);
  if (!found) throw noSuch(selection.entity.name);
  return found;
}

/** Gives a record new values, and carries them to wherever they show. */
export async function replace(
  run: Run,
  record: FoundRecord,
  next: StoredRecord,
): Promise<FoundRecord> {
  const { records } = run;
  const { entity, entry: before, parent } = record;
  const { links } = records.model;
  const isRenamed =
    entity.storage.kind === "table" &&
    identityOf(links, entity, next) !== identityOf(links, entity, before);
  const duplicate =
    isRenamed && entity.key.length === 1
      ? await records.byKey(entity, keyOfRecord(links, entity, next))
      : undefined;
  if (duplicate)
    throw new Failure(
      "taken",
      `Another ${entity.name} has this ${entity.key[0]?.path.join(".")}.`,
      duplicate.entry,
    );
  const keyed = await withChildKeys(records, entity, next);
  const after = await updateLinks(
    records,
    entity,
    keyed,
    ({ path }) => !isEqual(valueAt(before, path), valueAt(keyed, path)),
    { parent },
  );
  return rewrite(records, record, () => after);
}
