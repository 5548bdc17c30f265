import type { Entry } from "../schema/fields.js";
import { isEqual, valueAt } from "../schema/values.js";
import type { Selection } from "../plan/operation.js";
import { settleLinks } from "../data/insert.js";
import { identityOf, keyOfEntry } from "../data/keys.js";
import { keyChildren } from "../data/new-keys.js";
import type { Located } from "../data/records.js";
import { rewrite } from "../data/links/propagate.js";
import { Failure, noSuch, type Run } from "./run.js";
import { selectOne } from "./select.js";

/** The one record that a selection is for. Throws if there is none. */
export async function demand(run: Run, selection: Selection): Promise<Located> {
  const found = await selectOne(run, selection);
  if (!found) throw noSuch(selection.entity.name);
  return found;
}

/** Gives a record new values, and carries them to wherever they show. */
export async function replace(run: Run, record: Located, next: Entry): Promise<Located> {
  const { records } = run;
  const { entity, entry: before, parent } = record;
  const { links } = records.model;
  const isRenamed =
    entity.home.kind === "table" &&
    identityOf(links, entity, next) !== identityOf(links, entity, before);
  const twin =
    isRenamed && entity.key.length === 1
      ? await records.byKey(entity, keyOfEntry(links, entity, next))
      : undefined;
  if (twin)
    throw new Failure(
      "taken",
      `Another ${entity.name} has this ${entity.key[0]?.path.join(".")}.`,
      twin.entry,
    );
  const keyed = await keyChildren(records, entity, next);
  const after = await settleLinks(
    records,
    entity,
    keyed,
    ({ path }) => !isEqual(valueAt(before, path), valueAt(keyed, path)),
    { parent },
  );
  return rewrite(records, record, () => after);
}
