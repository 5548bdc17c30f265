import type { Entity } from "../model/entities/entity.js";
import { echoesIn } from "../model/methods/echoes.js";
import { isCounter } from "../model/methods/first-answers.js";
import { project } from "../schema/convert.js";
import { asNumber } from "../schema/decimals.js";
import type { StoredRecord } from "../schema/fields.js";
import { withValueAt } from "../schema/values.js";
import type { Fakes } from "./fakes.js";

/** A value before it is first written: fake, but for the arguments that it repeats. A counter is 0. */
export function initialValue(
  fakes: Fakes,

  entity: Entity,
  keys: readonly unknown[],
  row: string,
): StoredRecord {
  if (entity.storage.kind !== "value") return {};
  const { getter, isBoxed, keys: args } = entity.storage;
  const { payload } = getter.form;
  const value = isCounter(getter)
    ? asNumber(payload, 0n)
    : fakes.value(payload, { words: getter.intent.subject, owner: [] }, row);
  if (isBoxed) return { value };
  return [...echoesIn(getter, payload)].reduce((entry, [part, argument]) => {
    const given = keys[args.findIndex(({ path }) => path.join() === argument.path.join())];
    const shown = project(given, argument.schema, part.schema, fakes.fill(row));
    return shown == null ? entry : withValueAt(entry, part.path, shown);
  }, value as StoredRecord);
}
